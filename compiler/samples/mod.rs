//! Labels that exercise all of a ruleset, for testing another implementation of it.
//!
//! This is mutation testing (DeMillo, Lipton and Sayward, "Hints on Test Data Selection", 1978). Each
//! member, context, mapping and action is left out in turn, and a sample is found that the ruleset so
//! damaged gets wrong. Where a search of all labels shows that there is none, leaving that part out
//! harms nobody. Samples of one kind are then joined, for as long as they still catch all they did.

mod finder;
mod packing;
mod rows;
mod rst;
mod sample;
mod selection;

pub use rows::test_lines;
pub use rst::table_request;
pub use selection::Samples;
