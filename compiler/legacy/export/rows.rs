//! The members and mappings of a ruleset, brought down to what any table can hold.

use rustc_hash::FxHashMap;

use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED};
use crate::model::{Mapping, Member, Quantifier, Ruleset, Trigger};

pub struct Variant<'a> {
    pub target: &'a [char],
    pub kind: Option<&'a str>,
}

/// Each target once. Without its context a mapping applies everywhere, so it must allocate nothing.
pub fn variants(member: &Member) -> impl Iterator<Item = Variant<'_>> {
    let by_target = member
        .mappings
        .chunk_by(|one, next| one.target == next.target);
    by_target.filter_map(|mappings: &[Mapping]| {
        let target = &mappings[0].target;
        let kind = match mappings {
            _ if target.is_empty() => return None,
            [only] if only.context.is_none() => only.kind.as_deref(),
            _ if *target == member.text => return None,
            _ => Some(BLOCKED),
        };
        Some(Variant { target, kind })
    })
}

/// Which types lead to variants that can be had.
pub struct Preferred<'a> {
    types: FxHashMap<&'a str, bool>,
    /// Whether such a variant can keep a member that has no reflexive mapping.
    pub keeps_unmapped: bool,
}

impl<'a> Preferred<'a> {
    /// The first action that names a type decides, since it is tried first.
    pub fn of(ruleset: &'a Ruleset) -> Self {
        let mut types = FxHashMap::default();
        let mut keeps_unmapped = true;
        for action in &ruleset.actions {
            let allocates = [ALLOCATABLE, ACTIVATED].contains(&&*action.disposition);
            let is_only = |trigger: &Trigger| trigger.quantifier == Quantifier::Only;
            keeps_unmapped &= !(allocates && action.trigger.as_ref().is_some_and(is_only));
            // An action with a rule refuses only some labels.
            let trigger = action
                .trigger
                .as_ref()
                .filter(|_| allocates || action.condition.is_none());
            for kind in trigger.iter().flat_map(|trigger| &trigger.types) {
                types.entry(&**kind).or_insert(allocates);
            }
        }
        for kind in [ALLOCATABLE, ACTIVATED] {
            types.entry(kind).or_insert(true);
        }
        Self {
            types,
            keeps_unmapped,
        }
    }

    pub fn has(&self, variant: &Variant) -> bool {
        variant.kind.and_then(|kind| self.types.get(kind)) == Some(&true)
    }
}
