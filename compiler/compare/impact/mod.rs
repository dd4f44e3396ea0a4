//! What a change of ruleset does to the names that are registered.
//!
//! `report` holds the names and drives the work, `groups` finds which of them collide before and
//! after, `effects` compares one name, and `rows` words the result.

mod effects;
mod groups;
mod jobs;
mod report;
mod rows;
mod texts;

pub use jobs::Job;
pub use report::{Impact, Totals};
pub use rows::ChangeKind;
