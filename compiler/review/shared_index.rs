//! Searches for two labels that share an index label under one ruleset and do not collide under another.
//!
//! They need not be variants: under `ß ~ ss`, neither of `ßs` and `sß` is a variant of the other,
//! and both have the index label `sss`. So this machine has two tapes. For each member that it
//! reads, it guesses what stands for it in the index label, and it reads on the tape whose guesses
//! have fallen behind. That keeps the tapes in step. Whether the real index labels are equal is
//! followed beside it.

use super::causes::Pair;
use super::relation::{Follower, Prefixes, Relation};
use crate::automata::Budget;
use crate::engine::Engine;
use crate::limits;
use crate::model::Text;
use crate::search::{
    Comparison, Comparisons, IndexComparison, IndexComparisons, Machine, Move, Representatives,
    RuleAssumptions, Search, SearchResult,
};

/// What is read on each tape, and what that adds to each index label.
struct Guess {
    read: [Text; 2],
    written: [Text; 2],
}

/// Two labels that share an index label under the first engine, and that the second accepts and
/// keeps apart.
pub fn missed(
    engines: [&Engine; 2],
    representatives: &Representatives,
    budget: &Budget,
) -> SearchResult<Pair> {
    let guesses = guesses(engines[0], representatives);
    let lengths = guesses.iter().flat_map(|guess| &guess.written);
    let longest = lengths.map(Text::len).max().unwrap_or(0);
    Relation::SharedIndex.then_collision(engines[1], |relation| {
        let work = budget.work(limits::PROOF_WORK);
        Search::new(&engines, &work).run(
            |abstraction| Tapes {
                guesses: &guesses,
                guessed: Comparisons::new(longest),
                indexes: IndexComparisons::new(abstraction, &[0]),
                follower: Follower::new(abstraction, relation),
            },
            |candidate| {
                let (label, other) = (&candidate.label, &candidate.variant);
                (Relation::SharedIndex.holds(engines[0], label, other)?
                    && relation.fails(engines[1], label, other))
                .then(|| [label.clone(), other.clone()])
            },
        )
    })
}

fn guesses(engine: &Engine, representatives: &Representatives) -> Vec<Guess> {
    // The n-th code point that is not entangled stands opposite the n-th, so these go in pairs.
    let pairs = representatives.index_sharing_pairs(engine).into_iter();
    let mut guesses = Vec::from_iter(pairs.map(|pair| Guess {
        read: pair.map(|letter| Text::from_slice(&[letter])),
        written: Default::default(),
    }));
    for (member, entry) in (0..).zip(&engine.entries) {
        if !(entry.text.first()).is_some_and(|&first| representatives.is_entangled(first)) {
            continue;
        }
        // Targets ascend, so none after a mapping without a context is ever the lowest.
        let mut lowest = Vec::new();
        let lower = engine
            .arrows(member)
            .iter()
            .take_while(|arrow| arrow.target < entry.text);
        let is_always_lowered = lower.into_iter().any(|arrow| {
            lowest.push(&arrow.target);
            arrow.context.is_none()
        });
        lowest.extend((!is_always_lowered).then_some(&entry.text));
        lowest.dedup();
        for (written, tape) in lowest.into_iter().flat_map(|text| [(text, 0), (text, 1)]) {
            let mut guess = Guess {
                read: Default::default(),
                written: Default::default(),
            };
            (guess.read[tape], guess.written[tape]) = (entry.text.clone(), written.clone());
            guesses.push(guess);
        }
    }
    guesses
}

struct Tapes<'e> {
    guesses: &'e [Guess],
    guessed: Comparisons,
    indexes: IndexComparisons<'e>,
    follower: Follower<'e>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct State {
    guessed: Comparison,
    /// How much more has been guessed for the first tape.
    lead: isize,
    indexes: IndexComparison,
    prefixes: Prefixes,
}

impl Machine for Tapes<'_> {
    type State = State;

    fn moves(&self) -> Vec<Move> {
        let read = self.guesses.iter().map(|guess| guess.read.clone());
        read.map(|[source, target]| Move { source, target })
            .collect()
    }

    fn follow(&mut self, before: State, number: usize, next: &mut Vec<State>) {
        let Guess {
            read: [first, second],
            written: [left, right],
        } = &self.guesses[number];
        let is_in_turn = match (first.is_empty(), second.is_empty()) {
            (false, false) => before.lead == 0,
            (false, true) => before.lead <= 0,
            _ => before.lead > 0 || (before.lead == 0 && right.is_empty()),
        };
        if !is_in_turn {
            return;
        }
        let guessed = self.guessed.write(before.guessed, left, right);
        if guessed == Comparison::DIFFERENT {
            return;
        }
        let Some(prefixes) = self.follower.read(before.prefixes, first, second) else {
            return;
        };
        let indexes = self.indexes.read(before.indexes, first, second);
        next.extend((!indexes.differs_for_good()).then_some(State {
            guessed,
            lead: before.lead + left.len() as isize - right.len() as isize,
            indexes,
            prefixes,
        }));
    }

    fn may_be_witness(&self, state: State, assumed: &mut RuleAssumptions) -> bool {
        state.lead == 0
            && self.indexes.may_be_equal(state.indexes)
            && self.follower.may_fail(state.prefixes, assumed)
    }
}
