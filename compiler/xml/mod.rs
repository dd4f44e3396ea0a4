//! RFC 7940 XML to the model, and the model to canonical XML.

pub mod lexical;
mod parser;
mod reader;
pub mod shape;
mod writer;

pub use reader::{read, read_draft};
pub use writer::write;

const NAMESPACE: &str = "urn:ietf:params:xml:ns:lgr-1.0";
