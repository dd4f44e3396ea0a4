//! Type sets, reduced to what can still bear on a disposition.
//!
//! Twelve types make 4,096 sets, but few dozen standings. That keeps counting and proving small.

use rustc_hash::FxHashMap;

use super::cascade::{AllMarks, Marks};
use super::{Cascade, Disposition, Effect};
use crate::automata::Interner;

/// The default is that of a derivation with no steps yet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Standing(u32);

pub struct Standings<'e> {
    cascade: &'e Cascade,
    /// Every mark that some further step could add.
    possible: AllMarks,
    marks: Interner<AllMarks>,
    steps: FxHashMap<(Standing, Effect), Standing>,
}

impl<'e> Standings<'e> {
    pub fn new(cascade: &'e Cascade) -> Self {
        let possible = (0..cascade.initial.len()).map(|word| {
            cascade
                .effects()
                .map(|effect| cascade.marks(effect, word))
                .fold(Marks::default(), Marks::join)
        });
        let mut standings = Self {
            cascade,
            possible: possible.collect(),
            marks: Interner::default(),
            steps: FxHashMap::default(),
        };
        standings.intern(cascade.initial.clone());
        standings
    }

    pub fn after(&mut self, standing: Standing, effect: Effect) -> Standing {
        if let Some(&next) = self.steps.get(&(standing, effect)) {
            return next;
        }
        let words = self.marks[standing.0].iter().enumerate();
        let next = self.intern(
            words
                .map(|(word, marks)| marks.join(self.cascade.marks(effect, word)))
                .collect(),
        );
        self.steps.insert((standing, effect), next);
        next
    }

    /// The action that fires, given which rules match the label.
    pub fn action(&self, standing: Standing, matches: impl FnMut(u32) -> bool) -> usize {
        let marks = &self.marks[standing.0];
        self.cascade
            .first_firing(|word| marks[word].fired(), matches)
    }

    pub fn disposition(&self, standing: Standing, matches: impl FnMut(u32) -> bool) -> Disposition {
        self.cascade.disposition(self.action(standing, matches))
    }

    /// False only if no further steps can lead to a wanted disposition, given the rules whose
    /// outcome is already certain.
    pub fn may_yield(
        &self,
        standing: Standing,
        outcome: impl Fn(u32) -> Option<bool>,
        wanted: impl Fn(Disposition) -> bool,
    ) -> bool {
        for (word, (marks, possible)) in self.marks[standing.0]
            .iter()
            .zip(&self.possible)
            .enumerate()
        {
            let certain = marks.fired() & !possible.miss;
            for bit in bits((marks.hit | possible.hit) & !marks.miss) {
                let (disposition, check) = self.cascade.actions[64 * word + bit];
                let holds = check.map_or(Some(true), |check| {
                    outcome(check.rule).map(|matches| matches != check.negated)
                });
                if holds != Some(false) && wanted(disposition) {
                    return true;
                }
                if holds == Some(true) && certain >> bit & 1 == 1 {
                    return false;
                }
            }
        }
        false
    }

    /// Forgets the hits on missed triggers, and everything below an action that is sure to fire.
    fn intern(&mut self, mut all: AllMarks) -> Standing {
        let mut settled = false;
        for (word, (marks, possible)) in all.iter_mut().zip(&self.possible).enumerate() {
            if settled {
                marks.miss = u64::MAX;
            } else if let Some(bit) = bits(marks.fired() & !possible.miss)
                .find(|bit| self.cascade.check(64 * word + bit).is_none())
            {
                marks.miss |= u64::MAX << bit << 1;
                settled = true;
            }
            marks.hit = marks.fired();
        }
        Standing(self.marks.intern(all))
    }
}

fn bits(word: u64) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(word), |word| Some(word & word.wrapping_sub(1)))
        .take_while(|&word| word != 0)
        .map(|word| word.trailing_zeros() as usize)
}
