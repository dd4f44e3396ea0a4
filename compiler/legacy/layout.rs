//! Which kind of table it is, and what its columns mean.

use rustc_hash::{FxHashMap, FxHashSet};

use super::entry::Entry;
use super::line::Line;
use super::repertoire::Role;
use crate::diagnostic::Diagnostic;
use crate::model::Text;
use crate::unicode::script;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Layout {
    /// A code point a line; what follows it is a comment
    List,
    /// code point|variants
    Rfc4290,
    /// code point;preferred variants;other variants
    Rfc3743,
    /// code point;simplified;traditional;other variants
    FourColumn,
    /// code point;comparison form;others with that form
    Canonical,
    /// Columns under headings
    Sheet,
}

impl Layout {
    /// As `--layout` spells it.
    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    /// What its columns are taken to say.
    pub fn meaning(self) -> &'static str {
        self.words()[1]
    }

    fn words(self) -> [&'static str; 2] {
        match self {
            Self::List => ["list", "a plain list, without variants"],
            Self::Rfc4290 => ["rfc4290", "RFC 4290, with every variant blocked"],
            Self::Rfc3743 => ["rfc3743", "RFC 3743, with preferred variants allocatable"],
            Self::FourColumn => ["four-column", "simplified, traditional and other variants"],
            Self::Canonical => [
                "canonical",
                "canonical forms, whose code points block each other",
            ],
            Self::Sheet => ["sheet", "a spreadsheet, by the headings of its columns"],
        }
    }

    pub(super) fn role(self, column: usize) -> Role {
        match (self, column) {
            (Self::Rfc3743, 0) => Role::Preferred,
            (Self::FourColumn, 0) => Role::Simplified,
            (Self::FourColumn, 1) => Role::Traditional,
            _ => Role::Other,
        }
    }

    /// Refuses a line of another kind of table. `separator` is that of most lines.
    pub(super) fn admit(
        self,
        entry: &Entry,
        separator: char,
        line: &Line,
    ) -> Result<(), Box<Diagnostic>> {
        let (columns, form) = match self {
            Self::List | Self::Sheet => (0, "code point"),
            Self::Rfc4290 if separator == ';' => (usize::MAX, "code point;variant,variant"),
            Self::Rfc4290 => (1, "code point|variant:variant"),
            Self::Rfc3743 => (2, "code point;preferred variants;other variants"),
            Self::FourColumn => (3, "code point;simplified;traditional;other variants"),
            Self::Canonical => (2, "code point;comparison form;others with that form"),
        };
        let filled = entry.columns.iter().rposition(|column| !column.is_empty());
        if filled.is_none_or(|last| last < columns && entry.separator == Some(separator)) {
            return Ok(());
        }
        let why = "its columns are not those of the other lines";
        Err(line.unreadable(0..line.data.len(), why, &format!("write it as `{form}`")))
    }
}

/// What the entries of a table have in common.
#[derive(Default)]
pub struct Survey {
    bars: usize,
    semicolons: usize,
    three_columns: usize,
    four_columns: usize,
    uses_third: bool,
    uses_fourth: bool,
    /// RFC 3743 is made for ideographs, and has reference numbers.
    has_signs_of_rfc3743: bool,
    /// Some code point is in its own second column.
    has_self: bool,
    /// Some line has several items in its second column, or none there and some in the third.
    rules_out_forms: bool,
    /// The second column, where it is one item and another than the first.
    forms: FxHashMap<Text, Text>,
}

/// What the header says of the second column.
#[derive(Clone, Copy, PartialEq)]
pub enum Hint {
    Canonical,
    Preferred,
}

impl Survey {
    pub fn of(entries: impl Iterator<Item = Entry>) -> Self {
        let mut survey = Self::default();
        entries.for_each(|entry| survey.add(&entry));
        survey
    }

