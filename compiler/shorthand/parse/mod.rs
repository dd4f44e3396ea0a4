//! Text to syntax tree.

mod braces;
mod builder;
mod classes;
mod declarations;
mod expected;
mod explain;
mod fault;
mod foreign;
pub mod grammar;
mod literals;
mod look_alikes;
mod patterns;
mod reader;
pub mod scan;
mod variants;

pub use builder::{Built, limit, second_comment, syntax};
pub use literals::unquote;
pub use look_alikes::hidden_in_name;
pub use reader::parse;
