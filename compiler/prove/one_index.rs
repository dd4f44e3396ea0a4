//! `one-index`: a valid label and its valid variants share an index label (overview 5.5.3).

use super::indexer::{Draft, Indexer};
use super::{Prover, Witness};
use crate::automata::Work;
use crate::engine::{Disposition, Engine, Scratch, Step};
use crate::search::{
    CandidateWitness, Comparison, Comparisons, Detail, Pair, PrefixEvaluator, Representatives,
    RuleAssumptions, Search, SearchResult, Watcher,
};
use crate::shorthand::print;
use crate::unicode::spell;

impl Prover<'_> {
    pub(super) fn split_index(&self, work: &Work) -> SearchResult<Witness> {
        let indexing = self.common.unwrap_or(self.engine);
        let engines = [self.engine, indexing];
        let joint_steps = self
            .common
            .map(|_| Representatives::new(&engines).steps(self.engine));
        let steps = joint_steps.as_ref().unwrap_or(&self.steps);
        Search::new(&engines, work).run_on_pairs(
            steps,
            Detail::Validity,
            |abstraction| Indexes {
                indexer: Indexer::new(indexing, 2 * abstraction.lag(), work),
                comparisons: Comparisons::new(2 * abstraction.lag()),
            },
            |candidate| self.confirm_split(candidate, indexing),
        )
    }

    fn confirm_split(&self, candidate: &CandidateWitness, indexing: &Engine) -> Option<Witness> {
        let CandidateWitness { label, variant, .. } = candidate;
        let derivation = self.replay(candidate)?.iter().next()?;
        let [first, second] = [label, variant].map(|text| {
            indexing
                .index_label(text, &mut Scratch::default())
                .map(<[char]>::to_vec)
        });
        if !self.engine.accepts(variant) || (first.is_some() && first == second) {
            return None;
        }
        let [first, second] =
            [first, second].map(|index| index.map_or("none".into(), |index| spell(&index)));
        let mut witness = Witness {
            message: format!(
                "{} has the valid variant {}, but their index labels{} are {first} and {second}, so a collision check misses the pair",
                spell(label),
                spell(variant),
                if self.common.is_some() { " in the Common LGR" } else { "" },
            ),
            advice: "add the mappings that take both labels to one lowest form, under contexts that hold in both".into(),
            ..self.pair_witness(label, variant, &derivation)
        };
        if self.common.is_none() {
            witness.test = format!("test {} !~ {}", print::text(label), print::text(variant));
        }
        self.point_at_derivation(&mut witness, &derivation, "the variant");
        Some(witness)
    }
}

struct Indexes<'e> {
    indexer: Indexer<'e>,
    comparisons: Comparisons,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Drafts {
    /// The label against the variant: no label is its first variant.
    labels: Comparison,
    indexes: Comparison,
    /// Of the label and of the variant.
    drafts: [Draft; 2],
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
        let labels = self.comparisons.write(state.labels, source, target);
        let mut undecided = || {
            let (of_label, left) = self.indexer.read(state.drafts[0], source)?;
            let (of_variant, right) = self.indexer.read(state.drafts[1], target)?;
            let indexes = self.comparisons.write(state.indexes, &left, &right);
            (!indexes.is_settled()).then_some((indexes, [of_label, of_variant]))
        };
        let undecided = (!state.indexes.is_settled()).then(&mut undecided).flatten();
        let (indexes, drafts) = undecided.unwrap_or((Comparison::DIFFERENT, Default::default()));
        next(Drafts {
            labels,
            indexes,
            drafts,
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
        let [left, right] = state.drafts.map(|draft| self.indexer.finish(draft));
        let agree = |(left, right)| self.comparisons.ends_equal(state.indexes, left, right);
        state.labels.may_differ() && !left.zip(right).is_some_and(agree)
    }
}
