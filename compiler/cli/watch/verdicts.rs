//! Prints which labels of a list have changed their verdict since the last save.

use std::path::Path;

use super::Snapshot;
use crate::api::Engine;
use crate::api::internal::comparison::{WatchedLabels, reevaluate};
use crate::api::internal::source::Encoding;
use crate::api::internal::text::{Style, json_line};
use crate::cli::labels::{List, ListArgs};
use crate::cli::outcome::Failure;
use crate::cli::terminal::Stream;

/// A terminal shows no more than this at once.
const SHOWN: usize = 50;

pub struct Verdicts<'a> {
    path: &'a Path,
    args: &'a ListArgs,
    encoding: Option<&'static Encoding>,
    style: Style,
    /// The list as it was when `labels` were read.
    list: Snapshot,
    labels: WatchedLabels,
}

impl<'a> Verdicts<'a> {
    pub fn new(
        path: &'a Path,
        args: &'a ListArgs,
        encoding: Option<&'static Encoding>,
        style: Style,
    ) -> Result<Self, Failure> {
        let mut verdicts = Self {
            path,
            args,
            encoding,
            style,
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
        let is_json = self.style == Style::Json;
        let shown = if is_json { usize::MAX } else { SHOWN };
        let (changes, summary) = reevaluate(&mut self.labels, engine, shown);
        let mut out = Stream::open();
        for change in changes {
            out.write(if is_json {
                json_line(&change)
            } else {
                change.in_words()
            })?;
        }
        out.write(if is_json {
            json_line(&summary)
        } else {
            summary.in_words()
        })?;
        out.finish()
    }

    fn read(&mut self) -> Result<(), Failure> {
        let list = Snapshot::default();
        list.include(self.path);
        self.labels
            .replace(List::open(self.path, self.args, self.encoding)?.into_vec()?);
        self.list = list;
        Ok(())
    }
}
