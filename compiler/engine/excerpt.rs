//! A few members of an engine as an engine of their own, with one thing left out.
//!
//! It shares the compiled rules, so it is cheap enough to make one for each mapping of a large ruleset.

use super::letters::Letters;
use super::{Engine, Entry};

/// What an implementation of a ruleset might get wrong. Parts have their numbers in the engine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Omission {
    Member(u32),
    /// The member is allowed whether or not this context holds.
    MemberContext(u32, usize),
    Mapping(u32, usize),
    /// The mapping applies everywhere.
    MappingContext(u32, usize),
    Action(usize),
    /// The action fires, but gives another disposition.
    Disposition(usize),
}

impl Omission {
    pub fn member(self) -> Option<u32> {
        match self {
            Self::Member(member)
            | Self::MemberContext(member, _)
            | Self::Mapping(member, _)
            | Self::MappingContext(member, _) => Some(member),
            Self::Action(_) | Self::Disposition(_) => None,
        }
    }
}

impl Engine {
    /// `members` are ascending, and are numbered anew; dispositions keep their numbers. Without an
    /// omission, it treats a text as this engine does if it has all the members that occur in it.
    pub fn excerpt(&self, members: &[u32], omission: Option<Omission>) -> Self {
        let is_omitted = |part| omission == Some(part);
        let (mut entries, mut arrows) = (Vec::new(), Vec::new());
        for &member in members {
            if is_omitted(Omission::Member(member)) {
                continue;
            }
            let first_arrow = arrows.len() as u32;
            for (number, arrow) in self.arrows(member).iter().enumerate() {
                let mut arrow = arrow.clone();
                (arrow.context).take_if(|_| is_omitted(Omission::MappingContext(member, number)));
                arrows.extend((!is_omitted(Omission::Mapping(member, number))).then_some(arrow));
            }
            let entry = self.entry(member);
            let contexts = entry.contexts.iter().enumerate();
            let kept = contexts
                .filter(|&(number, _)| !is_omitted(Omission::MemberContext(member, number)));
            entries.push(Entry {
                text: entry.text.clone(),
                contexts: kept.map(|(_, &check)| check).collect(),
                arrows: first_arrow..arrows.len() as u32,
            });
        }
        let mut cascade = self.cascade.clone();
        match omission {
            Some(Omission::Action(action)) => {
                cascade.initial[action / 64].miss |= 1 << (action % 64)
            }
            Some(Omission::Disposition(action)) => {
                let given = cascade.disposition(action);
                let other = cascade.dispositions().find(|&other| other != given);
                cascade.actions[action].0 = other.unwrap_or(given);
            }
            _ => {}
        }
        let mut excerpt = Self {
            entries,
            rules: self.rules.clone(),
            alphabet: self.alphabet.clone(),
            cascade,
            arrows,
            kinds: self.kinds.clone(),
            letters: Letters::new(),
        };
        excerpt.letters = excerpt.letter_table();
        excerpt
    }

    /// The members that occur anywhere in `text`, some perhaps more than once.
    pub fn members_in<'a>(&'a self, text: &'a [char]) -> impl Iterator<Item = u32> + 'a {
        (0..text.len()).flat_map(|at| self.members_at(&text[at..]))
    }
}
