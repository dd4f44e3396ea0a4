//! Prints which labels of a list have changed their verdict since the last save.

use std::path::Path;

use super::Snapshot;
use crate::api::Engine;
use crate::api::internal::comparison::{WatchedLabels, reevaluate};
use crate::api::internal::text::{Style, json_line};
use crate::cli::context::Context;
use crate::cli::labels::{List, ListArgs};
use crate::cli::outcome::Failure;
use crate::cli::terminal::Stream;

/// A terminal shows no more than this at once.
const SHOWN: usize = 50;

pub struct Verdicts<'a> {
    path: &'a Path,
    args: &'a ListArgs,
    context: &'a Context,
    is_json: bool,
    /// The list as it was when `labels` were read.
    list: Snapshot,
    labels: WatchedLabels,
}

impl<'a> Verdicts<'a> {
    pub fn new(
        path: &'a Path,
        args: &'a ListArgs,
        context: &'a Context,
        style: Style,
    ) -> Result<Self, Failure> {
        let mut verdicts = Self {
            path,
            args,
            context,
            is_json: style == Style::Json,
            list: Snapshot::default(),
            labels: WatchedLabels::default(),
        };
        verdicts.read()?;
        Ok(verdicts)
    }

    /// Evaluates the list anew, and prints what is different.
    pub fn report(&mut self, engine: &Engine) -> Result<(), Failure> {
        if self.list.changed_path().is_some() {
            self.read()?;
        }
        let shown = if self.is_json { usize::MAX } else { SHOWN };
        let (changes, summary) = reevaluate(&mut self.labels, engine, shown);
        let lines: String = match self.is_json {
            true => changes.iter().map(json_line).collect::<String>() + &json_line(&summary),
            false => changes
                .iter()
                .map(|change| change.in_words())
                .chain([summary.in_words()])
                .collect(),
        };
        let mut out = Stream::open();
        out.write(lines).and_then(|()| out.finish())
    }

    fn read(&mut self) -> Result<(), Failure> {
        let list = Snapshot::default();
        list.include(self.path);
        self.labels
            .replace(List::open(self.path, self.args, self.context.encoding)?.into_vec()?);
        self.list = list;
        Ok(())
    }
}