    fn add(&mut self, entry: &Entry) {
        if entry.separator == Some('|') {
            self.bars += 1;
            return;
        }
        let column = |index| entry.columns.get(index).map_or(&[][..], Vec::as_slice);
        let filled = |index| !column(index).is_empty();
        let subject = &entry.subject.text;
        self.semicolons += usize::from((0..3).any(filled));
        self.uses_third |= filled(1);
        self.uses_fourth |= filled(2);
        match &entry.columns[..] {
            [] => {}
            // Either form may say just that a code point is its own variant.
            [_, third] if matches!(&third[..], [only] if only.text == *subject) => {}
            [_, _, _, ..] if filled(1) || filled(2) => self.four_columns += 1,
            _ => self.three_columns += 1,
        }
        self.has_signs_of_rfc3743 |=
            !entry.subject.refs.is_empty() || script(subject[0]).code == "Hani";
        self.has_self |= column(0).iter().any(|item| item.text == *subject);
        match column(0) {
            [] => self.rules_out_forms |= filled(1),
            [form] if form.text == *subject => {}
            [form] => drop(self.forms.insert(subject.clone(), form.text.clone())),
            _ => self.rules_out_forms = true,
        }
    }

    pub fn separator(&self) -> char {
        if self.bars >= self.semicolons {
            '|'
        } else {
            ';'
        }
    }

    /// Whether the second column could be a comparison form, which has no other form itself.
    fn fits_forms(&self) -> bool {
        let forms: FxHashSet<_> = self.forms.values().collect();
        !self.rules_out_forms && !self.forms.keys().any(|text| forms.contains(text))
    }

    /// Goes by most lines, so that one damaged line cannot change what the others mean.
    /// Also says whether the table could as well be one of RFC 3743 or of canonical forms.
    pub fn layout(&self, hint: Option<Hint>) -> (Layout, bool) {
        let prefer_each_other = self
            .forms
            .iter()
            .any(|(text, form)| self.forms.get(form) == Some(text));
        let has_only_variants = !self.has_self && !self.uses_third && !self.uses_fourth;
        let mut is_doubtful = false;
        let layout = if self.bars + self.semicolons == 0 {
            Layout::List
        } else if self.separator() == '|' {
            Layout::Rfc4290
        } else if self.four_columns > self.three_columns
            && (self.uses_fourth || self.three_columns == 0)
        {
            match hint {
                // A spreadsheet pads the lines with a further, empty column.
                Some(Hint::Canonical) if !self.uses_fourth => Layout::Canonical,
                _ => Layout::FourColumn,
            }
        } else if hint == Some(Hint::Canonical) {
            Layout::Canonical
        } else if hint == Some(Hint::Preferred) {
            Layout::Rfc3743
        } else if has_only_variants && (prefer_each_other || !self.has_signs_of_rfc3743) {
            Layout::Rfc4290
        } else if self.has_signs_of_rfc3743 || self.forms.is_empty() || !self.fits_forms() {
            Layout::Rfc3743
        } else {
            is_doubtful = true;
            // Forms fold accents and the like, never one ASCII letter into another.
            match self.forms.keys().flatten().all(char::is_ascii) {
                true => Layout::Rfc3743,
                false => Layout::Canonical,
            }
        };
        (layout, is_doubtful)
    }
}

impl Hint {
    /// `lines` are those that are no entries.
    pub fn of<'a>(lines: impl Iterator<Item = Line<'a>>) -> Option<Self> {
        const FORMS: [&str; 9] = [
            "canonical",
            "comparison",
            "same form",
            "base form",
            "normal form",
            "normalized form",
            "normalised form",
            "index form",
            "folded",
        ];
        // What Unicode calls canonical.
        const OTHERS: [&str; 4] = ["composition", "equivalen", "combining class", "ordering"];
        let mut hint = None;
        for line in lines {
            let words = line.text.to_lowercase();
            let has = |word: &&str| words.contains(word);
            if ["preferred", "recommended variant"].iter().any(has) {
                return Some(Self::Preferred);
            } else if FORMS.iter().any(has) && !OTHERS.iter().any(has) {
                hint = Some(Self::Canonical);
            } else if ["rfc 3743", "rfc3743"].iter().any(has) {
                hint = hint.or(Some(Self::Preferred));
            }
        }
        hint
    }
}
