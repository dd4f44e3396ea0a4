//! What changed between two rulesets: in their text, and in what they do to labels.

mod changes;
mod comparer;
mod difference;
mod dispositions;
mod variants;
mod verdict;
mod watched;

pub use changes::{Changes, changes, is_restatement};
pub use comparer::Comparer;
pub use difference::Difference;
pub use variants::Grant;
pub use watched::{NewDisposition, WatchSummary, WatchedLabels};
