//! Searches for a label whose own disposition has changed.

use super::{Comparer, Difference};
use crate::limits;
use crate::model::standard;
use crate::search::{
    Detail, Machine, Move, PrefixEvaluator, RuleAssumptions, SearchResult, Subject, Survivor,
};

/// Picks changes by the old disposition and the new, with `None` for `invalid`.
type Wanted = fn(Option<&str>, Option<&str>) -> bool;

impl Comparer<'_> {
    /// A shortest label whose own disposition differs.
    pub(crate) fn changed_label(&self) -> SearchResult<Difference> {
        self.changed_disposition(|old, new| old != new)
    }

    pub(super) fn changed_disposition(&self, wanted: Wanted) -> SearchResult<Difference> {
        let work = self.budget.work(limits::PROOF_WORK);
        self.search(self.engines, &work).run(
            |abstraction| Dispositions {
                evaluators: [0, 1]
                    .map(|number| PrefixEvaluator::new(abstraction, number, Detail::Disposition)),
                letters: &self.letters,
                wanted,
            },
            |candidate| {
                self.of_label(&candidate.label).filter(|difference| {
                    let [old, new] = difference
                        .dispositions
                        .each_ref()
                        .map(|name| name.as_deref().filter(|&name| name != standard::INVALID));
                    wanted(old, new)
                })
            },
        )
    }
}

struct Dispositions<'e> {
    evaluators: [PrefixEvaluator<'e>; 2],
    letters: &'e [char],
    wanted: Wanted,
}

impl Machine for Dispositions<'_> {
    type State = [Survivor; 2];

    fn moves(&self) -> Vec<Move> {
        Move::letters(self.letters)
    }

    fn follow(&mut self, sides: Self::State, number: usize, next: &mut Vec<Self::State>) {
        let letter = [self.letters[number]];
        let [old, new] = [0, 1].map(|which| {
            sides[which]
                .0
                .and_then(|side| self.evaluators[which].read_label(side, &letter))
        });
        // A label that only the new ruleset may accept is followed only if such gains are wanted.
        if old.is_some() || (new.is_some() && (self.wanted)(None, Some(standard::VALID))) {
            next.push([Survivor(old), Survivor(new)]);
        }
    }

    fn may_be_witness(&self, sides: Self::State, assumed: &mut RuleAssumptions) -> bool {
        let [old, new] = [0, 1].map(|which| {
            let evaluator = &self.evaluators[which];
            Some(evaluator.engine.cascade.name(evaluator.disposition(
                sides[which].0?,
                Subject::Label,
                assumed,
            )?))
        });
        (self.wanted)(old, new)
    }
}
