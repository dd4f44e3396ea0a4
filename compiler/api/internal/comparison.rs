//! What changed between two rulesets.

use std::io::Read;

use super::lists::List;
use crate::api::{Budget, Engine, Error, ErrorKind, Ruleset};
use crate::compare::{Changes, Comparer, changes};
use crate::labels::plain::beginning;

pub use crate::compare::{
    Change, Conclusion, Difference, NewDisposition, WatchSummary, WatchedLabels,
};

/// An old ruleset and a new one, made ready for questions.
pub struct Comparison<'e> {
    comparer: Comparer<'e>,
    changes: Changes,
}

impl<'e> Comparison<'e> {
    /// Of each pair, the old one comes first.
    pub fn new(rulesets: [&Ruleset; 2], engines: [&'e Engine; 2], budget: &Budget) -> Self {
        Self {
            comparer: Comparer::new(engines[0].tables(), engines[1].tables(), budget),
            changes: changes(rulesets[0].model(), rulesets[1].model()),
        }
    }

    /// What was removed, added and renamed.
    pub fn changes(&self) -> &[Change] {
        &self.changes.list
    }

    /// Searches all labels for one that is treated differently.
    pub fn conclusion(&self) -> Conclusion {
        self.comparer.conclusion(self.changes.is_restatement)
    }

    /// Makes `list` give registered names as both rulesets mean them.
    pub fn prepare(&self, list: &mut List<impl Read>) {
        list.fit_to(&self.comparer.engines);
    }

    /// How one label is affected, if it is. Fails only at the work limit.
    pub fn effect_on(&self, label: &[char]) -> Result<Option<Difference>, Error> {
        self.comparer.effect_on(label).map_err(|fault| {
            let label = beginning(&String::from_iter(label));
            Error::new(ErrorKind::Limit, format!("`{label}`: {fault}"))
        })
    }
}

/// Evaluates the labels anew, and gives the first `shown` whose disposition has changed.
pub fn reevaluate(
    labels: &mut WatchedLabels,
    engine: &Engine,
    shown: usize,
) -> (Vec<NewDisposition>, WatchSummary) {
    labels.evaluate(engine.tables(), shown)
}
