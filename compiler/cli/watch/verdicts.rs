//! Which labels of a list have changed their verdict since the last save.

use std::collections::BTreeMap;
use std::path::Path;

use rustc_hash::FxHashMap;

use super::Snapshot;
use crate::cli::labels::{ListArgs, read_list, rows::shown};
use crate::cli::outcome::Failure;
use crate::cli::render::{count, printable};
use crate::cli::terminal::Stream;
use crate::engine::Engine;
use crate::model::{Name, standard};
use crate::source::Encoding;

/// A terminal shows no more than this at once.
const SHOWN: usize = 50;

struct Row {
    written: String,
    /// `None` for what cannot be decoded, which is invalid.
    label: Option<Vec<char>>,
    /// `None` before its first evaluation.
    disposition: Option<Name>,
}

pub struct Verdicts<'a> {
    path: &'a Path,
    args: &'a ListArgs,
    encoding: Option<&'static Encoding>,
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
    ) -> Result<Self, Failure> {
        let list = Snapshot::default();
        let mut verdicts = Self {
            path,
            args,
            encoding,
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
        let (mut out, mut changes) = (Stream::open(), 0);
        for row in &mut self.rows {
            let verdict = row.label.as_ref().map(|label| engine.verdict(label));
            let now = verdict.map_or(standard::INVALID, |verdict| {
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
            if changes <= SHOWN {
                let label = row
                    .label
                    .as_deref()
                    .map_or_else(|| row.written.clone(), shown);
                let why = row
                    .label
                    .as_ref()
                    .zip(verdict)
                    .filter(|_| now != standard::VALID);
                let why =
                    why.map(|(label, verdict)| format!(" ({})", engine.reason(label, verdict)));
                let before = before.as_deref().unwrap_or("new");
                let line = format!("{label}: {before} -> {now}{}", why.unwrap_or_default());
                writeln!(out, "{}", printable(&line))?;
            }
        }

        let mut summary = count(self.rows.len(), "label");
        if std::mem::replace(&mut self.has_reported, true) {
            summary = format!("{changes} of {summary} changed verdict");
        }
        if changes > SHOWN {
            summary += &format!(" (the first {SHOWN} are shown)");
        }
        let totals: Vec<_> = totals
            .iter()
            .map(|(name, total)| format!("{total} {name}"))
            .collect();
        if !totals.is_empty() {
            summary += &format!(": {}", totals.join(", "));
        }
        writeln!(out, "{}", printable(&summary))?;
        out.finish()
    }

    /// Labels that were in the list before keep their last verdict.
    fn read(&mut self) -> Result<(), Failure> {
        let list = Snapshot::default();
        list.include(self.path);
        let labels = read_list(self.path, self.args, self.encoding)?;
        let known: FxHashMap<_, _> = self
            .rows
            .drain(..)
            .map(|row| (row.written, row.disposition))
            .collect();
        self.rows
            .extend(labels.into_iter().map(|(written, label)| Row {
                disposition: known.get(&written).cloned().flatten(),
                label: label.ok(),
                written,
            }));
        self.list = list;
        Ok(())
    }
}
