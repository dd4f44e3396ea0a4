//! A list of labels of any length, read batch by batch.
//!
//! It passes through `text` (bytes to lines), `records` and `layout` (which cell is the label), and
//! `batch` (cells to code points). Only a few batches are held at a time.

mod batch;
mod cells;
mod damage;
mod domain;
mod layout;
mod parallel;
mod records;
mod remarks;
mod text;

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

pub use batch::{Label, Labels};

use batch::{Batch, Folding};
use layout::{Layout, SAMPLE_ROWS, Unclear};
use records::{QuoteFault, Records};
use remarks::Remarks;
use text::{Lines, Text, failure_at};

use super::ListArgs;
use super::rows::beginning;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, terminal};
use crate::engine::Engine;
use crate::label::Unreadable;
use crate::limits::ROW_BYTES;
use crate::source::Encoding;

pub struct List {
    pub name: String,
    folding: Folding,
    arguments: Vec<String>,
    file: Option<File>,
    progress: ProgressBar,
}

struct File {
    path: PathBuf,
    text: Text,
    layout: Layout,
    /// Read, and not yet in a batch: the head at first, later a row that is still open.
    held: Lines,
}

/// A label as it was written, and its code points.
pub type Entry = (String, Result<Vec<char>, Unreadable>);

/// The whole list at `path`.
pub fn read_list(
    path: &Path,
    args: &ListArgs,
    encoding: Option<&'static Encoding>,
) -> Result<Vec<Entry>, Failure> {
    List::open(path, args, encoding)?.into_vec()
}

impl List {
    pub fn open(
        path: &Path,
        args: &ListArgs,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, Failure> {
        let mut list = Self::empty(args);
        list.name = input::name_of(path);
        let metadata = path.metadata().ok().filter(|own| own.is_file());
        if let Some(metadata) = metadata.filter(|_| !input::is_standard(path)) {
            list.progress.set_length(metadata.len());
        }
        let reader = list.progress.wrap_read(input::open(path)?);
        let mut text = Text::new(path, Box::new(reader), encoding)?;
        let (mut head, mut rows) = (String::new(), 0);
        while rows < SAMPLE_ROWS
            && head.len() < ROW_BYTES
            && let Some(lines) = text.next_sound()
        {
            let cells = lines.text.lines().map(records::only_cell);
            rows += cells
                .filter(|cell| !cell.is_empty())
                .take(SAMPLE_ROWS)
                .count();
            head += &lines.text;
        }
        if rows == 0
            && let Some(failure) = text.take_failure()
        {
            return Err(failure);
        }
        // Lines that are refused still show whether the row above them is a header.
        let layout = match text.withheld() {
            Some(withheld) => Layout::of(&format!("{head}{withheld}"), args),
            None => Layout::of(&head, args),
        };
        let layout = layout.map_err(|fault| {
            text.take_failure()
                .unwrap_or_else(|| unclear(&list.name, fault))
        })?;
        note_guesses(&list.name, &layout);
        let (bytes, lines) = layout.start;
        if rows == 0 && head.len() < ROW_BYTES {
            terminal::note(format!("note: {} has no labels", list.name));
        }
        list.file = Some(File {
            path: path.to_owned(),
            text,
            layout,
            held: Lines {
                text: head.split_off(bytes.min(head.len())),
                first: lines + 1,
            },
        });
        Ok(list)
    }

    pub(super) fn empty(args: &ListArgs) -> Self {
        Self {
            name: String::new(),
            folding: if args.normalize {
                Folding::Normalize
            } else {
                Folding::Nothing
            },
            arguments: Vec::new(),
            file: None,
            progress: ProgressBar::hidden().with_finish(ProgressFinish::AndClear),
        }
    }

    pub(super) fn preceded_by(self, arguments: &[OsString]) -> Self {
        let arguments = arguments
            .iter()
            .map(|own| own.to_string_lossy().into_owned());
        Self {
            arguments: arguments.collect(),
            ..self
        }
    }

    /// As the DNS does, unless one of the rulesets has ASCII capitals and so means them.
    pub fn ignore_ascii_case(&mut self, engines: &[&Engine]) {
        let entries = engines.iter().flat_map(|engine| engine.entries.iter());
        if !entries
            .flat_map(|entry| &entry.text)
            .any(char::is_ascii_uppercase)
        {
            self.folding = self.folding.max(Folding::AsciiCase);
        }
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
            self.progress
                .set_draw_target(indicatif::ProgressDrawTarget::stderr());
        }
    }

