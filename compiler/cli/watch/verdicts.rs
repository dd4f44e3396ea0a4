//! Which labels of a list have changed their verdict since the last save.

use std::collections::BTreeMap;
use std::path::Path;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::Snapshot;
use crate::cli::labels::{List, ListArgs, rows::string};
use crate::cli::outcome::Failure;
use crate::cli::render::{Style, count, escape, json_line, printable};
use crate::cli::terminal::Stream;
use crate::engine::Engine;
use crate::label::Unreadable;
use crate::model::{Name, standard};
use crate::source::Encoding;

/// A terminal shows no more than this at once.
const SHOWN: usize = 50;

struct Row {
    written: String,
    /// What cannot be decoded is invalid.
    label: Result<Vec<char>, Unreadable>,
    /// `None` before its first evaluation.
    disposition: Option<Name>,
}

#[derive(Serialize)]
struct Change<'a> {
    input: &'a str,
    label: Option<String>,
    /// `None` for a label that is new to the list.
    old: Option<&'a str>,
    new: &'a str,
    reason: String,
}

#[derive(Serialize)]
struct Summary {
    labels: usize,
    /// `None` at the first evaluation.
    changed: Option<usize>,
    counts: BTreeMap<String, usize>,
}

pub struct Verdicts<'a> {
    path: &'a Path,
    args: &'a ListArgs,
    encoding: Option<&'static Encoding>,
    style: Style,
    /// The list as it was when `rows` were read.
    list: Snapshot,
    rows: Vec<Row>,
    has_reported: bool,
}

impl<'a> Verdicts<'a> {
    pub fn new(
        path: &'a Path,
        args: &'a ListArgs,
        encoding: Option<&'static Encoding>,
        style: Style,
    ) -> Result<Self, Failure> {
        let list = Snapshot::default();
        let mut verdicts = Self {
            path,
            args,
            encoding,
            style,
            list,
            rows: Vec::new(),
            has_reported: false,
        };
        verdicts.read()?;
        Ok(verdicts)
    }

    /// Evaluates the list anew, and prints what is different.
    pub fn report(&mut self, engine: &Engine) -> Result<(), Failure> {
        if self.list.changed_path().is_some() {
            self.read()?;
        }
        let mut totals: BTreeMap<Name, usize> = BTreeMap::new();
        let is_json = self.style == Style::Json;
        let (mut out, mut changes) = (Stream::open(), 0);
        for row in &mut self.rows {
            let verdict = row
                .label
                .as_ref()
                .map(|label| (label, engine.verdict(label)));
            let now = verdict.map_or(standard::INVALID, |(_, verdict)| {
                engine.cascade.name(verdict.disposition)
            });
            let name = totals
                .get_key_value(now)
                .map_or_else(|| now.into(), |(name, _)| name.clone());
            *totals.entry(name.clone()).or_default() += 1;
            let before = row.disposition.replace(name);
            if !self.has_reported || before.as_deref() == Some(now) {
                continue;
            }
            changes += 1;
            if is_json || changes <= SHOWN {
                let change = Change {
                    input: &row.written,
                    label: row.label.as_deref().ok().map(string),
                    old: before.as_deref(),
                    new: now,
                    reason: verdict.map_or_else(ToString::to_string, |(label, verdict)| {
                        engine.reason(label, verdict)
                    }),
                };
                out.write(if is_json {
                    json_line(&change)
                } else {
                    change.in_words()
                })?;
            }
        }
        let summary = Summary {
            labels: self.rows.len(),
            changed: std::mem::replace(&mut self.has_reported, true).then_some(changes),
            counts: totals
                .iter()
                .map(|(name, total)| (name.to_string(), *total))
                .collect(),
        };
        out.write(if is_json {
            json_line(&summary)
        } else {
            summary.in_words()
        })?;
        out.finish()
    }

    /// Labels that were in the list before keep their last verdict.
    fn read(&mut self) -> Result<(), Failure> {
        let list = Snapshot::default();
        list.include(self.path);
        let labels = List::open(self.path, self.args, self.encoding)?.into_vec()?;
        let known: FxHashMap<_, _> = self
            .rows
            .drain(..)
            .map(|row| (row.written, row.disposition))
            .collect();
        self.rows
            .extend(labels.into_iter().map(|(written, label)| Row {
                disposition: known.get(&written).cloned().flatten(),
                label,
                written,
            }));
        self.list = list;
        Ok(())
    }
}

impl Change<'_> {
    fn in_words(&self) -> String {
        let label = self.label.as_deref().unwrap_or(self.input);
        let mut line = format!("{label}: {} -> {}", self.old.unwrap_or("new"), self.new);
        if self.new != standard::VALID {
            line += &format!(" ({})", self.reason);
        }
        format!("{}\n", escape(&line))
    }
}

impl Summary {
    fn in_words(&self) -> String {
        let mut line = count(self.labels, "label");
        if let Some(changed) = self.changed {
            line = format!("{changed} of {line} changed verdict");
        }
        if self.changed > Some(SHOWN) {
            line += &format!(" (the first {SHOWN} are shown)");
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
