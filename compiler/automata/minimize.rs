//! Merges the states of an automaton that no label tells apart.

use super::Interner;
use super::dfa::{ACCEPTED, REJECTED, Table};

/// Table cells to visit before giving up. The automaton is right either way, only larger.
const EFFORT: usize = 2_000_000;

/// Also moves every state whose outcome is certain to `REJECTED` or `ACCEPTED`.
pub fn minimize(table: Table) -> Table {
    let (may_accept, may_reject) = (reaches(&table, true), reaches(&table, false));
    let certain = |state: usize| match (may_accept[state], may_reject[state]) {
        (false, _) => Some(REJECTED),
        (_, false) => Some(ACCEPTED),
        _ => None,
    };
    let states = 0..table.accepts.len();
    let open = |number: u32| ACCEPTED + 1 + number;
    let mut blocks: Vec<u32> = states
        .clone()
        .map(|state| certain(state).unwrap_or(open(table.accepts[state].into())))
        .collect();
    let mut block_count = 0;
    for _ in 0..EFFORT / table.next.len() {
        let mut signatures = Interner::default();
        let refined = states.clone().map(|state| {
            certain(state).unwrap_or_else(|| {
                let row = table.row(state).iter().map(|&next| blocks[next as usize]);
                open(signatures.intern(row.chain([blocks[state]]).collect::<Vec<_>>()))
            })
        });
        blocks = refined.collect();
        if signatures.len() == block_count {
            return merge(&table, &blocks);
        }
        block_count = signatures.len();
    }
    let unmerged: Vec<u32> = states
        .map(|state| certain(state).unwrap_or(open(state as u32)))
        .collect();
    merge(&table, &unmerged)
}

/// For each state, whether some continuation ends with that outcome.
fn reaches(table: &Table, outcome: bool) -> Vec<bool> {
    let mut sources = vec![Vec::new(); table.accepts.len()];
    for (cell, &next) in table.next.iter().enumerate() {
        sources[next as usize].push((cell / table.width) as u32);
    }
    let mut reached: Vec<bool> = table
        .accepts
        .iter()
        .map(|&accepts| accepts == outcome)
        .collect();
    let mut pending: Vec<u32> = (0..reached.len() as u32)
        .filter(|&state| reached[state as usize])
        .collect();
    while let Some(state) = pending.pop() {
        for &source in &sources[state as usize] {
            if !std::mem::replace(&mut reached[source as usize], true) {
                pending.push(source);
            }
        }
    }
    reached
}

fn merge(table: &Table, blocks: &[u32]) -> Table {
    let width = table.width;
    let count = blocks.iter().copied().fold(ACCEPTED, u32::max) as usize + 1;
    let mut next = vec![REJECTED; count * width];
    let mut accepts = vec![false; count];
    next[ACCEPTED as usize * width..][..width].fill(ACCEPTED);
    accepts[ACCEPTED as usize] = true;
    for (state, &block) in blocks.iter().enumerate() {
        accepts[block as usize] = table.accepts[state];
        for (cell, &target) in next[block as usize * width..]
            .iter_mut()
            .zip(table.row(state))
        {
            *cell = blocks[target as usize];
        }
    }
    Table {
        width,
        next,
        accepts,
        start: blocks[table.start as usize],
    }
}
