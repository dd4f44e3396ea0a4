//! The actions, default ones included, as bit masks.
//!
//! A type *hits* the triggers that list it and *misses* each `all-variants` and `only-variants`
//! that does not. A trigger fires when something hit it and nothing missed it. So two bits for each
//! action say all that matters about a type set, and joining type sets is a bitwise or.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::Check;
use crate::automata::{Interner, Work};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, VALID};
use crate::model::{Action, Name, Quantifier};

/// RFC 7940 section 7.6. Each but the last is triggered by the type of its own name.
const DEFAULT_ACTIONS: [(&str, Option<Quantifier>); 5] = [
    (INVALID, Some(Quantifier::Any)),
    (BLOCKED, Some(Quantifier::Any)),
    (ALLOCATABLE, Some(Quantifier::Any)),
    (ACTIVATED, Some(Quantifier::All)),
    (VALID, None),
];

/// Orders dispositions from the most permissive to `invalid`.
pub fn permissiveness(disposition: &str) -> (u8, &str) {
    let rank = match disposition {
        ACTIVATED => 0,
        ALLOCATABLE => 1,
        VALID => 2,
        BLOCKED => 4,
        INVALID => 5,
        _ => 3,
    };
    (rank, disposition)
}

/// Numbered in the order of `permissiveness`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Disposition(u32);

impl Disposition {
    pub const ACTIVATED: Self = Self(0);
    pub const ALLOCATABLE: Self = Self(1);

    /// Its place in `Cascade::dispositions`.
    #[inline]
    pub fn number(self) -> u32 {
        self.0
    }

    #[inline]
    pub fn numbered(number: u32) -> Self {
        Self(number)
    }
}

/// What one step of a derivation does to the triggers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Effect(u32);

impl Effect {
    /// A mapping that has no type.
    pub const UNTYPED: Self = Self(0);
    /// A member left as it was, with no reflexive mapping.
    pub const UNMAPPED: Self = Self(1);

    /// Its place in a set of effects, which has room for the first 64.
    #[inline]
    pub(super) fn bit(self) -> Option<u64> {
        1u64.checked_shl(self.0)
    }

    #[inline]
    pub(super) fn all_in(set: u64) -> impl Iterator<Item = Self> {
        bits(set).map(|bit| Self(bit as u32))
    }
}

/// The bits of 64 actions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Marks {
    pub hit: u64,
    pub miss: u64,
}

impl Marks {
    #[inline]
    pub fn join(self, other: Self) -> Self {
        Self {
            hit: self.hit | other.hit,
            miss: self.miss | other.miss,
        }
    }

    #[inline]
    pub fn fired(self) -> u64 {
        self.hit & !self.miss
    }
}

pub(super) type AllMarks = SmallVec<[Marks; 1]>;

#[derive(Clone, Debug)]
pub struct Cascade {
    /// The ruleset's actions, then the default ones.
    pub(super) actions: Vec<(Disposition, Option<Check>)>,
    dispositions: Vec<Name>,
    /// Before any step: the actions without a trigger are hit.
    pub(super) initial: AllMarks,
    /// One run of `initial.len()` words for each effect.
    effects: Vec<Marks>,
}

impl Cascade {
    /// Also gives the effect of each of `kinds`, the types in use.
    pub(super) fn new(
        explicit: &[Action],
        checks: &[Option<Check>],
        kinds: &[Name],
        work: &Work,
    ) -> Result<(Self, Vec<Effect>), Box<Diagnostic>> {
        let names = explicit.iter().map(|action| action.disposition.clone());
        let names: Vec<Name> = names
            .chain(DEFAULT_ACTIONS.map(|(name, _)| name.into()))
            .collect();
        let mut dispositions = names.clone();
        dispositions.sort_by(|left, right| permissiveness(left).cmp(&permissiveness(right)));
        dispositions.dedup();
        let number = |name: &Name| {
            dispositions.partition_point(|other| permissiveness(other) < permissiveness(name))
        };
        let checks = checks.iter().copied().chain(std::iter::repeat(None));
        let actions = names
            .iter()
            .map(|name| Disposition(number(name) as u32))
            .zip(checks)
            .collect();

        let blank: AllMarks = smallvec![Marks::default(); names.len().div_ceil(64)];
        let (mut initial, mut unmapped, mut unlisted) =
            (blank.clone(), blank.clone(), blank.clone());
        let mut listing: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
        for (index, action) in explicit.iter().enumerate() {
            let (word, bit) = (index / 64, 1 << (index % 64));
            let Some(trigger) = &action.trigger else {
                initial[word].hit |= bit;
                continue;
            };
            trigger
                .types
                .iter()
                .for_each(|kind| listing.entry(kind).or_default().push(index));
            if trigger.quantifier != Quantifier::Any {
                unlisted[word].miss |= bit;
            }
            if trigger.quantifier == Quantifier::Only {
                unmapped[word].miss |= bit;
            }
        }
        let catch_all = names.len() - 1;
        initial[catch_all / 64].hit |= 1 << (catch_all % 64);

        let mut effects = Interner::starting_with((Effect::UNTYPED, blank));
        effects.intern((Effect::UNMAPPED, unmapped));
        let mut effects_of_kinds = Vec::with_capacity(kinds.len());
        for kind in kinds {
            work.spend(4 * initial.len());
            if work.is_spent() {
                return Err(too_many_types(explicit).into());
            }
            let listed_in = listing.get(&**kind).map_or(&[][..], Vec::as_slice);
            let marks = marks_of(kind, unlisted.clone(), listed_in, explicit.len());
            effects_of_kinds.push(Effect(effects.intern((Effect::UNTYPED, marks))));
        }
        let effects = effects
            .into_values()
            .into_iter()
            .flat_map(|(_, marks)| marks)
            .collect();
        Ok((
            Self {
                actions,
                dispositions,
                initial,
                effects,
            },
            effects_of_kinds,
        ))
    }

