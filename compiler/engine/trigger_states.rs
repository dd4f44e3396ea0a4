//! Type sets, reduced to what can still bear on a disposition.
//!
//! Twelve types make 4,096 sets, but few dozen trigger states. That keeps counting and proving small.

use rustc_hash::FxHashMap;

use super::cascade::{AllMarks, Marks, bits};
use super::{Cascade, Check, Disposition, Effect};
use crate::automata::Interner;

/// The default is that of a derivation with no steps yet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TriggerState(u32);

#[derive(Clone)]
pub struct TriggerStates<'e> {
    cascade: &'e Cascade,
    /// Every mark that some further step could add.
    possible: AllMarks,
    /// The actions from this one on are not told apart.
    horizon: usize,
    marks: Interner<AllMarks>,
    steps: FxHashMap<(TriggerState, Effect), TriggerState>,
}

impl Cascade {
    /// False only if no variant can be `activated`.
    pub fn may_activate(&self) -> bool {
        let is_activated = |found| found == Disposition::ACTIVATED;
        TriggerStates::new(self).may_yield(TriggerState::default(), |_| None, is_activated)
    }
}

impl<'e> TriggerStates<'e> {
    pub fn new(cascade: &'e Cascade) -> Self {
        let possible = (0..cascade.initial.len()).map(|word| {
            cascade
                .effects()
                .map(|effect| cascade.marks(effect, word))
                .fold(Marks::default(), Marks::join)
        });
        let mut states = Self {
            cascade,
            possible: possible.collect(),
            horizon: cascade.actions.len(),
            marks: Interner::default(),
            steps: FxHashMap::default(),
        };
        states.intern(cascade.initial.clone());
        states
    }

    /// Fewer trigger states still, which tell `invalid` from the rest and confuse the rest.
    pub fn for_validity(cascade: &'e Cascade) -> Self {
        let mut states = Self::new(cascade);
        let start = &states.marks[0];
        let may_invalidate = |&action: &usize| {
            let (marks, possible) = (start[action / 64], states.possible[action / 64]);
            let may_fire = (marks.hit | possible.hit) & !marks.miss;
            cascade.disposition(action) == cascade.invalid() && may_fire >> (action % 64) & 1 == 1
        };
        states.horizon = (0..cascade.actions.len())
            .rfind(may_invalidate)
            .map_or(0, |action| action + 1);
        states
    }

    /// The rules that bear on the dispositions told apart.
    pub fn rules(&self) -> Vec<u32> {
        (0..self.horizon)
            .filter_map(|action| Some(self.cascade.check(action)?.rule))
            .collect()
    }

    pub fn after(&mut self, state: TriggerState, effect: Effect) -> TriggerState {
        if let Some(&next) = self.steps.get(&(state, effect)) {
            return next;
        }
        let joined = self.marks[state.0].iter().enumerate().map(|(word, marks)| {
            let seen = self.within_horizon(word);
            let Marks { hit, miss } = self.cascade.marks(effect, word);
            marks.join(Marks {
                hit: hit & seen,
                miss: miss & seen,
            })
        });
        let next = self.intern(joined.collect());
        self.steps.insert((state, effect), next);
        next
    }

    /// The state of two runs of steps together.
    pub(super) fn join(&mut self, left: TriggerState, right: TriggerState) -> TriggerState {
        if left == right || left.min(right) == TriggerState::default() {
            return left.max(right);
        }
        let both = self.marks[left.0].iter().zip(&self.marks[right.0]);
        self.intern(both.map(|(left, &right)| left.join(right)).collect())
    }

    /// Counts as missed each action whose condition fails, now that the outcome of `rule` is known.
    pub(super) fn knowing(
        &mut self,
        state: TriggerState,
        rule: u32,
        matches: bool,
    ) -> TriggerState {
        let (mut marks, failing) = (
            self.marks[state.0].clone(),
            Check {
                rule,
                negated: matches,
            },
        );
        for action in
            (0..self.horizon).filter(|&action| self.cascade.check(action) == Some(failing))
        {
            marks[action / 64].miss |= 1 << (action % 64);
        }
        self.intern(marks)
    }

    /// The disposition, once `knowing` has been told of every rule.
    pub(super) fn first_fired(&self, state: TriggerState) -> Disposition {
        let mut words = self.marks[state.0].iter().enumerate();
        let first = words.find_map(|(word, marks)| Some(64 * word + bits(marks.fired()).next()?));
        self.cascade
            .disposition(first.unwrap_or(self.cascade.actions.len() - 1))
    }

    fn within_horizon(&self, word: usize) -> u64 {
        match self.horizon.saturating_sub(64 * word) {
            64.. => u64::MAX,
            actions => (1 << actions) - 1,
        }
    }

    /// The action that fires, given which rules match the label.
    pub fn action(&self, state: TriggerState, matches: impl FnMut(u32) -> bool) -> usize {
        self.cascade
            .first_firing(|word| self.fired(state, word), matches)
    }

    /// The triggers that have fired, of that word of 64 actions.
    pub(super) fn fired(&self, state: TriggerState, word: usize) -> u64 {
        self.marks[state.0][word].fired()
    }

    pub fn disposition(
        &self,
        state: TriggerState,
        matches: impl FnMut(u32) -> bool,
    ) -> Disposition {
        self.cascade.disposition(self.action(state, matches))
    }

    /// False only if no further steps can lead to a wanted disposition, given the rules whose
    /// outcome is already certain.
    pub fn may_yield(
        &self,
        state: TriggerState,
        outcome: impl Fn(u32) -> Option<bool>,
        wanted: impl Fn(Disposition) -> bool,
    ) -> bool {
        for (word, (marks, possible)) in self.marks[state.0].iter().zip(&self.possible).enumerate()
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
    fn intern(&mut self, mut all: AllMarks) -> TriggerState {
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
        TriggerState(self.marks.intern(all))
    }
}
