//! Makes slots of a stretch of a label that can write too many texts to list.
//!
//! The texts are the paths of a deterministic automaton, by the subset construction. Each of its
//! layers becomes a slot, whose choices are the transitions. A text that has ended is padded with
//! empty choices, the first of which carries its trigger states.

use std::collections::{BTreeMap, BTreeSet};

use smallvec::smallvec;

use super::slots::{Choice, Slot};
use crate::automata::{Exhausted, Interner, Work};
use crate::engine::lattice::Lattice;
use crate::engine::{TriggerState, TriggerStates};

/// A walker holds memory, so it weighs more than a step.
const WALKER_WORK: usize = 8;

/// The end of an edge, what is still to be written of its target, and the state after it.
type Walker<'e> = (usize, &'e [char], TriggerState);

/// The slots from `start` to the first place at which the label can be cut again, and that place.
pub fn spell(
    lattice: &Lattice,
    start: usize,
    trigger_states: &mut TriggerStates,
    work: &Work,
) -> Result<(Vec<Slot>, usize), Exhausted> {
    let mut reached = BTreeSet::from([start]);
    loop {
        let place = reached.pop_first().expect("the end is a cut");
        if reached.is_empty()
            && place > start
            && let Some(slots) = layers(lattice, [start, place], trigger_states, work)?
        {
            return Ok((slots, place));
        }
        reached.extend(lattice.leaving(place).map(|edge| lattice.edges[edge].end));
    }
}

/// `None` if one text begins another, and the label goes on.
fn layers(
    lattice: &Lattice,
    [start, end]: [usize; 2],
    trigger_states: &mut TriggerStates,
    work: &Work,
) -> Result<Option<Vec<Slot>>, Exhausted> {
    let ended = || vec![(end, &[][..], TriggerState::default())];
    let mut nodes: Vec<Vec<Walker>> = vec![vec![(start, &[], TriggerState::default())]];
    let mut slots = Vec::new();
    while slots.is_empty() || nodes.len() > 1 {
        let (mut next, mut slot) = (Interner::starting_with(ended()), Slot::new());
        for (from, mut pending) in (0..).zip(nodes) {
            let (mut moves, mut seen) = (BTreeMap::<_, BTreeSet<Walker>>::new(), BTreeSet::new());
            while let Some(walker @ (place, unwritten, state)) = pending.pop() {
                work.charge(WALKER_WORK)?;
                if let Some((&code_point, rest)) = unwritten.split_first() {
                    (moves.entry(Some(code_point)).or_default()).insert((place, rest, state));
                } else if place == end {
                    moves.entry(None).or_default().insert(walker);
                } else if seen.insert(walker) {
                    let edges = lattice.edges[lattice.leaving(place)].iter();
                    pending.extend(edges.map(|edge| {
                        (
                            edge.end,
                            edge.target,
                            trigger_states.after(state, edge.effect),
                        )
                    }));
                }
            }
            if moves.contains_key(&None) && moves.len() > 1 && end < lattice.length {
                return Ok(None);
            }
            slot.extend(moves.into_iter().map(|(code_point, walkers)| {
                let (triggers, to) = match code_point {
                    None => (walkers.iter().map(|walker| walker.2).collect(), 0),
                    Some(_) => (
                        smallvec![TriggerState::default()],
                        next.intern(Vec::from_iter(walkers)),
                    ),
                };
                Choice {
                    text: code_point.into_iter().collect(),
                    triggers,
                    may_have_several_derivations: true,
                    from,
                    to,
                }
            }));
        }
        slot.sort_by(|left, right| left.text.cmp(&right.text));
        slots.push(slot);
        nodes = next.into_values();
    }
    Ok(Some(slots))
}
