//! Searches for a variant that one ruleset grants more freely than the other.
//!
//! A variant's disposition is that of its most permissive derivation. Two rulesets therefore differ
//! on it just where one has a derivation that none of the other's comes up to.

use super::{Comparer, Difference};
use crate::automata::Work;
use crate::engine::{Disposition, Engine, Step, permissiveness};
use crate::search::{
    Comparison, Comparisons, Detail, Finding, Judge, Oracle, Pair, Pairs, RivalSet, Rivals, Side,
    Stride, Subject, Survivor, Watcher,
};

impl Comparer<'_> {
    /// Among the labels of up to `longest` code points that both accept, a variant that the first
    /// engine grants more freely than the second.
    pub(super) fn lost_variant(
        &self,
        engines: [&Engine; 2],
        longest: usize,
    ) -> Finding<Difference> {
        let steps = self.representatives.steps(engines[0]);
        let work = Work::new(self.steps);
        let mut search = self.search(engines, &work);
        search.longest = longest;
        search.run(
            |abstraction| {
                let watcher = Other {
                    judge: Judge::new(abstraction, 1, Detail::Disposition),
                    rivals: Rivals::all(abstraction.lag()),
                    comparisons: Comparisons::new(abstraction.lag()),
                };
                Pairs::new(
                    Judge::new(abstraction, 0, Detail::Disposition),
                    &steps,
                    watcher,
                )
            },
            |suspect| self.of_variant(&suspect.label, &suspect.variant),
        )
    }
}

/// Follows the pair through the second ruleset.
struct Other<'e> {
    judge: Judge<'e>,
    rivals: Rivals<'e>,
    comparisons: Comparisons,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct View {
    label: Side,
    variant: Survivor,
    derivations: RivalSet,
    /// The label against the variant: no label is its own variant.
    comparison: Comparison,
}

impl<'e> Watcher<'e> for Other<'e> {
    type State = View;

    const VARIANT_IS_LABEL: bool = false;

    fn follow(
        &mut self,
        first: &mut Judge<'e>,
        _: &Pair,
        view: View,
        step: Step,
        mut next: impl FnMut(View),
    ) {
        let stride = Stride::forward(first.engine, step, self.judge.behind(view.label));
        let Some(label) = self.judge.read_label(view.label, stride.source) else {
            return;
        };
        next(View {
            label,
            variant: Survivor(
                view.variant
                    .0
                    .and_then(|side| self.judge.read_variant(side, stride.target)),
            ),
            derivations: self
                .rivals
                .follow(&mut self.judge, view.derivations, stride),
            comparison: self
                .comparisons
                .write(view.comparison, stride.source, stride.target),
        });
    }

    fn is_suspect(
        &self,
        first: &Judge<'e>,
        _: &Pair,
        view: View,
        granted: Disposition,
        oracle: &mut Oracle,
    ) -> bool {
        let judge = &self.judge;
        if !view.comparison.may_differ() || judge.own(view.label, Subject::Label, oracle).is_none()
        {
            return false;
        }
        let granted = permissiveness(first.engine.cascade.name(granted));
        let rivals = self.rivals.complete(judge, view.derivations);
        let mut others = rivals.filter_map(|rival| {
            judge.derived(view.variant.0?, rival.standing, Subject::Variant, oracle)
        });
        !others.any(|other| permissiveness(judge.engine.cascade.name(other)) <= granted)
    }
}
