//! Members and their mappings: RFC 7940 section 5.

use smallvec::SmallVec;

use super::{Name, Names, Notes, Text, standard};
use crate::source::Span;

/// `when` and `match`, or negated, `not-when` and `not-match`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Condition {
    pub rule: Name,
    pub negated: bool,
}

/// As the shorthand has it: `final` or `!final`.
impl std::fmt::Display for Condition {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let not = if self.negated { "!" } else { "" };
        write!(formatter, "{not}{}", self.rule)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Member {
    pub text: Text,
    /// All must hold. Two only where a file has both `when` and `not-when`, in that order.
    pub contexts: SmallVec<[Condition; 1]>,
    pub tags: Names,
    pub notes: Notes,
    /// In the order of `Mapping::key`.
    pub mappings: Vec<Mapping>,
    pub span: Span,
}

#[derive(Clone, Debug, Default)]
pub struct Mapping {
    pub target: Text,
    /// The `type` attribute, with aliases resolved.
    pub kind: Option<Name>,
    pub context: Option<Condition>,
    pub notes: Notes,
    pub span: Span,
}

impl Member {
    pub fn reflexive_mappings(&self) -> impl Iterator<Item = &Mapping> {
        self.mappings
            .iter()
            .filter(|mapping| mapping.target == self.text)
    }

    /// Its mappings to anything but itself.
    pub fn variants(&self) -> impl Iterator<Item = &Mapping> {
        let mappings = self.mappings.iter();
        mappings.filter(|mapping| mapping.target != self.text)
    }

    pub fn mappings_to(&self, target: &[char]) -> &[Mapping] {
        let all = &self.mappings;
        let rest = &all[all.partition_point(|mapping| *mapping.target < *target)..];
        &rest[..rest.partition_point(|mapping| *mapping.target == *target)]
    }

    /// Whether it is listed only to be the far end of mappings (RFC 8228 section 14).
    pub fn is_out_of_repertoire(&self) -> bool {
        self.reflexive_mappings()
            .any(|mapping| mapping.kind.as_deref() == Some(standard::OUT_OF_REPERTOIRE))
    }
}

impl Mapping {
    /// What must differ between two mappings of one member.
    pub fn key(&self) -> (&[char], Option<&Condition>) {
        (&self.target, self.context.as_ref())
    }
}
