//! A list from its opening to its last batch.

use std::io::Read;

use super::batch::{Content, Folding};
use super::table::Table;
use super::text::Text;
use super::{Batch, Entries, Entry, ListError, Tally};
use crate::engine::Engine;
use crate::source::Encoding;

/// How a list is read.
#[derive(Clone, Default)]
pub struct ListOptions {
    /// The column that holds the labels: its heading, or its number from 1.
    pub column: Option<String>,
    /// The first row is a label, whatever it looks like.
    pub no_header: bool,
    /// Put labels in lower case and NFC first.
    pub normalize: bool,
    /// Whether these serve two lists, so that `column` need not fit one that has no columns.
    pub is_shared: bool,
    /// For a list that does not show its encoding itself.
    pub encoding: Option<&'static Encoding>,
}

/// Labels that are given one by one, then those that `R` holds.
pub struct List<R> {
    /// What messages call it.
    pub name: String,
    folding: Folding,
    /// The batches that come before the rest of the table, the first one last.
    waiting: Vec<Content>,
    table: Option<Table<R>>,
}

impl<R: Read> List<R> {
    /// Reads as much as it takes to tell how the list is laid out.
    pub fn read(name: &str, reader: R, options: &ListOptions) -> Result<Self, ListError> {
        let text = Text::new(name, reader, options.encoding)?;
        Ok(Self {
            name: name.to_owned(),
            table: Some(Table::new(name, text, options)?),
            ..Self::given(Vec::new(), options)
        })
    }

    /// Labels that are taken exactly as they are given.
    pub fn given(labels: Vec<String>, options: &ListOptions) -> Self {
        let mut list = Self {
            name: String::new(),
            folding: match options.normalize {
                true => Folding::Normalize,
                false => Folding::Nothing,
            },
            waiting: Vec::new(),
            table: None,
        };
        list.prepend(labels);
        list
    }

    /// Puts labels before the others, to be taken exactly as they are given.
    pub fn prepend(&mut self, labels: Vec<String>) {
        self.waiting
            .extend((!labels.is_empty()).then_some(Content::Arguments(labels)));
    }

    /// Lines for people about what was guessed at the opening.
    pub fn notes(&self) -> Vec<String> {
        (self.table.as_ref()).map_or_else(Vec::new, |table| table.notes(&self.name))
    }

    /// Also hands over the rows that were taken for titles or a header on a guess.
    pub fn include_header(&mut self) {
        let guesses = self.table.iter().flat_map(|table| &table.layout.guesses);
        let cells = guesses.filter(|guess| !guess.cell.is_empty());
        let cells = cells.map(|guess| (guess.line, guess.cell.clone()));
        self.waiting.insert(0, Content::Header(cells.collect()));
    }

    /// Ignores ASCII case as the DNS does, unless one of the rulesets has capitals and so means them.
    pub fn fit_to(&mut self, engines: &[&Engine]) {
        let members = engines.iter().flat_map(|engine| engine.entries.iter());
        if !members
            .flat_map(|member| &member.text)
            .any(char::is_ascii_uppercase)
        {
            self.folding = self.folding.max(Folding::AsciiCase);
        }
    }

    /// As many labels as have arrived, up to some thousands.
    pub fn next_batch(&mut self) -> Result<Option<Batch>, ListError> {
        let content = match (self.waiting.pop(), &mut self.table) {
            (None, Some(table)) => table.next(&self.name)?,
            (waiting, _) => waiting,
        };
        let folding = self.folding;
        Ok(content.map(|content| Batch { content, folding }))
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
