//! What lgrc's own front ends need beyond the library. Any release may change any of it.

pub mod comparison;
#[allow(clippy::disallowed_methods, clippy::disallowed_types)]
pub mod disk;
pub mod editor;
pub mod harmonize;
pub mod import;
pub mod labels;
pub mod lists;
pub mod proofs;
pub mod registry;
pub mod report;
pub mod review;
pub mod rulesets;
pub mod samples;
pub mod source;
pub mod starters;
pub mod tables;
pub mod text;
pub mod variants;
pub mod verdicts;
