//! What changed between two rulesets.

use serde::Serialize;

use super::lists::{List, Tally};
use crate::api::{Budget, Engine, Error, Ruleset};
use crate::automata::Exhausted;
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
pub fn impact(footprint: &Footprint) -> Impact<'_> {
    Impact::new(footprint)
}

/// The rows of that report, for labels in memory and on one thread.
pub fn affected_names(
    footprint: &Footprint,
    labels: Vec<String>,
    conclusion: &mut Conclusion,
    budget: &Budget,
) -> Result<Vec<impl Serialize + use<>>, Error> {
    let (mut impact, mut list) = (impact(footprint), List::<std::io::Empty>::empty(false));
    list.prepend(labels);
    while let Ok(Some(batch)) = list.next_batch() {
        batch.read(|entries| {
            while let Some(entry) = entries.next() {
                impact.add(&entry);
            }
        });
    }
    let (run, mut rows) = (
        |jobs: Vec<Job>| jobs.into_iter().for_each(|job| job()),
        Vec::new(),
    );
    impact.report(conclusion, &run, |row| {
        rows.push(row);
        match budget.is_cancelled() {
            true => Err(Exhausted::Cancelled),
            false => Ok(()),
        }
    })?;
    Ok(rows)
}

/// Evaluates the labels anew, and gives the first `shown` whose disposition has changed.
pub fn reevaluate(
    labels: &mut WatchedLabels,
    engine: &Engine,
    shown: usize,
) -> (Vec<NewDisposition>, WatchSummary) {
    labels.evaluate(engine.tables(), shown)
}
