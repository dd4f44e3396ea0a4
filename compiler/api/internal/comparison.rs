//! What changed between two rulesets.

use serde::Serialize;

use super::lists::Tally;
use crate::api::{Engine, Ruleset};
use crate::compare::{
    self, Change, Conclusion, Footprint, Impact, NewDisposition, Totals, WatchSummary,
};

pub use crate::compare::{ChangeKind, Job, WatchedLabels};

/// The last row of JSON.
#[derive(Serialize)]
pub struct Summary {
    #[serde(flatten)]
    pub conclusion: Conclusion,
    #[serde(flatten)]
    pub names: Option<Names>,
}

/// What a list of names came to.
#[derive(Serialize)]
pub struct Names {
    pub totals: Totals,
    pub lines: Tally,
}

/// What was removed, added and renamed.
pub fn changes(old: &Ruleset, new: &Ruleset) -> Vec<Change> {
    compare::changes(old.model(), new.model())
}

/// Which labels that can reach. Of each pair, the old one comes first.
pub fn footprint(rulesets: [&Ruleset; 2], engines: &[Engine; 2]) -> Footprint {
    let engines = engines.each_ref().map(|engine| engine.0.clone());
    Footprint::new(rulesets.map(Ruleset::model), engines)
}

/// For the report on a list of names.
pub fn impact<'f>(footprint: &'f Footprint, rulesets: [&Ruleset; 2]) -> Impact<'f> {
    Impact::new(footprint, rulesets.map(Ruleset::model))
}

/// Evaluates the labels anew, and gives the first `shown` whose disposition has changed.
pub fn reevaluate(
    labels: &mut WatchedLabels,
    engine: &Engine,
    shown: usize,
) -> (Vec<NewDisposition>, WatchSummary) {
    labels.evaluate(engine.tables(), shown)
}