    pub(super) fn into_vec(self) -> Result<Vec<Entry>, Failure> {
        let mut labels = Vec::new();
        let outcome = self.for_each(|label| {
            labels.push((label.input.to_owned(), label.code_points.map(<[_]>::to_vec)));
            Ok(())
        })?;
        match outcome {
            Outcome::Done => Ok(labels),
            outcome => Err(Failure::Quiet(outcome)),
        }
    }

    /// Visits the labels in order, on this thread.
    pub fn for_each(
        mut self,
        mut visit: impl FnMut(Label) -> Result<(), Failure>,
    ) -> CommandResult {
        let mut remarks = Remarks::default();
        while let Some(batch) = self.next_batch()? {
            let mut labels = Labels::new(&batch, self.folding);
            while let Some(label) = labels.next() {
                visit(label)?;
            }
            remarks.append(labels.remarks);
        }
        Ok(self.finish(&remarks))
    }

    /// Runs `work` on all cores, a batch at a time, and hands its results to `gather` in order.
    pub fn in_parallel<T: Send>(
        mut self,
        work: impl Fn(&mut Labels) -> T + Sync,
        mut gather: impl FnMut(T) -> Result<(), Failure>,
    ) -> CommandResult {
        let (folding, mut remarks) = (self.folding, Remarks::default());
        let work = |batch: Batch| {
            let mut labels = Labels::new(&batch, folding);
            (work(&mut labels), labels.remarks)
        };
        let mut gather = |(result, later)| {
            remarks.append(later);
            gather(result)
        };
        if self.file.is_some() {
            parallel::map_in_order(|| self.next_batch(), work, gather)?;
        } else if let Some(batch) = self.next_batch()? {
            gather(work(batch))?;
        }
        Ok(self.finish(&remarks))
    }

    fn next_batch(&mut self) -> Result<Option<Batch>, Failure> {
        if !self.arguments.is_empty() {
            return Ok(Some(Batch::Arguments(std::mem::take(&mut self.arguments))));
        }
        self.file.as_mut().map_or(Ok(None), File::next_batch)
    }

    fn finish(self, remarks: &Remarks) -> Outcome {
        self.progress.finish_and_clear();
        remarks.report(&self.name)
    }
}

impl File {
    fn next_batch(&mut self) -> Result<Option<Batch>, Failure> {
        if self.held.text.is_empty() {
            let Some(lines) = self.text.next()? else {
                return Ok(None);
            };
            self.held = lines;
        }
        let Layout {
            delimiter,
            column,
            width,
            ..
        } = self.layout;
        if delimiter.is_none() {
            return Ok(Some(Batch::Lines(std::mem::take(&mut self.held))));
        }
        let mut records = Records::new(&self.held.text, self.held.first, delimiter, width);
        let mut cells = Vec::new();
        let fault = loop {
            match records.next() {
                Ok(Some(record)) => cells.push((record.line, record.cell(column).to_owned())),
                ended => break ended.err(),
            }
        };
        let (mut open, first) = (records.rest.to_owned(), records.line);
        if let Some(fault) = fault.filter(|_| cells.is_empty()) {
            let may_close = fault == QuoteFault::Unclosed && open.len() <= ROW_BYTES;
            let more = if may_close { self.text.next()? } else { None };
            open += &more.ok_or_else(|| stray_quote(&self.path, first))?.text;
        }
        self.held = Lines { text: open, first };
        Ok(Some(Batch::Cells(cells)))
    }
}

fn note_guesses(list_name: &str, layout: &Layout) {
    for (line, row) in &layout.guesses {
        terminal::note(format!(
            "note: {list_name}:{line}: `{}` is taken for a title or header; if it is a label, give --no-header",
            beginning(row)
        ));
    }
    if let Some(heading) = &layout.guessed_heading {
        terminal::note(format!(
            "note: {list_name}: the labels are taken from column {}, `{}`; for another, give --column",
            layout.column + 1,
            beginning(heading)
        ));
    }
}

fn stray_quote(path: &Path, line: usize) -> Failure {
    failure_at(
        path,
        line,
        "a cell of this row starts with a quote, and does not end with one",
    )
    .help("close the quote; a quote within a quoted cell is written twice")
}

fn unclear(list_name: &str, fault: Unclear) -> Failure {
    let columns = (1..).zip(&fault.columns).take(12);
    let columns: Vec<_> = columns
        .map(|(number, cell)| format!("{number} `{}`", beginning(cell)))
        .collect();
    Failure::new(format!("{list_name}: {}", fault.message)).help(format!(
        "give --column with a number or a heading; the first row has {}",
        columns.join(", ")
    ))
}
