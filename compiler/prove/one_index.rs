//! `one-index`: a valid label and its valid variants share an index label (overview 5.5.3).

use super::{Property, Prover, Witness};
use crate::automata::Work;
use crate::engine::{Disposition, Engine, Step};
use crate::search::{
    CandidateWitness, Comparison, Comparisons, Detail, IndexComparison, IndexComparisons, Pair,
    PrefixEvaluator, Representatives, RuleAssumptions, Search, SearchResult, Watcher,
};
use crate::unicode::spell;

impl Prover<'_> {
    pub(super) fn split_index(&self, work: &Work) -> SearchResult<Witness> {
        let indexing = self.indexing();
        let engines = [self.engine, indexing];
        let joint_steps = self
            .common
            .map(|_| Representatives::new(&engines).steps(self.engine));
        let steps = joint_steps.as_ref().unwrap_or(&self.steps);
        let search = Search {
            only: self.only,
            ..Search::new(&engines, work)
        };
        search.run_on_pairs(
            steps,
            Detail::Validity,
            |abstraction| Indexes {
                indexes: IndexComparisons::new(abstraction, &[1]),
                comparisons: Comparisons::new(2 * abstraction.lag()),
            },
            |candidate| self.confirm_split(candidate, indexing),
        )
    }

    fn confirm_split(&self, candidate: &CandidateWitness, indexing: &Engine) -> Option<Witness> {
        let CandidateWitness { label, variant, .. } = candidate;
        let derivation = self.replay(candidate)?.iter().next()?;
        let [first, second] = [label, variant].map(|text| indexing.index_of(text));
        if !self.engine.accepts(variant) || (first.is_some() && first == second) {
            return None;
        }
        let message = format!(
            "{} has the valid variant {}, but their index labels{} differ, so a check by index labels misses the collision",
            spell(label),
            spell(variant),
            if self.common.is_some() {
                " in the Common LGR"
            } else {
                ""
            },
        );
        let mut witness = Witness {
            test: self.test_of_pair([label, variant], "~"),
            tests_common: self.common.is_some(),
            ..self.witness(Property::OneIndex, label, Some(variant), message)
        };
        self.show_partitions(&mut witness, [label, variant]);
        self.advise_on_index(&mut witness, [label, variant], &derivation);
        self.point_at_derivation(&mut witness, &derivation, "the variant");
        Some(witness)
    }
}

struct Indexes<'e> {
    indexes: IndexComparisons<'e>,
    comparisons: Comparisons,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Drafts {
    /// The label against the variant: no label is its own variant.
    labels: Comparison,
    indexes: IndexComparison,
}

impl<'e> Watcher<'e> for Indexes<'e> {
    type State = Drafts;

    const VARIANT_IS_LABEL: bool = true;

    fn follow(
        &mut self,
        evaluator: &mut PrefixEvaluator<'e>,
        _: &Pair,
        state: Drafts,
        step: Step,
        mut next: impl FnMut(Drafts),
    ) {
        let (source, target) = (step.source(evaluator.engine), step.target(evaluator.engine));
        next(Drafts {
            labels: self.comparisons.write(state.labels, source, target),
            indexes: self.indexes.read(state.indexes, source, target),
        });
    }

    fn may_be_witness(
        &self,
        _: &PrefixEvaluator<'e>,
        _: &Pair,
        state: Drafts,
        _: Disposition,
        _: &mut RuleAssumptions,
    ) -> bool {
        state.labels.may_differ() && !self.indexes.are_equal(state.indexes)
    }
}
