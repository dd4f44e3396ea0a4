//! A ruleset as a table, with all that the table cannot hold named.

mod losses;
mod rows;
mod writer;

pub use writer::{TableFormat, export};
