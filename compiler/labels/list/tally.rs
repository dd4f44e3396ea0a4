//! How much of a list was read, and what its user should hear of: said once, and not for each label.

use std::collections::BTreeMap;

use crate::label::Unreadable;
use crate::labels::plain::beginning;
use crate::render::count;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remark {
    Domain,
    Host,
    Hexadecimal,
    EmptyCell,
    Damaged,
    TooLong,
}

impl Remark {
    /// Whether the line could hold a name that was not read.
    fn is_skip(self) -> bool {
        matches!(self, Self::Damaged | Self::TooLong)
    }

    fn message(self, text: &str) -> String {
        match self {
            Self::Domain => format!("`{text}` is a domain name, and its first label is taken"),
            Self::Host => format!(
                "`{text}` is a host name, and is taken whole; remove `www.` to have the next label taken"
            ),
            Self::Hexadecimal => {
                format!("`{text}` is read as it stands; for the code point, write U+{text}")
            }
            Self::EmptyCell => "the row has nothing in the column of labels".to_owned(),
            Self::Damaged => format!("`{text}` is no label: {}", Unreadable::Damaged),
            Self::TooLong => Unreadable::TooLong.to_string(),
        }
    }
}

#[derive(Clone)]
struct Occurrences {
    count: usize,
    first_line: Option<usize>,
    first_text: String,
}

/// The account of a list, or of a batch.
#[derive(Clone, Default)]
pub struct Tally {
    pub(super) entries: usize,
    remarks: BTreeMap<Remark, Occurrences>,
}

impl Tally {
    /// `line` is `None` for an argument.
    pub(super) fn add(&mut self, remark: Remark, line: Option<usize>, text: &str) {
        let first = || Occurrences {
            count: 0,
            first_line: line,
            first_text: beginning(text),
        };
        self.remarks.entry(remark).or_insert_with(first).count += 1;
    }

    pub(super) fn add_entry(&mut self, remark: Option<Remark>, line: Option<usize>, text: &str) {
        self.entries += usize::from(!remark.is_some_and(Remark::is_skip));
        if let Some(remark) = remark {
            self.add(remark, line, text);
        }
    }

    /// Adds the tally of a later batch.
    pub fn append(&mut self, later: Self) {
        self.entries += later.entries;
        for (remark, more) in later.remarks {
            let known = self.remarks.entry(remark);
            known
                .and_modify(|all| all.count += more.count)
                .or_insert(more);
        }
    }

    /// How many labels were read.
    pub fn read(&self) -> usize {
        self.entries
    }

    /// How many lines could hold a name and were not read. With any, no name is known to be free.
    pub fn skipped(&self) -> usize {
        let skips = self.remarks.iter().filter(|(remark, _)| remark.is_skip());
        skips.map(|(_, all)| all.count).sum()
    }

    /// A label past the limit has no true answer, so it fails any command.
    pub fn passes_a_limit(&self) -> bool {
        self.remarks.contains_key(&Remark::TooLong)
    }

    /// A line for people about each kind of remark.
    pub fn notes(&self, list_name: &str) -> Vec<String> {
        let note = |(&remark, all): (&Remark, &Occurrences)| {
            let level = match remark {
                Remark::TooLong => "error",
                _ => "note",
            };
            let place = all.first_line.map(|line| format!("{list_name}:{line}: "));
            let others = format!(" (so with {})", count(all.count - 1, "other"));
            let others = if all.count > 1 { &others } else { "" };
            let (place, message) = (place.unwrap_or_default(), remark.message(&all.first_text));
            format!("{level}: {place}{message}{others}")
        };
        self.remarks.iter().map(note).collect()
    }
}
