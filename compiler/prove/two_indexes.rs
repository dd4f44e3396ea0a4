//! Whether two rulesets give one index label to each label that both accept.

use super::indexer::{Draft, Indexer};
use crate::automata::Budget;
use crate::engine::Engine;
use crate::limits;
use crate::search::{
    Comparison, Comparisons, Detail, Machine, Move, PrefixEvaluator, Representatives,
    RuleAssumptions, Search, SearchResult, Side, Subject,
};

/// A shortest such label that has two, with both.
pub fn differing_index(
    engines: [&Engine; 2],
    budget: &Budget,
) -> SearchResult<(Vec<char>, [Vec<char>; 2])> {
    let work = &budget.work(limits::PROOF_WORK);
    let indexes = |label: &[char]| engines.map(|engine| engine.index_of(label));
    let letters = Representatives::new(&engines).letters_by(|letter| {
        let lowest = |engine: &Engine| {
            engine.members_at(&[letter]).next().and_then(|member| {
                let first = engine.arrows(member).first()?.target.first()?;
                (*first < letter).then_some(*first)
            })
        };
        lowest(engines[0]) == lowest(engines[1])
    });
    Search::new(&engines, work).run(
        |abstraction| TwoIndexes {
            letters: &letters,
            evaluators: [0, 1]
                .map(|number| PrefixEvaluator::new(abstraction, number, Detail::Validity)),
            indexers: engines.map(|engine| Indexer::new(engine, 2 * abstraction.lag(), work)),
            comparisons: Comparisons::new(2 * abstraction.lag()),
        },
        |candidate| {
            let label = &candidate.label;
            let [first, second] = indexes(label);
            let is_valid = engines
                .iter()
                .all(|engine| engine.is_valid(engine.verdict(label)));
            (is_valid && first != second).then_some((label.clone(), [first?, second?]))
        },
    )
}

struct TwoIndexes<'e> {
    letters: &'e [char],
    evaluators: [PrefixEvaluator<'e>; 2],
    indexers: [Indexer<'e>; 2],
    comparisons: Comparisons,
}

impl Machine for TwoIndexes<'_> {
    type State = ([Side; 2], [Draft; 2], Comparison);

    fn moves(&self) -> Vec<Move> {
        Move::letters(self.letters)
    }

    fn follow(
        &mut self,
        (sides, drafts, comparison): Self::State,
        number: usize,
        next: &mut Vec<Self::State>,
    ) {
        let letter = [self.letters[number]];
        let [Some(first), Some(second)] =
            [0, 1].map(|which| self.evaluators[which].read_label(sides[which], &letter))
        else {
            return;
        };
        let written = [0, 1].map(|which| self.indexers[which].read(drafts[which], &letter));
        let undecided = match written {
            [Some((here, left)), Some((there, right))] => Some((
                [here, there],
                self.comparisons.write(comparison, &left, &right),
            )),
            _ => None,
        };
        let (drafts, comparison) = (undecided.filter(|(_, comparison)| !comparison.is_settled()))
            .unwrap_or((Default::default(), Comparison::DIFFERENT));
        next.push(([first, second], drafts, comparison));
    }

    fn may_be_witness(
        &self,
        (sides, drafts, comparison): Self::State,
        assumed: &mut RuleAssumptions,
    ) -> bool {
        let endings = self.indexers[0]
            .finish(drafts[0])
            .zip(self.indexers[1].finish(drafts[1]));
        !endings.is_some_and(|(left, right)| self.comparisons.ends_equal(comparison, left, right))
            && (0..2).all(|which| {
                self.evaluators[which]
                    .disposition(sides[which], Subject::Label, assumed)
                    .is_some()
            })
    }
}
