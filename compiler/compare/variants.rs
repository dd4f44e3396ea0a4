//! Searches for a variant that one ruleset grants more freely than the other.
//!
//! A variant's disposition is that of its most permissive derivation. Two rulesets therefore differ
//! on it just where one has a derivation that none of the other's comes up to.

use super::{Comparer, Difference};
use crate::engine::{Disposition, Engine, Step, permissiveness};
use crate::limits;
use crate::model::standard::{BLOCKED, INVALID};
use crate::search::{
    AlternativeDerivations, AlternativeSet, CandidateWitness, Comparison, Comparisons, Detail,
    Pair, PrefixEvaluator, RuleAssumptions, SearchResult, Stride, Subject, Survivor, Watcher,
};

/// Which variants count as granted more freely.
#[derive(Clone, Copy)]
pub struct Grant {
    /// Lower for a freer disposition. It is given `None` where there is no variant.
    pub rank: fn(Option<&str>) -> (u8, &str),
    /// Whether to look at labels that only the first ruleset accepts.
    pub of_refused_labels: bool,
}

impl Grant {
    fn is_freer(self, first: Option<&str>, second: Option<&str>) -> bool {
        (self.rank)(first) < (self.rank)(second)
    }
}

impl Comparer<'_> {
    /// Among the labels that both accept, a variant whose dispositions differ, one of them being more
    /// permissive than `blocked`.
    pub(crate) fn changed_grant(&self) -> SearchResult<Difference> {
        let [old, new] = self.engines;
        let lost = |engines| {
            self.lost_by(engines, usize::MAX, |name| {
                permissiveness(name.unwrap_or(BLOCKED))
            })
        };
        lost([old, new]).or_else(|| lost([new, old]))
    }

    /// Among the labels of up to `longest` code points that both accept, a variant that the first
    /// engine grants more freely than the second.
    pub(crate) fn lost_variant(
        &self,
        engines: [&Engine; 2],
        longest: usize,
    ) -> SearchResult<Difference> {
        self.lost_by(engines, longest, |name| {
            permissiveness(name.unwrap_or(INVALID))
        })
    }

    fn lost_by(
        &self,
        engines: [&Engine; 2],
        longest: usize,
        rank: fn(Option<&str>) -> (u8, &str),
    ) -> SearchResult<Difference> {
        let steps = self.representatives.steps(engines[0]);
        let grant = Grant {
            rank,
            of_refused_labels: false,
        };
        self.search_grants(engines, &steps, grant, longest, |candidate| {
            let difference = self.of_variant(&candidate.label, &candidate.variant)?;
            let [old, new] = difference
                .dispositions
                .each_ref()
                .map(|name| rank(name.as_deref()));
            (old != new).then_some(difference)
        })
    }

    /// A shortest label, and a variant that `steps` make of it, for which `is_freer` holds.
    pub(crate) fn freer_variant(
        &self,
        steps: &[Step],
        grant: Grant,
    ) -> SearchResult<[Vec<char>; 2]> {
        self.search_grants(self.engines, steps, grant, usize::MAX, |candidate| {
            let pair = [candidate.label.clone(), candidate.variant.clone()];
            self.is_freer(&pair[0], &pair[1], grant).then_some(pair)
        })
    }

    /// Whether the old ruleset grants the variant more freely than the new.
    pub(crate) fn is_freer(&self, label: &[char], variant: &[char], grant: Grant) -> bool {
        (grant.of_refused_labels || self.engines[1].accepts(label))
            && self.of_variant(label, variant).is_some_and(|difference| {
                let [old, new] = difference.dispositions;
                grant.is_freer(old.as_deref(), new.as_deref())
            })
    }

    fn search_grants<W>(
        &self,
        engines: [&Engine; 2],
        steps: &[Step],
        grant: Grant,
        longest: usize,
        replay: impl Fn(&CandidateWitness) -> Option<W>,
    ) -> SearchResult<W> {
        let work = self.budget.work(limits::PROOF_WORK);
        let mut search = self.search(engines, &work);
        search.longest = longest;
        let other = |abstraction: &_| Other {
            grant,
            evaluator: PrefixEvaluator::new(abstraction, 1, Detail::Disposition),
            alternatives: AlternativeDerivations::all(abstraction.lag()),
            comparisons: Comparisons::new(abstraction.lag()),
        };
        search.run_on_pairs(steps, Detail::Disposition, other, replay)
    }
}

/// Follows the pair through the second ruleset.
struct Other<'e> {
    grant: Grant,
    evaluator: PrefixEvaluator<'e>,
    alternatives: AlternativeDerivations<'e>,
    comparisons: Comparisons,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct View {
    label: Survivor,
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
        let is_wanted = |found| {
            self.grant
                .is_freer(Some(first.engine.cascade.name(found)), None)
        };
        if !first.may_yield(before.variant, before.trigger_state, is_wanted) {
            return;
        }
        let (source, target) = (step.source(first.engine), step.target(first.engine));
        let comparison = self.comparisons.write(view.comparison, source, target);
        let read = |side| Some((side, self.evaluator.read_label(side, source)?));
        let Some((before, label)) = view.label.0.and_then(read) else {
            if self.grant.of_refused_labels {
                next(View {
                    label: Survivor(None),
                    comparison,
                    ..View::default()
                });
            }
            return;
        };
        let stride = Stride::forward(first.engine, step, self.evaluator.behind(before));
        next(View {
            label: Survivor(Some(label)),
            variant: Survivor(
                view.variant
                    .0
                    .and_then(|side| self.evaluator.read_variant(side, stride.target)),
            ),
            derivations: self
                .alternatives
                .follow(&mut self.evaluator, view.derivations, stride),
            comparison,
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
        let (evaluator, granted) = (&self.evaluator, Some(first.engine.cascade.name(granted)));
        if !view.comparison.may_differ() || !self.grant.is_freer(granted, None) {
            return false;
        }
        let disposition = |label| evaluator.disposition(label, Subject::Label, assumed);
        if view.label.0.and_then(disposition).is_none() {
            return self.grant.of_refused_labels;
        }
        view.variant.0.is_none_or(|variant| {
            let target = (variant, Subject::Variant);
            let mut outcomes =
                self.alternatives
                    .outcomes(evaluator, view.derivations, target, assumed);
            outcomes.all(|(_, other)| {
                self.grant
                    .is_freer(granted, Some(evaluator.engine.cascade.name(other)))
            })
        })
    }
}
