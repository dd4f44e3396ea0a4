//! What reviewers are shown of a ruleset.

pub mod page;
pub mod stats;