    #[inline]
    pub fn invalid(&self) -> Disposition {
        Disposition(self.dispositions.len() as u32 - 1)
    }

    #[inline]
    pub fn name(&self, disposition: Disposition) -> &str {
        &self.dispositions[disposition.0 as usize]
    }

    /// Those of the ruleset's actions and the standard ones, most permissive first.
    pub fn dispositions(&self) -> impl Iterator<Item = Disposition> + use<> {
        (0..self.dispositions.len() as u32).map(Disposition)
    }

    pub fn named(&self, name: &str) -> Option<Disposition> {
        self.dispositions()
            .find(|&disposition| self.name(disposition) == name)
    }

    #[inline]
    pub fn disposition(&self, action: usize) -> Disposition {
        self.actions[action].0
    }

    pub fn check(&self, action: usize) -> Option<Check> {
        self.actions[action].1
    }

    /// Whether `action` is one of RFC 7940's default actions rather than the ruleset's own.
    pub fn is_default(&self, action: usize) -> bool {
        action + DEFAULT_ACTIONS.len() >= self.actions.len()
    }

    /// Those of the first 64 actions whose condition can hold, given which rules can match.
    pub(super) fn possible_actions(&self, may_match: impl Fn(u32) -> bool) -> u64 {
        let first = self.actions.iter().take(64).enumerate();
        let possible_actions = first.filter(|(_, (_, check))| {
            check.is_none_or(|check| check.negated || may_match(check.rule))
        });
        possible_actions.map(|(index, _)| 1 << index).sum()
    }

    #[inline]
    pub(super) fn marks(&self, effect: Effect, word: usize) -> Marks {
        self.effects[effect.0 as usize * self.initial.len() + word]
    }

    pub(super) fn effects(&self) -> impl Iterator<Item = Effect> + use<> {
        (0..(self.effects.len() / self.initial.len()) as u32).map(Effect)
    }

    /// The first action whose trigger fired, by words of 64, and whose rule condition holds.
    #[inline]
    pub(super) fn first_firing(
        &self,
        fired: impl Fn(usize) -> u64,
        mut matches: impl FnMut(u32) -> bool,
    ) -> usize {
        for word in 0..self.initial.len() {
            for action in bits(fired(word)).map(|bit| 64 * word + bit) {
                if self.actions[action]
                    .1
                    .is_none_or(|check| matches(check.rule) != check.negated)
                {
                    return action;
                }
            }
        }
        self.actions.len() - 1
    }
}

/// The places of the ones, from the lowest.
#[inline]
pub(super) fn bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(bit)
    })
}

fn marks_of(
    kind: &str,
    mut marks: AllMarks,
    listed_in: &[usize],
    first_default: usize,
) -> AllMarks {
    for &action in listed_in {
        marks[action / 64].hit |= 1 << (action % 64);
        marks[action / 64].miss &= !(1 << (action % 64));
    }
    // The default actions see only the standard types (RFC 7940 section 8.3).
    if DEFAULT_ACTIONS.iter().any(|&(name, _)| name == kind) {
        for (action, (name, quantifier)) in (first_default..).zip(DEFAULT_ACTIONS) {
            let (marks, bit) = (&mut marks[action / 64], 1 << (action % 64));
            match quantifier {
                Some(_) if name == kind => marks.hit |= bit,
                Some(Quantifier::All) => marks.miss |= bit,
                _ => {}
            }
        }
    }
    marks
}

fn too_many_types(actions: &[Action]) -> Diagnostic {
    let span = actions.last().map(|action| action.span).unwrap_or_default();
    Diagnostic::error(
        Code::LimitExceeded,
        span,
        "there are too many variant types and actions to compile",
    )
    .help("give one type to all the mappings that the actions treat alike")
}
