//! How much of a list was read, and what its user should hear of: said once, and not for each label.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Serialize, Serializer};

use crate::label::Unreadable;
use crate::labels::plain::beginning;
use crate::render::count;

/// Those from `EmptyCell` on are about a line that could hold a name and was not read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Remark {
    Domain,
    Hexadecimal,
    Number,
    Undelegated,
    OtherZone,
    EmptyCell,
    ExtraCells,
    OtherColumn,
    UnclearSheet,
    NotJson,
    NotARecord,
    Directive,
    #[serde(rename = "host-name")]
    Host,
    #[serde(rename = "long-name")]
    Ambiguous,
    NotAName,
    Misspelled,
    Damaged,
    TooLong,
}

impl Remark {
    pub(super) fn is_skip(self) -> bool {
        self >= Self::EmptyCell
    }

    /// A label past the limit has no true answer, and a sheet may be the whole list.
    fn is_error(self) -> bool {
        matches!(self, Self::TooLong | Self::UnclearSheet)
    }

    fn message(self, text: &str) -> String {
        let rest = match self {
            Self::Domain => "is a domain name, and its first label is taken",
            Self::Hexadecimal => {
                &format!("is read as it stands; for the code point, write U+{text}")
            }
            Self::Number => "is stored as a number, so any zeros before it are lost",
            Self::Undelegated => {
                "has records but is not delegated; it counts only as an existing name"
            }
            Self::OtherZone => "is not below the zone that --zone names, and is left out",
            Self::EmptyCell => "has nothing in the column of labels",
            Self::ExtraCells => {
                "has more cells than the rows at the top, so its label may be in another column"
            }
            Self::OtherColumn => {
                "is in a row that is laid out unlike those at the top, so its label may be in another column"
            }
            Self::UnclearSheet => {
                "begins a sheet that is left out, since it is not clear which column holds its labels; give --column"
            }
            Self::NotJson => "is not a JSON object with a text in the field of labels",
            Self::NotARecord => "is not a record of a zone file",
            Self::Directive => "is not followed; `named-compilezone` writes the zone out in full",
            Self::Host => {
                "is a host name, and is taken whole; to say which label is meant, give --zone"
            }
            Self::Ambiguous => {
                "may be a host name, and its first label is taken; to say which label is meant, give --zone"
            }
            Self::NotAName => {
                "is not one name: it has a blank, punctuation, an invisible character or garbled letters"
            }
            Self::Misspelled => "is neither a true A-label nor code points",
            Self::Damaged => &format!("is no label: {}", Unreadable::Damaged),
            Self::TooLong => return Unreadable::TooLong.to_string(),
        };
        match self {
            Self::EmptyCell => format!("the row {rest}: `{text}`"),
            _ => format!("`{text}` {rest}"),
        }
    }
}

/// How often a remark applied, and where first.
#[derive(Clone, Serialize)]
struct Occurrences {
    cause: Remark,
    count: usize,
    file: String,
    /// `None` for an argument.
    line: Option<usize>,
    text: String,
}

/// The account of a list, or of a batch.
#[derive(Clone, Default)]
pub struct Tally {
    /// The file or sheet that is being read.
    pub(super) file: Arc<str>,
    pub(super) entries: usize,
    remarks: BTreeMap<Remark, Occurrences>,
}

impl Tally {
    pub(super) fn of(file: &Arc<str>) -> Self {
        let file = file.clone();
        Self {
            file,
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, remark: Remark, line: Option<usize>, text: &str) {
        let first = || Occurrences {
            cause: remark,
            count: 0,
            file: self.file.to_string(),
            line,
            text: beginning(text),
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
        self.skips().map(|all| all.count).sum()
    }

    /// If every name is of another zone, the zone is more likely misspelled than empty.
    fn skips(&self) -> impl Iterator<Item = &Occurrences> {
        let is_skip =
            |cause: Remark| cause.is_skip() || (cause == Remark::OtherZone && self.entries == 0);
        self.remarks.values().filter(move |all| is_skip(all.cause))
    }

    /// Whether the list fails any command, and not only those that compare names.
    pub fn has_errors(&self) -> bool {
        self.remarks.keys().any(|remark| remark.is_error())
    }

    /// A line for people about each kind of remark.
    pub fn notes(&self) -> Vec<String> {
        let note = |all: &Occurrences| {
            let level = if all.cause.is_error() {
                "error"
            } else {
                "note"
            };
            let place = all.line.map(|line| format!("{}:{line}: ", all.file));
            let others =
                (all.count > 1).then(|| format!(" (so with {})", count(all.count - 1, "other")));
            let (place, others) = (place.unwrap_or_default(), others.unwrap_or_default());
            format!("{level}: {place}{}{others}", all.cause.message(&all.text))
        };
        self.remarks.values().map(note).collect()
    }
}

impl Serialize for Tally {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Row<'a> {
            read: usize,
            skipped: usize,
            causes: Vec<&'a Occurrences>,
        }
        let row = Row {
            read: self.read(),
            skipped: self.skipped(),
            causes: self.skips().collect(),
        };
        row.serialize(serializer)
    }
}
