//! `collisions`: labels that are valid in the table, and collide in the reference, collide in the table.

use super::causes::{self, Pair, PairFault};
use super::relation::{Follower, Prefixes, Relation};
use super::{Compiled, Remark, shared_index};
use crate::automata::Budget;
use crate::compare::Comparer;
use crate::engine::{Disposition, Engine, Step};
use crate::limits;
use crate::prove::differing_index;
use crate::search::{
    self, Detail, PrefixEvaluator, Representatives, RuleAssumptions, Search, SearchResult, Watcher,
};
use crate::unicode::spell;

pub const HOLDS: &str = "valid labels that collide in the reference collide here";

pub fn check(table: Compiled, reference: Compiled, budget: &Budget) -> Vec<Remark> {
    let fault = MissedCollision(MissedVariant::new(reference.engine, table.engine, budget));
    let representatives = &fault.0.representatives;
    let failure = |[label, other]: &Pair, why: &str, help| {
        let (first, second) = (spell(label), spell(other));
        let message = format!("{first} and {second} can both be registered here, but {why}");
        Remark::fail(message, help).witness(label, Some(other))
    };
    let causes = causes::of_pairs(&fault, reference.engine, representatives, budget);
    let mut remarks = causes.remarks(|(pair, step)| {
        let help =
            "add the reference's mapping and its reverse, as blocked, with no narrower context";
        let in_table = table.member_span(&pair[0], step.start);
        failure(&pair, "the reference makes them variants", help)
            .at(in_table, reference.mapping_span(step))
    });
    let engines = [reference.engine, table.engine];
    if remarks.is_empty() && !has_same_indexes(table, reference, budget) {
        let mut causes = causes::Causes::new(budget);
        let search = || shared_index::missed(engines, representatives, budget);
        let pair = causes.search(table.engine, search);
        causes.found.extend(pair);
        remarks = causes.remarks(|pair| {
            let [label, other] = &pair;
            let at = label.iter().zip(other).take_while(|(a, b)| a == b).count();
            let help = "add the mappings by which the reference takes both to one index label";
            failure(&pair, "they share an index label in the reference", help).at(
                table.member_span(label, at),
                reference.member_span(label, at),
            )
        });
    }
    if remarks.is_empty() {
        remarks.push(stricter(table, reference, budget).unwrap_or_else(|| Remark::pass(HOLDS)));
    }
    remarks
}

/// Whether each label that is valid in the table has the same index label in the reference.
/// One label at a time is far less to follow than two.
fn has_same_indexes(table: Compiled, reference: Compiled, budget: &Budget) -> bool {
    let lost = Comparer::new(table.engine, reference.engine, budget).lost_label();
    matches!(lost, SearchResult::Nothing)
        && matches!(
            differing_index([table.engine, reference.engine], budget),
            SearchResult::Nothing
        )
}

fn stricter(table: Compiled, reference: Compiled, budget: &Budget) -> Option<Remark> {
    let fault = MissedCollision(MissedVariant::new(table.engine, reference.engine, budget));
    let steps = fault.0.representatives.steps(table.engine);
    let SearchResult::Witness([label, other]) = fault.search(&steps) else {
        return None;
    };
    let (first, second) = (spell(&label), spell(&other));
    let message =
        format!("{HOLDS}. The table is stricter: only here do {first} and {second} collide");
    Some(Remark::note(message).witness(&label, Some(&other)))
}

/// A label and its variant under the first ruleset, valid under the second but no variants there.
pub struct MissedVariant<'e> {
    engines: [&'e Engine; 2],
    pub representatives: Representatives<'e>,
    budget: &'e Budget,
}

/// As `MissedVariant`, where the two do not collide at all.
struct MissedCollision<'e>(MissedVariant<'e>);

impl<'e> MissedVariant<'e> {
    pub fn new(linking: &'e Engine, other: &'e Engine, budget: &'e Budget) -> Self {
        Self {
            engines: [linking, other],
            representatives: Representatives::new(&[linking, other]),
            budget,
        }
    }

    fn lacks(&self, relation: Relation, label: &[char], variant: &[char]) -> bool {
        relation.fails(self.engines[1], label, variant)
            && Relation::Variant.holds(self.engines[0], label, variant) == Some(true)
    }

    fn lacking(&self, relation: Relation, steps: &[Step]) -> SearchResult<Pair> {
        let work = self.budget.work(limits::PROOF_WORK);
        let mut search = Search::new(&self.engines, &work);
        search
            .abstraction
            .pair_equal_rules(&self.representatives.letters());
        let follower = |abstraction: &_| Follower::new(abstraction, relation);
        search.run_on_pairs(steps, Detail::Validity, follower, |candidate| {
            let pair = [candidate.label.clone(), candidate.variant.clone()];
            self.lacks(relation, &pair[0], &pair[1]).then_some(pair)
        })
    }
}

impl PairFault for MissedVariant<'_> {
    const IS_SYMMETRIC: bool = true;

    fn search(&self, steps: &[Step]) -> SearchResult<Pair> {
        self.lacking(Relation::Variant, steps)
    }

    fn shows(&self, label: &[char], variant: &[char]) -> bool {
        self.lacks(Relation::Variant, label, variant)
    }
}

impl PairFault for MissedCollision<'_> {
    const IS_SYMMETRIC: bool = true;

    fn search(&self, steps: &[Step]) -> SearchResult<Pair> {
        let search = |relation| self.0.lacking(relation, steps);
        Relation::Variant.then_collision(self.0.engines[1], search)
    }

    fn shows(&self, label: &[char], variant: &[char]) -> bool {
        self.0.lacks(Relation::Collision, label, variant)
    }
}

impl<'e> Watcher<'e> for Follower<'e> {
    /// With whether any step has changed the text.
    type State = (Prefixes, bool);

    const VARIANT_IS_LABEL: bool = false;

    fn follow(
        &mut self,
        first: &mut PrefixEvaluator<'e>,
        _: &search::Pair,
        (before, has_changed): Self::State,
        step: Step,
        mut next: impl FnMut(Self::State),
    ) {
        let (source, target) = (step.source(first.engine), step.target(first.engine));
        if let Some(after) = self.read(before, source, target) {
            next((after, has_changed || source != target));
        }
    }

    fn may_be_witness(
        &self,
        _: &PrefixEvaluator<'e>,
        _: &search::Pair,
        (read, has_changed): Self::State,
        _: Disposition,
        assumed: &mut RuleAssumptions,
    ) -> bool {
        has_changed && self.may_fail(read, assumed)
    }
}
