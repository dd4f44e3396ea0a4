//! Which labels of a list change their disposition from one version of a ruleset to the next.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::engine::Engine;
use crate::labels::Argument;
use crate::model::{Name, standard};
use crate::render::{count, escape, printable};

/// Labels, each with the disposition that it last had.
#[derive(Default)]
pub struct WatchedLabels {
    /// With `None` before its first evaluation.
    rows: Vec<(Argument, Option<Name>)>,
    is_evaluated: bool,
}

/// A label whose disposition is not what it was.
#[derive(Serialize)]
pub struct NewDisposition {
    input: String,
    label: Option<String>,
    /// `None` for a label that is new to the list.
    old: Option<String>,
    new: String,
    reason: String,
}

/// What one evaluation of the list came to.
#[derive(Serialize)]
pub struct WatchSummary {
    labels: usize,
    /// `None` at the first evaluation.
    changed: Option<usize>,
    counts: BTreeMap<String, usize>,
    #[serde(skip)]
    shown: usize,
}

impl WatchedLabels {
    /// Labels that were here before keep their last disposition.
    pub fn replace(&mut self, labels: Vec<Argument>) {
        let known = self.rows.drain(..).map(|(label, last)| (label.input, last));
        let known: FxHashMap<_, _> = known.collect();
        for label in labels {
            let last = known.get(&label.input).cloned().flatten();
            self.rows.push((label, last));
        }
    }

    /// Evaluates the labels anew, and gives the first `shown` that have changed.
    pub(crate) fn evaluate(
        &mut self,
        engine: &Engine,
        shown: usize,
    ) -> (Vec<NewDisposition>, WatchSummary) {
        let mut totals: BTreeMap<Name, usize> = BTreeMap::new();
        let (mut changes, mut changed) = (Vec::new(), 0);
        for (row, last) in &mut self.rows {
            // What cannot be decoded is invalid.
            let verdict = (row.code_points.as_ref()).map(|label| (label, engine.verdict(label)));
            let now = verdict.map_or(standard::INVALID, |(_, verdict)| {
                engine.cascade.name(verdict.disposition)
            });
            let name =
                (totals.get_key_value(now)).map_or_else(|| now.into(), |(name, _)| name.clone());
            *totals.entry(name.clone()).or_default() += 1;
            let before = last.replace(name);
            if !self.is_evaluated || before.as_deref() == Some(now) {
                continue;
            }
            changed += 1;
            changes.extend((changed <= shown).then(|| NewDisposition {
                input: row.input.clone(),
                label: row.code_points.as_ref().ok().map(String::from_iter),
                old: before.as_deref().map(String::from),
                new: now.to_owned(),
                reason: verdict.map_or_else(ToString::to_string, |(label, verdict)| {
                    engine.reason(label, verdict)
                }),
            }));
        }
        let counts = totals
            .iter()
            .map(|(name, &total)| (name.to_string(), total));
        let summary = WatchSummary {
            labels: self.rows.len(),
            changed: std::mem::replace(&mut self.is_evaluated, true).then_some(changed),
            counts: counts.collect(),
            shown,
        };
        (changes, summary)
    }
}

impl NewDisposition {
    /// A line for people.
    pub fn in_words(&self) -> String {
        let label = self.label.as_ref().unwrap_or(&self.input);
        let old = self.old.as_deref().unwrap_or("new");
        let mut line = format!("{label}: {old} -> {}", self.new);
        if self.new != standard::VALID {
            line += &format!(" ({})", self.reason);
        }
        format!("{}\n", escape(&line))
    }
}

impl WatchSummary {
    /// A line for people.
    pub fn in_words(&self) -> String {
        let mut line = count(self.labels, "label");
        if let Some(changed) = self.changed {
            line = format!("{changed} of {line} changed verdict");
        }
        if self.changed > Some(self.shown) {
            line += &format!(" (the first {} are shown)", self.shown);
        }
        let counts: Vec<_> = (self.counts.iter())
            .map(|(name, total)| format!("{total} {name}"))
            .collect();
        if !counts.is_empty() {
            line += &format!(": {}", counts.join(", "));
        }
        format!("{}\n", printable(&line))
    }
}
