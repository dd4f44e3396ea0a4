//! Which kind of table it is, and what its columns mean: RFC 7940 appendix B.

use super::entry::Entry;
use super::line::Line;
use crate::diagnostic::Diagnostic;
use crate::model::standard::{ALLOCATABLE, BLOCKED};
use crate::model::{Action, Notes, Quantifier, Trigger};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    /// `code point | variants`. A plain list is such a table without variants.
    Rfc4290,
    /// `code point ; preferred ; other`
    Rfc3743,
    /// `code point ; simplified ; traditional ; other`
    FourColumn,
}

/// The columns that name one variant.
#[derive(Clone, Copy, Default)]
pub struct Preference {
    simplified: bool,
    traditional: bool,
}

impl Preference {
    /// The one preferred column of RFC 3743 stands for both of the four-column form.
    pub fn add(&mut self, layout: Layout, column: usize) {
        match (layout, column) {
            (Layout::Rfc3743, 0) => (self.simplified, self.traditional) = (true, true),
            (Layout::FourColumn, 0) => self.simplified = true,
            (Layout::FourColumn, 1) => self.traditional = true,
            _ => {}
        }
    }

    /// The type of the mapping. `None` for a self-mapping that says nothing.
    pub fn kind(self, is_reflexive: bool) -> Option<&'static str> {
        let (plain, reflexive) = match (self.simplified, self.traditional) {
            (true, true) => ("both", "r-both"),
            (true, false) => ("simp", "r-simp"),
            (false, true) => ("trad", "r-trad"),
            (false, false) => return (!is_reflexive).then_some(BLOCKED),
        };
        Some(if is_reflexive { reflexive } else { plain })
    }
}

impl Layout {
    /// Goes by most lines, so that one damaged line cannot change what the others mean.
    pub fn of<'a>(entries: impl Iterator<Item = Entry<'a>>) -> Self {
        let (mut bars, mut semicolons, mut three, mut four) = (0, 0, 0, 0);
        let mut uses_fourth = false;
        for entry in entries {
            if entry.separator == Some('|') {
                bars += 1;
                continue;
            }
            let filled = |index| {
                entry
                    .columns
                    .get(index)
                    .is_some_and(|column: &Vec<_>| !column.is_empty())
            };
            semicolons += usize::from((0..3).any(filled));
            uses_fourth |= filled(2);
            match &entry.columns[..] {
                [] => {}
                // Either form may say just that a code point is its own variant.
                [_, third] if matches!(&third[..], [only] if only.text == entry.subject.text) => {}
                [_, _, _, ..] if filled(1) || filled(2) => four += 1,
                _ => three += 1,
            }
        }
        if bars >= semicolons {
            Self::Rfc4290
        } else if four > three && (uses_fourth || three == 0) {
            Self::FourColumn
        } else {
            Self::Rfc3743
        }
    }

    /// Refuses a line of another kind of table.
    pub fn admit(self, entry: &Entry, line: &Line) -> Result<(), Box<Diagnostic>> {
        let (separator, columns, form) = match self {
            Self::Rfc4290 => ('|', 1, "code point|variant:variant"),
            Self::Rfc3743 => (';', 2, "code point;preferred variants;other variants"),
            Self::FourColumn => (';', 3, "code point;simplified;traditional;other variants"),
        };
        let filled = entry.columns.iter().rposition(|column| !column.is_empty());
        if filled.is_none_or(|last| last < columns && entry.separator == Some(separator)) {
            return Ok(());
        }
        let why = "its columns are not those of the other lines";
        Err(line.unreadable(0..line.data.len(), why, &format!("write it as `{form}`")))
    }

    /// Allocates the original label and its wholly preferred variants, and blocks the rest.
    pub fn actions(self, span: Span) -> Vec<Action> {
        use Quantifier::{Any, Only};
        let action =
            |trigger: Option<(Quantifier, &str)>, disposition: &str, comment: &str| Action {
                disposition: disposition.into(),
                condition: None,
                trigger: trigger.map(|(quantifier, types)| Trigger {
                    quantifier,
                    types: types.split(' ').map(Into::into).collect(),
                }),
                notes: Notes {
                    comment: Some(comment.into()),
                    ..Notes::default()
                },
                span,
            };
        let (allocated, preferred): (&[_], _) = match self {
            Self::Rfc4290 => return Vec::new(),
            Self::Rfc3743 => (&[("both r-both", "all preferred")], "both"),
            Self::FourColumn => (
                &[
                    ("simp r-simp both r-both", "all simplified"),
                    ("trad r-trad both r-both", "all traditional"),
                ],
                "simp trad both",
            ),
        };
        let mut actions = vec![action(Some((Any, BLOCKED)), BLOCKED, "not preferred")];
        for &(types, comment) in allocated {
            actions.push(action(Some((Only, types)), ALLOCATABLE, comment));
        }
        // The appendix prints `all-variants` here, which would allocate a mix such as `r-simp trad`
        // that its text says is blocked.
        actions.push(action(Some((Any, preferred)), BLOCKED, "mixed"));
        actions.push(action(None, ALLOCATABLE, "the original label"));
        actions
    }
}
