//! What changed between two rulesets.

use crate::api::{Budget, Engine, Ruleset};
use crate::compare::{self, Changes, Comparer, NewDisposition, WatchSummary};

pub use crate::compare::WatchedLabels;

/// What was removed, added and renamed.
pub fn changes(old: &Ruleset, new: &Ruleset) -> Changes {
    compare::changes(old.model(), new.model())
}

/// For questions about what that does to labels.
pub fn comparer<'e>(old: &'e Engine, new: &'e Engine, budget: &Budget) -> Comparer<'e> {
    Comparer::new(old.tables(), new.tables(), budget)
}

/// Evaluates the labels anew, and gives the first `shown` whose disposition has changed.
pub fn reevaluate(
    labels: &mut WatchedLabels,
    engine: &Engine,
    shown: usize,
) -> (Vec<NewDisposition>, WatchSummary) {
    labels.evaluate(engine.tables(), shown)
}
