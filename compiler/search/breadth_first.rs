//! Visits the states of a machine in order of the length of the label that reaches them.

use std::hash::Hash;

use super::rule_assumptions::{Assumption, RuleAssumptions};
use crate::automata::{Exhausted, Interner, Work};
use crate::model::Text;

/// A state holds memory, so it weighs more than a step.
const STATE_WORK: usize = 6;

/// What a machine reads at once: some text of the label, and perhaps some of the variant.
pub struct Move {
    pub source: Text,
    pub target: Text,
}

impl Move {
    /// The moves of a machine that reads a label alone, a code point at a time.
    pub fn letters(letters: &[char]) -> Vec<Self> {
        letters
            .iter()
            .map(|&letter| Self {
                source: Text::from_slice(&[letter]),
                target: Text::new(),
            })
            .collect()
    }
}

pub trait Machine {
    /// The default is the state before the first move.
    type State: Copy + Default + Eq + Hash;

    /// The moves, by number.
    fn moves(&self) -> Vec<Move>;

    /// Adds the states that the move leads to.
    fn follow(&mut self, state: Self::State, number: usize, next: &mut Vec<Self::State>);

    /// Whether the label may show the fault, if it ends here.
    fn may_be_witness(&self, state: Self::State, assumed: &mut RuleAssumptions) -> bool;
}

#[derive(Debug, Default)]
pub struct CandidateWitness {
    pub label: Vec<char>,
    pub variant: Vec<char>,
    pub(super) assumptions: Vec<Assumption>,
}

#[derive(Clone, Copy, Default)]
struct Arrival {
    length: u32,
    from: u32,
    by: u32,
}

/// A shortest candidate of at most `longest` code points, whose label is `only` if that is given.
/// Raises `complete_to` to each length up to which there is none.
pub(super) fn shortest_candidate<M: Machine>(
    machine: &mut M,
    (longest, only): (usize, Option<&[char]>),
    complete_to: &mut usize,
    work: &Work,
) -> Result<Option<CandidateWitness>, Exhausted> {
    // Within one label, equal states at different places have different futures.
    let place = |length: usize| only.map_or(0, |_| length as u32);
    let mut states = Interner::starting_with((M::State::default(), 0));
    let mut arrivals = vec![Arrival::default()];
    let mut by_length: Vec<Vec<u32>> = vec![vec![0]];
    let mut next = Vec::new();
    let moves = machine.moves();
    let mut length = 0;
    while length < by_length.len() {
        let mut layer = std::mem::take(&mut by_length[length]);
        layer.retain(|&state| arrivals[state as usize].length as usize == length);
        let may_end = length > 0 && only.is_none_or(|label| label.len() == length);
        for &state in layer.iter().filter(|_| may_end) {
            let holds = |assumed: &mut _| machine.may_be_witness(states[state].0, assumed);
            if let Some(assumptions) = RuleAssumptions::satisfy(work, holds)? {
                let spelled = spell(&moves, &arrivals, state);
                return Ok(Some(CandidateWitness {
                    assumptions,
                    ..spelled
                }));
            }
        }
        *complete_to = work.complete(length.max(*complete_to))?;
        for (from, by) in layer
            .into_iter()
            .flat_map(|from| (0..moves.len()).map(move |by| (from, by)))
        {
            // A move on the second text alone counts too, so that every move leads onward.
            let reached = length + moves[by].source.len().max(1);
            let strays = |label: &[char]| !label[length..].starts_with(&moves[by].source);
            if reached > longest || only.is_some_and(strays) {
                continue;
            }
            machine.follow(states[from].0, by, &mut next);
            work.charge(moves[by].source.len() + moves[by].target.len() / 2 + next.len())?;
            let arrival = Arrival {
                length: reached as u32,
                from,
                by: by as u32,
            };
            for state in next
                .drain(..)
                .map(|state| states.intern((state, place(reached))))
            {
                match arrivals.get_mut(state as usize) {
                    Some(known) if known.length <= arrival.length => continue,
                    Some(known) => *known = arrival,
                    None => arrivals.push(arrival),
                }
                work.spend(STATE_WORK);
                by_length.resize_with(by_length.len().max(reached + 1), Vec::new);
                by_length[reached].push(state);
            }
        }
        length += 1;
    }
    Ok(None)
}

fn spell(moves: &[Move], arrivals: &[Arrival], end: u32) -> CandidateWitness {
    let back = std::iter::successors(Some(end), |&state| Some(arrivals[state as usize].from));
    let taken: Vec<u32> = back
        .take_while(|&state| state != 0)
        .map(|state| arrivals[state as usize].by)
        .collect();
    let mut candidate = CandidateWitness::default();
    for Move { source, target } in taken
        .into_iter()
        .rev()
        .map(|number| &moves[number as usize])
    {
        candidate.label.extend(source);
        candidate.variant.extend(target);
    }
    candidate
}
