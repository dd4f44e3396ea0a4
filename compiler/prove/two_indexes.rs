//! Whether two rulesets give one index label to each label that both accept.

use crate::automata::Budget;
use crate::engine::Engine;
use crate::limits;
use crate::search::{
    Detail, IndexComparison, IndexComparisons, Machine, Move, PrefixEvaluator, Representatives,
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
            indexes: IndexComparisons::new(abstraction, &[0, 1]),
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
    indexes: IndexComparisons<'e>,
}

impl Machine for TwoIndexes<'_> {
    type State = ([Side; 2], IndexComparison);

    fn moves(&self) -> Vec<Move> {
        Move::letters(self.letters)
    }

    fn follow(
        &mut self,
        (sides, comparison): Self::State,
        number: usize,
        next: &mut Vec<Self::State>,
    ) {
        let letter = [self.letters[number]];
        let [Some(first), Some(second)] =
            [0, 1].map(|which| self.evaluators[which].read_label(sides[which], &letter))
        else {
            return;
        };
        next.push((
            [first, second],
            self.indexes.read(comparison, &letter, &letter),
        ));
    }

    fn may_be_witness(
        &self,
        (sides, comparison): Self::State,
        assumed: &mut RuleAssumptions,
    ) -> bool {
        !self.indexes.are_equal(comparison)
            && (0..2).all(|which| {
                self.evaluators[which]
                    .disposition(sides[which], Subject::Label, assumed)
                    .is_some()
            })
    }
}
