//! Searches for a variant that one ruleset grants more freely than the other.
//!
//! A variant's disposition is that of its most permissive derivation. Two rulesets therefore differ
//! on it just where one has a derivation that none of the other's comes up to.

use super::{Comparer, Difference};
use crate::engine::{Disposition, Engine, Step, permissiveness};
use crate::limits;
use crate::model::standard::{BLOCKED, INVALID};
use crate::search::{
    AlternativeDerivations, AlternativeSet, Comparison, Comparisons, Detail, Pair, PrefixEvaluator,
    RuleAssumptions, SearchResult, Side, Stride, Subject, Survivor, Watcher,
};

type Wanted = fn(&str) -> bool;

impl Comparer<'_> {
    /// Among the labels that both accept, a variant whose dispositions differ, one of them being more
    /// permissive than `blocked`.
    pub(crate) fn changed_grant(&self) -> SearchResult<Difference> {
        let [old, new] = self.engines;
        let lost = |engines| {
            self.lost_among(engines, usize::MAX, |name| {
                !matches!(name, BLOCKED | INVALID)
            })
        };
        lost([old, new]).or_else(|| lost([new, old]))
    }

    /// Among the labels of up to `longest` code points that both accept, a variant that the first
    /// engine grants more freely than the second.
    pub(super) fn lost_variant(
        &self,
        engines: [&Engine; 2],
        longest: usize,
    ) -> SearchResult<Difference> {
        self.lost_among(engines, longest, |_| true)
    }

    /// As `lost_variant`, where the first engine gives a `wanted` disposition.
    fn lost_among(
        &self,
        engines: [&Engine; 2],
        longest: usize,
        wanted: Wanted,
    ) -> SearchResult<Difference> {
        let steps = self.representatives.steps(engines[0]);
        let work = self.budget.work(limits::PROOF_WORK);
        let mut search = self.search(engines, &work);
        search.longest = longest;
        let other = |abstraction: &_| Other {
            wanted,
            evaluator: PrefixEvaluator::new(abstraction, 1, Detail::Disposition),
            alternatives: AlternativeDerivations::all(abstraction.lag()),
            comparisons: Comparisons::new(abstraction.lag()),
        };
        search.run_on_pairs(&steps, Detail::Disposition, other, |candidate| {
            let difference = self.of_variant(&candidate.label, &candidate.variant)?;
            let is_wanted = difference
                .dispositions
                .iter()
                .flatten()
                .any(|name| wanted(name));
            is_wanted.then_some(difference)
        })
    }
}

/// Follows the pair through the second ruleset.
struct Other<'e> {
    wanted: Wanted,
    evaluator: PrefixEvaluator<'e>,
    alternatives: AlternativeDerivations<'e>,
    comparisons: Comparisons,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct View {
    label: Side,
    variant: Survivor,
    derivations: AlternativeSet,
    /// The label against the variant: no label is its own variant.
    comparison: Comparison,
}

impl<'e> Watcher<'e> for Other<'e> {
    type State = View;

    const VARIANT_IS_LABEL: bool = false;

    fn follow(
        &mut self,
        first: &mut PrefixEvaluator<'e>,
        before: &Pair,
        view: View,
        step: Step,
        mut next: impl FnMut(View),
    ) {
        let is_wanted = |found| (self.wanted)(first.engine.cascade.name(found));
        if !first.may_yield(before.variant, before.trigger_state, is_wanted) {
            return;
        }
        let stride = Stride::forward(first.engine, step, self.evaluator.behind(view.label));
        let Some(label) = self.evaluator.read_label(view.label, stride.source) else {
            return;
        };
        next(View {
            label,
            variant: Survivor(
                view.variant
                    .0
                    .and_then(|side| self.evaluator.read_variant(side, stride.target)),
            ),
            derivations: self
                .alternatives
                .follow(&mut self.evaluator, view.derivations, stride),
            comparison: self
                .comparisons
                .write(view.comparison, stride.source, stride.target),
        });
    }

    fn may_be_witness(
        &self,
        first: &PrefixEvaluator<'e>,
        _: &Pair,
        view: View,
        granted: Disposition,
        assumed: &mut RuleAssumptions,
    ) -> bool {
        let evaluator = &self.evaluator;
        if !view.comparison.may_differ()
            || !(self.wanted)(first.engine.cascade.name(granted))
            || evaluator
                .disposition(view.label, Subject::Label, assumed)
                .is_none()
        {
            return false;
        }
        let granted = permissiveness(first.engine.cascade.name(granted));
        view.variant.0.is_none_or(|variant| {
            let target = (variant, Subject::Variant);
            (self
                .alternatives
                .outcomes(evaluator, view.derivations, target, assumed))
            .all(|(_, other)| permissiveness(evaluator.engine.cascade.name(other)) > granted)
        })
    }
}
