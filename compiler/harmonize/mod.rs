//! Gives each of a zone's tables the variants of the others, so that they agree on index labels.
//!
//! What is added never grants anything: a new mapping is blocked, and a new member is out of
//! repertoire unless the table could already spell it. `checks` proves that, and does not trust it.

mod checks;
mod contexts;
mod extension;
mod links;

pub use checks::{Guarantee, Harmonized, checks};
pub use extension::extend;
pub use links::{Links, Table};
