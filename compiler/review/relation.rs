//! Follows two labels through a ruleset, as far as their collision goes.

use super::causes::Pair;
use crate::engine::{Engine, Scratch};
use crate::search::{
    Abstraction, AlternativeDerivations, AlternativeSet, Detail, IndexComparison, IndexComparisons,
    PrefixEvaluator, RuleAssumptions, SearchResult, Side, Stride, Subject,
};

/// Following every way in which two labels can collide is costly, and one usually suffices.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    /// The second is a variant of the first.
    Variant,
    SharedIndex,
    /// Either is a variant of the other, or they share an index label.
    Collision,
}

impl Relation {
    /// `None` at the work limit.
    pub fn holds(self, engine: &Engine, label: &[char], other: &[char]) -> Option<bool> {
        let index = |text| Some(engine.index_label(text, &mut Scratch::default())?.to_vec());
        Some(match self {
            Self::Variant => engine.candidate(label, other).ok()?.is_some(),
            Self::SharedIndex => index(label).is_some_and(|first| Some(first) == index(other)),
            Self::Collision => {
                Self::SharedIndex.holds(engine, label, other)?
                    || Self::Variant.holds(engine, label, other)?
                    || Self::Variant.holds(engine, other, label)?
            }
        })
    }

    /// Whether the two are distinct valid labels that lack the relation.
    pub fn fails(self, engine: &Engine, label: &[char], other: &[char]) -> bool {
        label != other
            && engine.accepts(label)
            && engine.accepts(other)
            && self.holds(engine, label, other) == Some(false)
    }

    /// A pair that does not collide under `engine`. `search` gives one that lacks a relation, and
    /// is asked about this one first.
    pub fn then_collision(
        self,
        engine: &Engine,
        search: impl Fn(Self) -> SearchResult<Pair>,
    ) -> SearchResult<Pair> {
        match search(self) {
            SearchResult::Nothing => SearchResult::Nothing,
            SearchResult::Witness(pair) if Self::Collision.fails(engine, &pair[0], &pair[1]) => {
                SearchResult::Witness(pair)
            }
            _ => search(Self::Collision),
        }
    }
}

pub struct Follower<'e> {
    relation: Relation,
    evaluator: PrefixEvaluator<'e>,
    derivations: AlternativeDerivations<'e>,
    indexes: IndexComparisons<'e>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Prefixes {
    label: Side,
    other: Side,
    forth: AlternativeSet,
    back: AlternativeSet,
    indexes: IndexComparison,
}

impl<'e> Follower<'e> {
    /// For the abstraction's second engine.
    pub fn new(abstraction: &Abstraction<'e>, relation: Relation) -> Self {
        Self {
            relation,
            evaluator: PrefixEvaluator::new(abstraction, 1, Detail::Validity),
            derivations: AlternativeDerivations::all(abstraction.lag()),
            indexes: IndexComparisons::new(abstraction, &[1]),
        }
    }

    /// Reads on in both labels. `None` once either is sure to be invalid.
    pub fn read(
        &mut self,
        before: Prefixes,
        source: &'e [char],
        target: &'e [char],
    ) -> Option<Prefixes> {
        let mut after = Prefixes {
            label: self.evaluator.read_label(before.label, source)?,
            other: self.evaluator.read_label(before.other, target)?,
            ..before
        };
        let mut derive = |set, side, source, target| {
            let behind = self.evaluator.behind(side);
            let stride = Stride {
                behind,
                source,
                target,
                fork: None,
            };
            self.derivations.follow(&mut self.evaluator, set, stride)
        };
        if self.relation != Relation::SharedIndex {
            after.forth = derive(before.forth, before.label, source, target);
        }
        if self.relation == Relation::Collision {
            after.back = derive(before.back, before.other, target, source);
        }
        if self.relation != Relation::Variant {
            after.indexes = self.indexes.read(before.indexes, source, target);
        }
        Some(after)
    }

    /// Whether both labels may be valid and lack the relation, if they end here.
    pub fn may_fail(&self, read: Prefixes, assumed: &mut RuleAssumptions) -> bool {
        let evaluator = &self.evaluator;
        let (label, other) = ((read.label, Subject::Label), (read.other, Subject::Variant));
        let mut is_valid =
            |(side, subject)| evaluator.disposition(side, subject, assumed).is_some();
        let shares_index =
            self.relation != Relation::Variant && self.indexes.are_equal(read.indexes);
        if shares_index || !is_valid(label) || !is_valid(other) {
            return false;
        }
        let mut derives = |set, target| {
            let mut outcomes = self.derivations.outcomes(evaluator, set, target, assumed);
            outcomes.next().is_some()
        };
        match self.relation {
            Relation::SharedIndex => true,
            Relation::Variant => !derives(read.forth, other),
            Relation::Collision => !derives(read.forth, other) && !derives(read.back, label),
        }
    }
}
