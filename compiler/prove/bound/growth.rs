//! Finds a part of a label whose repetition raises the count without bound.
//!
//! Say that the part leads a derivation from state p back to p, writing x; from p to q, writing y;
//! and from q back to q, writing z. With n copies, a derivation may cross over at any of them. If
//! xy ≠ yz, no two of those write the same, so there are n variants. This is the dumbbell of Weber,
//! "On the valuedness of finite transducers", 1990. It holds for p = q too.

use std::collections::VecDeque;

use super::count_vectors::{CountVector, Counter, WRITINGS};
use crate::automata::Exhausted;

/// How many labels of a growing family the engine checks.
pub const SAMPLES: usize = 6;

const LONGEST_PART: usize = 8;
/// Repetitions that the states get to settle in.
const WARM_UP: usize = 4;
const MOST_STATES: usize = 400;

pub struct Pump {
    before: Vec<char>,
    pub repeated: Vec<char>,
    after: Vec<char>,
}

impl Pump {
    pub fn label(&self, times: usize) -> Vec<char> {
        [&self.before[..], &self.repeated.repeat(times), &self.after].concat()
    }
}

/// `counter` is one `of_derivations`.
pub fn find_pump(counter: &mut Counter, label: &[char]) -> Result<Option<Pump>, Exhausted> {
    let mut vector = CountVector::start();
    for start in 0..label.len() {
        for end in start + 1..=label.len().min(start + LONGEST_PART) {
            let (repeated, after) = (&label[start..end], &label[end..]);
            if let Some(settled) = settled(counter, &vector, repeated)?
                && grows(counter, &settled, repeated, after)?
            {
                return Ok(Some(Pump {
                    before: label[..end].to_vec(),
                    repeated: repeated.to_vec(),
                    after: after.to_vec(),
                }));
            }
        }
        vector = counter.step(&vector, label[start])?;
    }
    Ok(None)
}

/// The count vector, after some repetitions, whose states one more leaves as they are.
fn settled(
    counter: &mut Counter,
    from: &CountVector,
    repeated: &[char],
) -> Result<Option<CountVector>, Exhausted> {
    let mut vector = counter.read(from, repeated)?;
    for _ in 0..WARM_UP {
        let next = counter.read(&vector, repeated)?;
        if next.support == vector.support {
            return Ok((next.counts.len() <= MOST_STATES).then_some(next));
        }
        vector = next;
    }
    Ok(None)
}

fn grows(
    counter: &mut Counter,
    vector: &CountVector,
    repeated: &[char],
    after: &[char],
) -> Result<bool, Exhausted> {
    let items = &vector.support.items;
    let (mut edges, mut matters) = (Vec::new(), Vec::new());
    for &item in items {
        let end = counter.read(&vector.with_only(item), after)?;
        matters.push(counter.allocatable(&end) > 0);
        let writings = counter.writings(vector, item, repeated)?.into_iter();
        let state = |item| items.partition_point(|&other| other < item);
        edges.push(Vec::from_iter(writings.map(|(to, text)| (state(to), text))));
    }
    let states = 0..items.len();
    // A state matters also if it leads to one that does.
    while let Some(state) = (states.clone())
        .find(|&state| !matters[state] && edges[state].iter().any(|(to, _)| matters[*to]))
    {
        matters[state] = true;
    }
    for leaving in &mut edges {
        leaving.retain(|(to, _)| matters[*to]);
    }
    counter.charge(items.len() * items.len() / 4)?;
    Ok(states
        .into_iter()
        .any(|state| begins_dumbbell(&edges, state)))
}

/// By state: where one copy of the part leads, and what it writes.
type Edges = [Vec<(usize, Vec<char>)>];

fn begins_dumbbell(edges: &Edges, start: usize) -> bool {
    let loops = |state: usize| {
        let leaving = edges[state].iter();
        leaving.filter_map(move |(to, text)| (*to == state).then_some(text))
    };
    let Some(first_loop) = loops(start).next() else {
        return false;
    };
    let mut arrivals = vec![0; edges.len()];
    let mut pending = VecDeque::from([(start, 0, Vec::new())]);
    while let Some((state, copies, crossing)) = pending.pop_front() {
        let early = [&first_loop.repeat(copies)[..], &crossing].concat();
        if loops(state).any(|last| [&crossing[..], &last.repeat(copies)].concat() != early) {
            return true;
        }
        for (to, text) in &edges[state] {
            if arrivals[*to] < WRITINGS {
                arrivals[*to] += 1;
                pending.push_back((*to, copies + 1, [&crossing[..], text].concat()));
            }
        }
    }
    false
}
