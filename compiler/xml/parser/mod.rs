//! Well-formed XML as a stream of nodes. quick-xml finds the tokens and checks little else.
//!
//! After the first fault, which `Parser::fatal` holds, every element seems to end at once.

mod escapes;
mod fault;
mod namespaces;
mod nodes;
mod tag;

pub use fault::Document;
pub use nodes::{Element, Node, Parser};
pub use tag::Attribute;
