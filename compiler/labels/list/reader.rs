//! A list from its opening to its last batch.

use std::io::Read;

use super::batch::Content;
use super::table::Table;
use super::text::Text;
use super::{Batch, Entries, Entry, ListError, Tally};
use crate::source::Encoding;

/// How a list is read.
#[derive(Clone, Default)]
#[cfg_attr(feature = "cli", derive(clap::Args))]
pub struct ListOptions {
    /// The column of a spreadsheet export that holds the labels: its heading, or its number from 1
    #[cfg_attr(feature = "cli", arg(long))]
    pub column: Option<String>,

    /// The list has no title or header row: its first row is a label, whatever it looks like
    #[cfg_attr(feature = "cli", arg(long))]
    pub no_header: bool,

    /// Put labels in lower case and NFC first
    #[cfg_attr(feature = "cli", arg(long))]
    pub normalize: bool,

    /// Whether these serve two lists, so that `column` need not fit one that has no columns.
    #[cfg_attr(feature = "cli", arg(skip))]
    pub is_shared: bool,
}

/// Labels that are given one by one, then those that `R` holds.
pub struct List<R> {
    /// What messages call it.
    pub name: String,
    normalize: bool,
    /// The batches that come before the rest of the table, the first one last.
    waiting: Vec<Content>,
    table: Option<Table<R>>,
}

impl<R: Read> List<R> {
    /// One that has only what is put into it.
    pub fn empty(normalize: bool) -> Self {
        Self {
            name: String::new(),
            normalize,
            waiting: Vec::new(),
            table: None,
        }
    }

    /// Reads as much as it takes to tell how the list is laid out. `encoding` is for a list that
    /// does not show its encoding itself.
    pub fn read(
        name: &str,
        reader: R,
        options: &ListOptions,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, ListError> {
        let table = Table::new(Text::new(name, reader, encoding)?, options)?;
        Ok(Self {
            name: name.to_owned(),
            table: Some(table),
            ..Self::empty(options.normalize)
        })
    }

    /// Puts labels before the others, to be taken exactly as they are given.
    pub fn prepend(&mut self, labels: Vec<String>) {
        self.waiting.push(Content::Arguments(labels));
    }

    /// Lines for people about what was guessed at the opening.
    pub fn notes(&self) -> Vec<String> {
        (self.table.as_ref()).map_or_else(Vec::new, Table::notes)
    }

    /// Also hands over the rows that were taken for titles or a header on a guess.
    pub fn include_header(&mut self) {
        let guesses = self.table.iter().flat_map(|table| &table.layout.guesses);
        let cells = guesses.filter(|guess| !guess.cell.is_empty());
        let cells = cells.map(|guess| (guess.line, guess.cell.clone()));
        self.waiting.insert(0, Content::Header(cells.collect()));
    }

    /// As many labels as have arrived, up to some thousands.
    pub fn next_batch(&mut self) -> Result<Option<Batch>, ListError> {
        let content = match (self.waiting.pop(), &mut self.table) {
            (None, Some(table)) => table.next()?,
            (waiting, _) => waiting,
        };
        let normalize = self.normalize;
        Ok(content.map(|content| Batch { content, normalize }))
    }

    /// Runs `work` on each batch, and hands its results to `gather`. A front end that has threads
    /// does the same with [`next_batch`](Self::next_batch).
    pub fn in_batches<T, E: From<ListError>>(
        &mut self,
        mut work: impl FnMut(&mut Entries) -> T,
        mut gather: impl FnMut(T) -> Result<(), E>,
    ) -> Result<Tally, E> {
        let mut tally = Tally::default();
        while let Some(batch) = self.next_batch()? {
            let (result, later) = batch.read(&mut work);
            tally.append(later);
            gather(result)?;
        }
        Ok(tally)
    }

    /// Visits the labels in order.
    pub fn for_each<E: From<ListError>>(
        &mut self,
        mut visit: impl FnMut(Entry) -> Result<(), E>,
    ) -> Result<Tally, E> {
        let visit_all = |entries: &mut Entries| {
            while let Some(entry) = entries.next() {
                visit(entry)?;
            }
            Ok(())
        };
        self.in_batches(visit_all, |visited| visited)
    }
}
