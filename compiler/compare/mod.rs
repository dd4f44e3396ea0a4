//! What changed between two rulesets: in their text, and in what they do to labels.

mod cascades;
mod changes;
mod comparer;
mod difference;
mod dispositions;
mod footprint;
mod impact;
mod switches;
mod variants;
mod verdict;
mod watched;

pub use changes::{Change, changes, is_restatement};
pub use comparer::Comparer;
pub use difference::Difference;
pub use footprint::Footprint;
pub use impact::{ChangeKind, Impact, Job, Totals};
pub use switches::never_meets;
pub use variants::Grant;
pub use verdict::Conclusion;
pub use watched::{NewDisposition, WatchSummary, WatchedLabels};
