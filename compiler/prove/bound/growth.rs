//! Finds a part of a label whose repetition raises the count without bound.
//!
//! If the part leads a count vector back to the same states, it acts on the counts as a matrix. They grow
//! without bound where a state returns to itself in two ways, or where one state that returns to
//! itself feeds another that does; and that matters if the growing state leads to a counted one.
//! These are the two criteria of Weber and Seidl, "On the degree of ambiguity of finite automata", 1991.

use super::count_vectors::{CountVector, Counter};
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

/// Only a pump found without the doubtful variants is sure to be one.
pub fn find_pump(
    counter: &mut Counter,
    label: &[char],
    with_doubtful: bool,
) -> Result<Option<Pump>, Exhausted> {
    let mut vector = CountVector::start();
    for start in 0..label.len() {
        for end in start + 1..=label.len().min(start + LONGEST_PART) {
            let (repeated, after) = (&label[start..end], &label[end..]);
            if let Some(settled) = settled(counter, &vector, repeated)?
                && grows(counter, &settled, repeated, after, with_doubtful)?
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
    with_doubtful: bool,
) -> Result<bool, Exhausted> {
    let items = &vector.support.items;
    let states = 0..items.len();
    let mut ways = vec![vec![0; items.len()]; items.len()];
    let mut pays_off = vec![false; items.len()];
    for from in states.clone() {
        let single = vector.with_only(items[from]);
        let (end, next) = (
            counter.read(&single, after)?,
            counter.read(&single, repeated)?,
        );
        pays_off[from] = counter.allocatable(&end, with_doubtful) > 0;
        for (item, count) in next.support.items.iter().zip(next.counts) {
            ways[from][items.partition_point(|other| other < item)] = count;
        }
    }
    // Spreads a mark to the states that lead to a marked one.
    let leading_to = |mut marked: Vec<bool>| {
        let mut pending: Vec<usize> = states.clone().filter(|&state| marked[state]).collect();
        while let Some(to) = pending.pop() {
            for from in states.clone().filter(|&from| ways[from][to] > 0) {
                if !std::mem::replace(&mut marked[from], true) {
                    pending.push(from);
                }
            }
        }
        marked
    };
    let matters = leading_to(pays_off);
    let returns = |state: usize| matters[state] && ways[state][state] > 0;
    let feeds_a_loop = leading_to(states.clone().map(returns).collect());
    let feeds = |state: usize, other: usize| {
        other != state && ways[state][other] > 0 && feeds_a_loop[other]
    };
    let mut loops = states.clone().filter(|&state| returns(state));
    Ok(
        loops
            .any(|state| ways[state][state] > 1 || states.clone().any(|other| feeds(state, other))),
    )
}
