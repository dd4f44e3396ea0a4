//! The changes to one registered name, as JSON and in words.

use serde::Serialize;

use crate::compare::Difference;
use crate::render::escape;

/// So many names or variants are shown in a line for people.
const SHOWN: usize = 5;

/// The ways in which a name can be affected, the gravest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum ChangeKind {
    BecomesInvalid,
    NewlyCollides,
    LosesAllocatable,
    GainsAllocatable,
    BecomesValid,
    Disposition,
    NoLongerCollides,
    Variants,
    Index,
    Key,
    Undecided,
}

impl ChangeKind {
    pub(super) fn with(self, detail: Detail) -> Change {
        Change { kind: self, detail }
    }

    /// As JSON and the command line spell it.
    pub(super) fn name(self) -> String {
        let name = serde_json::to_value(self).unwrap_or_default();
        name.as_str().unwrap_or_default().to_owned()
    }
}

#[derive(Serialize)]
pub struct Change {
    pub kind: ChangeKind,
    #[serde(flatten)]
    detail: Detail,
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Detail {
    Disposition {
        old: String,
        new: String,
        reason: String,
    },
    Partners {
        count: usize,
        with: Vec<String>,
    },
    /// The count may be beyond any integer type.
    Variants {
        count: String,
        variants: Vec<VariantChange>,
    },
    /// One of any number.
    Variant(VariantChange),
    Replaced {
        old: Option<String>,
        new: Option<String>,
    },
    Undecided {
        reason: String,
    },
}

/// `None` where it is no variant.
#[derive(Clone, PartialEq, Serialize)]
pub struct VariantChange {
    pub variant: String,
    pub old: Option<String>,
    pub new: Option<String>,
}

/// A registered name, and all that changes for it.
#[derive(Serialize)]
pub struct AffectedName {
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    /// With `old` and `new`, one variant that changes, if the label's disposition does not.
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<String>,
    old: Option<String>,
    new: Option<String>,
    pub(super) changes: Vec<Change>,
}

impl AffectedName {
    pub(super) fn new(
        label: &str,
        name: &str,
        [old, new]: [&str; 2],
        mut changes: Vec<Change>,
    ) -> Self {
        changes.sort_by_key(|change| change.kind);
        let example = changes.iter().find_map(|change| match &change.detail {
            Detail::Variant(example) if old == new => Some(example.clone()),
            _ => None,
        });
        let (variant, old, new) = match example {
            Some(VariantChange { variant, old, new }) => (Some(variant), old, new),
            None => (None, Some(old.to_owned()), Some(new.to_owned())),
        };
        Self {
            label: label.to_owned(),
            name: (!name.is_empty()).then(|| name.to_owned()),
            variant,
            old,
            new,
            changes,
        }
    }

    /// What it shows about the rulesets, unless only its index label, key or company changes.
    pub(super) fn difference(&self) -> Option<Difference> {
        (self.old != self.new).then(|| Difference {
            label: self.label.chars().collect(),
            variant: self
                .variant
                .as_ref()
                .map(|variant| variant.chars().collect()),
            dispositions: [self.old.clone(), self.new.clone()],
        })
    }

    /// Keeps the changes of these kinds, and any doubt. Gives whether there are some.
    pub fn keep_only(&mut self, kinds: &[ChangeKind]) -> bool {
        self.changes
            .retain(|change| change.kind == ChangeKind::Undecided || kinds.contains(&change.kind));
        !self.changes.is_empty()
    }

    /// A line for people about each change.
    pub fn in_words(&self) -> String {
        let name = self.name.as_ref().map(|name| format!(" ({name})"));
        let subject = format!("{}{}", self.label, name.unwrap_or_default());
        let is_told = |example| {
            (self.changes.iter()).any(|change| matches!(&change.detail, Detail::Variants { variants, .. } if variants.contains(example)))
        };
        let news = (self.changes.iter()).filter(
            |change| !matches!(&change.detail, Detail::Variant(example) if is_told(example)),
        );
        let line = |change: &Change| {
            let words = [&subject, ": ", &change.in_words()].concat();
            ["affected: ", &escape(&words), "\n"].concat()
        };
        news.map(line).collect()
    }
}

impl Change {
    fn in_words(&self) -> String {
        match &self.detail {
            Detail::Disposition { old, new, reason } => {
                format!("was {old} and is now {new}; {reason}")
            }
            Detail::Partners { count, with } => {
                let when = if self.kind == ChangeKind::NewlyCollides {
                    "now"
                } else {
                    "no longer"
                };
                let rest = (*count > SHOWN).then(|| format!(" and {} more", count - SHOWN));
                let shown = with[..with.len().min(SHOWN)].join(", ");
                format!("{when} collides with {shown}{}", rest.unwrap_or_default())
            }
            Detail::Variants { count, variants } => {
                let verb = if self.kind == ChangeKind::LosesAllocatable {
                    "loses"
                } else {
                    "gains"
                };
                let plural = if count == "1" { "" } else { "s" };
                let shown: Vec<_> = variants
                    .iter()
                    .take(SHOWN)
                    .map(VariantChange::in_words)
                    .collect();
                let rest = if variants.len() > SHOWN { "; …" } else { "" };
                format!(
                    "{verb} {count} allocatable variant{plural}: {}{rest}",
                    shown.join("; ")
                )
            }
            Detail::Variant(example) => format!("its variants change: {}", example.in_words()),
            Detail::Replaced { old, new } => {
                let what = match self.kind {
                    ChangeKind::Key => "its key",
                    _ => "its index label",
                };
                was_and_is(what, [old, new], "none")
            }
            Detail::Undecided { reason } => format!("undecided: {reason}"),
        }
    }
}

impl VariantChange {
    fn in_words(&self) -> String {
        was_and_is(&self.variant, [&self.old, &self.new], "no variant")
    }
}

fn was_and_is(subject: &str, values: [&Option<String>; 2], if_none: &str) -> String {
    let [old, new] = values.map(|value| match value.as_deref() {
        Some("") => "empty",
        value => value.unwrap_or(if_none),
    });
    [subject, " was ", old, " and is now ", new].concat()
}
