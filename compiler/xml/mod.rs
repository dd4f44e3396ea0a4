//! RFC 7940 XML to the model, and the model to canonical XML.

mod findings;
pub mod lexical;
mod parser;
mod reader;
pub mod shape;
mod writer;

pub use findings::{Findings, quoted};
pub use reader::read;
pub use writer::write;

const NAMESPACE: &str = "urn:ietf:params:xml:ns:lgr-1.0";
