//! Labels: their dispositions, variants and index labels.

mod cascade;
mod compile;
mod derivations;
mod evaluate;
mod excerpt;
mod index;
mod lattice;
mod letters;
mod partitions;
mod product;
mod reason;
pub mod stream;
mod trigger_states;
mod variant_comparison;
mod variant_graph;
mod variant_paths;
mod variants;
mod walk;

use std::ops::Range;
use std::sync::Arc;

pub use cascade::{Cascade, Disposition, Effect, permissiveness};
pub use derivations::{Derivation, Derivations};
pub use evaluate::{Cause, Evaluation, Scratch};
pub use excerpt::Omission;
pub use lattice::Step;
pub use trigger_states::{TriggerState, TriggerStates};
pub use variants::{Selection, TooMuchWork, Variants};
pub use walk::Walk;

use crate::automata::{Alphabet, Dfa, Symbol};
use crate::model::{Name, Text};

/// A rule, by its place in `Engine::rules`, that must match, or negated, must not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Check {
    pub rule: u32,
    pub negated: bool,
}

/// A compiled member. Its number is its place in `Ruleset::members`.
#[derive(Debug)]
pub struct Entry {
    pub text: Text,
    pub contexts: smallvec::SmallVec<[Check; 2]>,
    arrows: Range<u32>,
}

/// A compiled mapping. Its number within its member is its place in `Member::mappings`.
#[derive(Clone, Debug)]
pub struct Arrow {
    pub target: Text,
    pub context: Option<Check>,
    pub effect: Effect,
    kind: Option<u32>,
}

#[derive(Debug)]
pub struct Rule {
    pub name: Name,
    pub dfa: Dfa,
}

/// A ruleset compiled to tables. Immutable, so that threads can share it.
#[derive(Debug)]
pub struct Engine {
    pub entries: Vec<Entry>,
    /// The rules that contexts and actions name.
    pub rules: Arc<[Rule]>,
    pub alphabet: Alphabet,
    pub cascade: Cascade,
    arrows: Vec<Arrow>,
    kinds: Vec<Name>,
    letters: letters::Letters,
}

impl Engine {
    pub fn entry(&self, member: u32) -> &Entry {
        &self.entries[member as usize]
    }

    pub fn arrows(&self, member: u32) -> &[Arrow] {
        let arrows = &self.entry(member).arrows;
        &self.arrows[arrows.start as usize..arrows.end as usize]
    }

    /// The reflexive mappings of `member`, with their numbers.
    pub fn reflexive_arrows(&self, member: u32) -> impl Iterator<Item = (u32, &Arrow)> {
        (0..)
            .zip(self.arrows(member))
            .filter(move |(_, arrow)| arrow.target == self.entry(member).text)
    }

    /// Every step that `member` can take in some label.
    pub fn steps(&self, member: u32) -> impl Iterator<Item = Step> {
        let may_stay = self
            .reflexive_arrows(member)
            .all(|(_, arrow)| arrow.context.is_some());
        let mappings = (0..self.arrows(member).len() as u32).map(Some);
        let choices = may_stay.then_some(None).into_iter().chain(mappings);
        choices.map(move |mapping| Step::new(0, member, mapping))
    }

    /// The mapping's type.
    pub fn kind(&self, arrow: &Arrow) -> Option<&Name> {
        arrow.kind.map(|kind| &self.kinds[kind as usize])
    }

    pub fn dfa(&self, rule: u32) -> &Dfa {
        &self.rules[rule as usize].dfa
    }

    /// The members that begin with `code_point`, each before its extensions.
    pub fn members_from(&self, code_point: char) -> Range<u32> {
        let letter = self.letters.get(code_point);
        letter.first_member..letter.members_end
    }

    /// The members that `text` begins with, shortest first.
    pub fn members_at<'a>(&'a self, text: &'a [char]) -> impl Iterator<Item = u32> + 'a {
        let mut range = text.first().map_or(0..0, |&first| self.members_from(first));
        let mut depth = 1;
        std::iter::from_fn(move || {
            while !range.is_empty() {
                if self.entry(range.start).text.len() == depth {
                    return range.next();
                }
                let next = *text.get(depth)?;
                let sharing = &self.entries[range.start as usize..range.end as usize];
                let below = sharing.partition_point(|entry| entry.text[depth] < next);
                sharing
                    .get(below)
                    .filter(|entry| entry.text[depth] == next)?;
                let through = sharing.partition_point(|entry| entry.text[depth] <= next);
                range = range.start + below as u32..range.start + through as u32;
                depth += 1;
            }
            None
        })
    }

    pub fn symbol(&self, code_point: char) -> Symbol {
        match self.letters.get(code_point) {
            letter if letter.is(letters::KNOWN) => letter.symbol,
            _ => self.alphabet.symbol(code_point),
        }
    }

    pub fn symbols(&self, label: &[char]) -> Vec<Symbol> {
        label
            .iter()
            .map(|&code_point| self.symbol(code_point))
            .collect()
    }

    /// Whether a context holds, with the anchor on `place`.
    #[inline]
    pub fn holds(&self, check: Check, label: &[Symbol], place: Range<usize>) -> bool {
        self.dfa(check.rule).matches_around(label, place) != check.negated
    }

    /// The first context of `member` that fails where it stands at `start`.
    #[inline]
    pub fn failing_context(&self, member: u32, label: &[Symbol], start: usize) -> Option<Check> {
        let entry = self.entry(member);
        entry
            .contexts
            .iter()
            .copied()
            .find(|&check| !self.holds(check, label, start..start + entry.text.len()))
    }

    /// The mappings of `member` that exist where it stands at `start`, with their numbers.
    pub fn live_arrows<'a>(
        &'a self,
        member: u32,
        label: &'a [Symbol],
        start: usize,
    ) -> impl Iterator<Item = (u32, &'a Arrow)> {
        let end = start + self.entry(member).text.len();
        let arrows = (0..).zip(self.arrows(member));
        arrows.filter(move |(_, arrow)| {
            arrow
                .context
                .is_none_or(|check| self.holds(check, label, start..end))
        })
    }
}
