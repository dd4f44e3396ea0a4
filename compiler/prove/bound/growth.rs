//! Finds a part of a label whose repetition raises the count without bound.
//!
//! If the part leads a count vector back to the same states, it acts on the counts as a matrix. They grow
//! without bound where a state returns to itself in two ways, or where one state that returns to
//! itself feeds another that does; and that matters if the growing state leads to a counted one.

use super::count_vectors::{CountVector, Counter};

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
pub fn find_pump(counter: &mut Counter, label: &[char], with_doubtful: bool) -> Option<Pump> {
    let mut count_vector = CountVector::default();
    for start in 0..label.len() {
        for end in start + 1..=label.len().min(start + LONGEST_PART) {
            let (repeated, after) = (&label[start..end], &label[end..]);
            if settled(counter, &count_vector, repeated)
                .is_some_and(|settled| grows(counter, &settled, repeated, after, with_doubtful))
            {
                return Some(Pump {
                    before: label[..end].to_vec(),
                    repeated: repeated.to_vec(),
                    after: after.to_vec(),
                });
            }
        }
        count_vector = counter.step(&count_vector, label[start])?;
    }
    None
}

/// The count vector, after some repetitions, whose states one more leaves as they are.
fn settled(counter: &mut Counter, from: &CountVector, repeated: &[char]) -> Option<CountVector> {
    let mut count_vector = counter.read(from, repeated)?;
    for _ in 0..WARM_UP {
        let next = counter.read(&count_vector, repeated)?;
        if next.support == count_vector.support {
            return (next.counts.len() <= MOST_STATES).then_some(next);
        }
        count_vector = next;
    }
    None
}

fn grows(
    counter: &mut Counter,
    count_vector: &CountVector,
    repeated: &[char],
    after: &[char],
    with_doubtful: bool,
) -> bool {
    let items = &count_vector.support.items;
    let states = 0..items.len();
    let mut ways = vec![vec![0; items.len()]; items.len()];
    let mut pays_off = vec![false; items.len()];
    for from in states.clone() {
        let single = count_vector.single(from);
        pays_off[from] = counter
            .read(&single, after)
            .is_some_and(|end| counter.allocatable(&end, with_doubtful) > 0);
        let Some(next) = counter.read(&single, repeated) else {
            continue;
        };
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
    states.clone().filter(|&state| returns(state)).any(|state| {
        ways[state][state] > 1
            || states
                .clone()
                .any(|other| other != state && ways[state][other] > 0 && feeds_a_loop[other])
    })
}
