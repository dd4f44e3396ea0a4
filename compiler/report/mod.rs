//! What reviewers are shown of a ruleset.

pub mod stats;
