//! Follows the derivations of a label one by one, depth first.
//!
//! A variant graph takes as long to set up as a thousand derivations take to follow, and an everyday
//! label has few that can be allocatable. So a question about each name of a zone comes here first.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::lattice::{Edge, Lattice};
use super::{
    Derivations, Disposition, Effect, Engine, Evaluation, Scratch, Step, TooMuchWork, TriggerState,
    TriggerStates,
};

/// After trying so many edges, a walk gives up.
const MOST_EDGES: usize = 10_000;
const USUAL_VARIANTS: usize = 16;

/// Serves one label after another.
pub struct Walk<'e> {
    engine: &'e Engine,
    label: Vec<char>,
    /// Empty for an invalid label.
    lattice: Lattice<'e>,
    /// The state after a step, if a derivation in that state may still grant its variant.
    granting_steps: FxHashMap<(TriggerState, Effect), Option<TriggerState>>,
    follower: Follower<'e>,
}

/// What the depth-first search keeps from one lattice to the next.
struct Follower<'e> {
    engine: &'e Engine,
    trigger_states: TriggerStates<'e>,
    scratch: Scratch,
    written: Vec<char>,
    /// The edges still to try: the number of each, with how much is written and the state before it.
    pending: Vec<(usize, usize, TriggerState)>,
}

/// The variants of one label that are `allocatable` or `activated`, in code point order.
pub struct Granted {
    code_points: Vec<char>,
    variants: Vec<(Range<usize>, Disposition)>,
}

impl<'e> Walk<'e> {
    pub fn new(engine: &'e Engine) -> Self {
        Self {
            engine,
            label: Vec::new(),
            lattice: Lattice::new(engine, &[]),
            granting_steps: FxHashMap::default(),
            follower: Follower {
                engine,
                trigger_states: TriggerStates::new(&engine.cascade),
                scratch: Scratch::default(),
                written: Vec::new(),
                pending: Vec::new(),
            },
        }
    }

    /// Turns to another label, and gives its own verdict.
    pub fn start(&mut self, label: &[char]) -> Evaluation {
        let engine = self.engine;
        let verdict = engine.evaluate(label, &mut self.follower.scratch);
        label.clone_into(&mut self.label);
        self.lattice = Lattice::new(engine, if engine.is_valid(verdict) { label } else { &[] });
        verdict
    }

    /// As `Engine::possible_steps`, if the label is valid.
    pub fn steps(&self) -> impl Iterator<Item = Step> {
        self.lattice.possible_steps()
    }

    /// `None` if there are too many derivations to follow.
    pub fn granted(&mut self) -> Option<Granted> {
        let is_grant = |found| found <= Disposition::ALLOCATABLE;
        let steps = &mut self.granting_steps;
        let mut take = |states: &mut TriggerStates, state, edge: &Edge| {
            if let Some(&next) = steps.get(&(state, edge.effect)) {
                return next;
            }
            let next = Some(states.after(state, edge.effect));
            let next = next.filter(|&next| states.may_yield(next, |_| None, is_grant));
            steps.insert((state, edge.effect), next);
            next
        };
        // Most mappings block, whatever comes before them.
        let states = &mut self.follower.trigger_states;
        let lattice =
            (self.lattice).narrowed(|edge| take(states, Default::default(), edge).is_some());
        let mut granted = Granted {
            code_points: Vec::with_capacity(USUAL_VARIANTS * self.label.len()),
            variants: Vec::with_capacity(USUAL_VARIANTS),
        };
        let is_whole = self.follower.follow(
            (&self.label, &lattice),
            |states, state, _, edge| take(states, state, edge),
            |variant, found| {
                if is_grant(found) {
                    let start = granted.code_points.len();
                    granted.code_points.extend_from_slice(variant);
                    (granted.variants).push((start..start + variant.len(), found));
                }
            },
        );
        let text = |range: &Range<usize>| &granted.code_points[range.clone()];
        (granted.variants)
            .sort_by(|left, right| (text(&left.0), left.1).cmp(&(text(&right.0), right.1)));
        (granted.variants).dedup_by(|later, first| text(&later.0) == text(&first.0));
        is_whole.then_some(granted)
    }

    /// `None` if `candidate` is no variant of the label.
    pub fn disposition_of(
        &mut self,
        candidate: &[char],
    ) -> Result<Option<Disposition>, TooMuchWork> {
        if candidate == self.label {
            return Ok(None);
        }
        let (mut best, length) = (self.engine.cascade.invalid(), self.lattice.length);
        let leading_there = |states: &mut TriggerStates, state, written: usize, edge: &Edge| {
            let rest = &candidate[written..];
            let fits = edge.target.len() <= rest.len()
                && (edge.end < length || edge.target.len() == rest.len())
                && (edge.target.iter().zip(rest)).all(|(ours, theirs)| ours == theirs);
            fits.then(|| states.after(state, edge.effect))
        };
        let visit = |_: &[char], found| best = best.min(found);
        if (self.follower).follow((&self.label, &self.lattice), leading_there, visit) {
            return Ok(Some(best).filter(|&best| best != self.engine.cascade.invalid()));
        }
        let all = Derivations::new(
            self.engine,
            &self.lattice,
            &mut self.follower.trigger_states,
            candidate,
        )?;
        Ok(all.disposition())
    }
}

impl Follower<'_> {
    /// Gives `visit` each derivation whose edges `take` gives a state for, unless it gives the label
    /// itself. False if it gave up.
    fn follow(
        &mut self,
        (label, lattice): (&[char], &Lattice),
        mut take: impl FnMut(&mut TriggerStates, TriggerState, usize, &Edge) -> Option<TriggerState>,
        mut visit: impl FnMut(&[char], Disposition),
    ) -> bool {
        let Self {
            trigger_states,
            pending,
            written,
            ..
        } = self;
        pending.clear();
        written.clear();
        let (mut place, mut state, mut tried) = (0, TriggerState::default(), 0);
        while tried < MOST_EDGES {
            for number in lattice.leaving(place).rev() {
                let edge = &lattice.edges[number];
                if let Some(next) = take(trigger_states, state, written.len(), edge) {
                    pending.push((number, written.len(), next));
                }
                tried += 1;
            }
            let Some((number, length, next)) = pending.pop() else {
                return true;
            };
            let edge = &lattice.edges[number];
            written.truncate(length);
            edge.target
                .iter()
                .for_each(|&code_point| written.push(code_point));
            (place, state) = (edge.end, next);
            if place == lattice.length && written != label {
                let fired = |word| trigger_states.fired(state, word);
                visit(
                    written,
                    self.engine.derived(written, fired, &mut self.scratch),
                );
            }
        }
        false
    }
}

impl Granted {
    /// Those that `other` does not have.
    pub fn without<'g>(
        &'g self,
        other: &'g Self,
    ) -> impl Iterator<Item = (&'g [char], Disposition)> {
        let mut others = other.iter().map(|(variant, _)| variant).peekable();
        self.iter().filter(move |&(variant, _)| {
            while others.next_if(|&other| other < variant).is_some() {}
            others.peek() != Some(&variant)
        })
    }

    fn iter(&self) -> impl Iterator<Item = (&[char], Disposition)> {
        (self.variants.iter()).map(|(range, found)| (&self.code_points[range.clone()], *found))
    }
}
