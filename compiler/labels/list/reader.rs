//! A list from its opening to its last batch.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::sync::Arc;

use super::batch::{Content, Settings};
use super::bytes::Bytes;
use super::json::Field;
use super::master_file::{MasterFile, is_master_file};
use super::table::Table;
use super::text::{Lines, Text, unreadable};
use super::{Batch, Entries, Entry, ListError, Tally, ZoneName, sheets};
use crate::labels::Zone;
use crate::labels::plain::beginning;
use crate::source::Encoding;

/// How a list is read.
#[derive(Clone, Default)]
#[cfg_attr(feature = "cli", derive(clap::Args))]
pub struct ListOptions {
    /// The column or JSON field that holds the labels: its heading, or its number from 1
    #[cfg_attr(feature = "cli", arg(long))]
    pub column: Option<String>,

    /// The list has no title or header row: its first row is a label, whatever it looks like
    #[cfg_attr(feature = "cli", arg(long))]
    pub no_header: bool,

    /// The zone whose names are meant: of `www.straße.de`, `--zone de` takes `straße`. Names of
    /// other zones are left out
    #[cfg_attr(feature = "cli", arg(long, value_name = "NAME"))]
    pub zone: Option<ZoneName>,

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
    settings: Arc<Settings>,
    /// The batches that come before the rest.
    waiting: VecDeque<(Content, Tally)>,
    source: Source<R>,
}

enum Source<R> {
    /// One, or one for each sheet of a workbook.
    Tables(VecDeque<Table<R>>),
    Json(Box<Text<R>>, Arc<Field>),
    MasterFile(Box<MasterFile<R>>),
}

impl<R: Read> List<R> {
    /// One that has only what is put into it.
    pub fn empty(normalize: bool) -> Self {
        Self {
            name: String::new(),
            settings: Arc::new(Settings {
                normalize,
                ..Settings::default()
            }),
            waiting: VecDeque::new(),
            source: Source::Tables(VecDeque::new()),
        }
    }

    /// Reads as much as it takes to tell what kind of list it is. `encoding` is for a list that
    /// does not show its encoding itself.
    ///
    /// A reader may fail with `WouldBlock` to say that its writer has paused. The kind is then told
    /// from the lines so far, so that these can be answered.
    pub fn read(
        name: &str,
        reader: R,
        options: &ListOptions,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, ListError> {
        let mut list = Self::empty(options.normalize);
        list.name = name.to_owned();
        Arc::make_mut(&mut list.settings).zone = options.zone.clone();
        let bytes = Bytes::new(reader).map_err(|error| unreadable(name, &error))?;
        if let Bytes::Workbook(_) = bytes {
            let (tables, tally) = sheets::tables(name, bytes, options)?;
            list.source = Source::Tables(tables);
            list.waiting.push_back((Content::Cells(Vec::new()), tally));
            return Ok(list);
        }
        let mut text = Text::new(name, bytes, encoding)?;
        let head = text.head()?;
        list.source = if is_master_file(&head) {
            text.put_back(Lines {
                text: head,
                first: 1,
            });
            let file = MasterFile::new(text, options.zone.as_ref(), encoding);
            Source::MasterFile(Box::new(file))
        } else if let Some(field) = Field::of(name, &head, options)? {
            text.put_back(Lines {
                text: head,
                first: 1,
            });
            Source::Json(Box::new(text), Arc::new(field))
        } else {
            Source::Tables([Table::new(text, head, None, options)?].into())
        };
        Ok(list)
    }

    /// Puts labels before the others, to be taken exactly as they are given.
    pub fn prepend(&mut self, labels: Vec<String>) {
        self.waiting
            .push_front((Content::Arguments(labels), Tally::default()));
    }

    /// Lets a master file include others. Without this, `$INCLUDE` is a line that is skipped.
    pub fn open_inclusions_with(&mut self, open: impl Fn(&str) -> io::Result<R> + Send + 'static) {
        if let Source::MasterFile(file) = &mut self.source {
            file.opener = Some(Box::new(open));
        }
    }

    /// Lines for people about what was guessed at the opening.
    pub fn notes(&self) -> Vec<String> {
        match &self.source {
            Source::Tables(tables) => tables.iter().flat_map(Table::notes).collect(),
            Source::Json(_, field) if field.is_guessed => vec![format!(
                "note: {}: the labels are taken from the field `{}`; for another, give --column",
                self.name,
                beginning(&field.key)
            )],
            _ => Vec::new(),
        }
    }

    /// Reads the list as names to compare, of which none may be missed. It then also hands over
    /// what only may be a name, such as a guessed header, and counts as skipped each line that is
    /// more or other than one name under the tables of `zone`.
    pub fn read_as_names(&mut self, zone: &Zone) {
        Arc::make_mut(&mut self.settings).signs_in_names = Some(zone.signs().to_vec());
        match &mut self.source {
            Source::Tables(tables) => self.waiting.extend(tables.iter().map(Table::header)),
            Source::MasterFile(file) => file.delegations.includes_undelegated = true,
            Source::Json(..) => {}
        }
    }

    /// As many labels as have arrived, up to some thousands.
    pub fn next_batch(&mut self) -> Result<Option<Batch>, ListError> {
        let next = match self.waiting.pop_front() {
            None => self.source.next()?,
            waiting => waiting,
        };
        Ok(next.map(|(content, tally)| Batch {
            content,
            tally,
            settings: self.settings.clone(),
        }))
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

impl<R: Read> Source<R> {
    fn next(&mut self) -> Result<Option<(Content, Tally)>, ListError> {
        match self {
            Self::Tables(tables) => {
                while let Some(table) = tables.front_mut() {
                    match table.next()? {
                        None => tables.pop_front(),
                        next => return Ok(next),
                    };
                }
                Ok(None)
            }
            Self::Json(text, field) => {
                let content = text
                    .next()?
                    .map(|lines| Content::Json(lines, field.clone()));
                Ok(content.map(|content| (content, Tally::of(&text.name))))
            }
            Self::MasterFile(file) => file.next(),
        }
    }
}
