//! A list from a file or standard input, with its progress bar, its threads and its notes.

mod pauses;

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use self::pauses::Pauses;
use super::{ListArgs, parallel};
use crate::api::internal::labels::Argument;
use crate::api::internal::lists::{self, Batch, Entries, Entry, ListError, Tally};
use crate::api::internal::source::Encoding;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, terminal};

type Reader = Box<dyn Read + Send>;

pub struct List {
    pub labels: lists::List<Reader>,
    progress: ProgressBar,
}

impl List {
    pub fn open(
        path: &Path,
        args: &ListArgs,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, Failure> {
        Self::read(path, input::open(path)?, args, encoding)
    }

    /// For a command that answers label by label. It does not wait for more of standard input than
    /// its writer sends before a pause.
    pub fn open_for_dialogue(
        path: &Path,
        args: &ListArgs,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, Failure> {
        let mut reader = input::open(path)?;
        if input::is_standard(path) {
            reader = Box::new(Pauses::of(reader).map_err(|error| Failure::reading(path, &error))?);
        }
        Self::read(path, reader, args, encoding)
    }

    fn read(
        path: &Path,
        reader: Reader,
        args: &ListArgs,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, Failure> {
        let progress = ProgressBar::hidden().with_finish(ProgressFinish::AndClear);
        let metadata = path.metadata().ok().filter(|file| file.is_file());
        if let Some(metadata) = metadata.filter(|_| !input::is_standard(path)) {
            progress.set_length(metadata.len());
        }
        let reader: Reader = Box::new(progress.wrap_read(reader));
        let mut labels = lists::List::read(&input::name_of(path), reader, args, encoding)?;
        let folder = path.parent().unwrap_or(path).to_owned();
        labels.open_inclusions_with(move |name| {
            let path = folder.join(name);
            // A pipe or a terminal would be waited on for ever.
            match path.metadata()?.is_file() {
                true => Ok(Box::new(File::open(path)?)),
                false => Err(io::Error::other("it is not an ordinary file")),
            }
        });
        labels.notes().iter().for_each(terminal::note);
        Ok(Self { labels, progress })
    }

    pub fn empty(normalize: bool) -> Self {
        let (labels, progress) = (lists::List::empty(normalize), ProgressBar::hidden());
        Self { labels, progress }
    }

    /// Draws a bar on standard error while the list is read, if that is a terminal.
    pub fn show_progress(&self) {
        let template = match self.progress.length() {
            Some(_) => "{wide_bar} {percent}%, {eta} left",
            None => "{spinner} {bytes} read",
        };
        if let Ok(style) = ProgressStyle::with_template(template)
            && io::stderr().is_terminal()
        {
            self.progress.set_style(style);
            self.progress.set_draw_target(ProgressDrawTarget::stderr());
        }
    }

    pub fn into_vec(self) -> Result<Vec<Argument>, Failure> {
        let mut labels = Vec::new();
        let outcome = self.for_each(|entry| {
            let (input, code_points) = (entry.input.into(), entry.code_points.map(Vec::from));
            labels.push(Argument { input, code_points });
            Ok(())
        })?;
        match outcome {
            Outcome::Done => Ok(labels),
            outcome => Err(Failure::Quiet(outcome)),
        }
    }

    /// Visits the labels in order, on this thread.
    pub fn for_each(self, visit: impl FnMut(Entry) -> Result<(), Failure>) -> CommandResult {
        Ok(self.tally(visit)?.1)
    }

    /// As `for_each`, with the tally.
    pub fn tally(
        mut self,
        visit: impl FnMut(Entry) -> Result<(), Failure>,
    ) -> Result<(Tally, Outcome), Failure> {
        let tally = self.labels.for_each(visit)?;
        let outcome = self.finish(&tally);
        Ok((tally, outcome))
    }

    /// Runs a worker on each core, a batch at a time, and hands the results to `gather` in order.
    pub fn in_parallel<T: Send, Worker: FnMut(&mut Entries) -> T>(
        mut self,
        new_worker: impl Fn() -> Worker + Sync,
        mut gather: impl FnMut(T) -> Result<(), Failure>,
    ) -> Result<(Tally, Outcome), Failure> {
        let mut tally = Tally::default();
        parallel::map_in_order(
            || Ok(self.labels.next_batch()?),
            || {
                let mut work = new_worker();
                move |batch: Batch| batch.read(&mut work)
            },
            |(result, later)| {
                tally.append(later);
                gather(result)
            },
        )?;
        let outcome = self.finish(&tally);
        Ok((tally, outcome))
    }

    fn finish(self, tally: &Tally) -> Outcome {
        self.progress.finish_and_clear();
        tally.notes().iter().for_each(terminal::note);
        match tally.has_errors() {
            true => Outcome::Refused,
            false => Outcome::Done,
        }
    }
}

impl From<ListError> for Failure {
    fn from(ListError { message, help }: ListError) -> Self {
        Self::new(message).help(help)
    }
}
