//! Groups the code points that no rule tells apart, so that a table needs one column for them all.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Interner, Work};
use crate::unicode::CodePointSet;

/// A group of code points that every rule treats alike.
pub type Symbol = u32;

#[derive(Clone, Debug)]
pub struct Alphabet {
    /// The first code point of each interval; together they cover Unicode.
    starts: Vec<u32>,
    symbols: Vec<Symbol>,
    len: usize,
}

impl Alphabet {
    /// The smallest alphabet in which each set is made of whole symbols, and those symbols.
    pub(super) fn distinguishing(
        sets: &[Rc<CodePointSet>],
        work: &Work,
    ) -> (Self, Vec<Vec<Symbol>>) {
        let edges = sets
            .iter()
            .flat_map(|set| set.ranges())
            .flat_map(|&(first, last)| [first as u32, last as u32 + 1]);
        let mut starts: Vec<u32> = edges.chain([0]).collect();
        starts.sort_unstable();
        starts.dedup();

        let intervals_of = |set: &CodePointSet| -> Vec<usize> {
            if work.is_spent() {
                return Vec::new();
            }
            let index = |edge: u32| starts.partition_point(|&start| start < edge);
            let ranges = set.ranges().iter();
            let intervals: Vec<_> = ranges
                .flat_map(|&(first, last)| index(first as u32)..index(last as u32 + 1))
                .collect();
            work.spend(intervals.len());
            intervals
        };

        let mut groups = vec![0u32; starts.len()];
        let mut last_group = 0;
        for set in sets {
            let mut inside = FxHashMap::default();
            for interval in intervals_of(set) {
                groups[interval] = *inside.entry(groups[interval]).or_insert_with(|| {
                    last_group += 1;
                    last_group
                });
            }
        }
        let mut numbering = Interner::default();
        let symbols: Vec<Symbol> = groups
            .into_iter()
            .map(|group| numbering.intern(group))
            .collect();

        let symbols_of = |set: &Rc<CodePointSet>| {
            let mut of_set: Vec<Symbol> = intervals_of(set)
                .into_iter()
                .map(|interval| symbols[interval])
                .collect();
            of_set.sort_unstable();
            of_set.dedup();
            of_set
        };
        let symbols_of_sets = sets.iter().map(symbols_of).collect();
        (
            Self {
                starts,
                symbols,
                len: numbering.len(),
            },
            symbols_of_sets,
        )
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn symbol(&self, code_point: char) -> Symbol {
        self.symbols[self
            .starts
            .partition_point(|&start| start <= code_point as u32)
            - 1]
    }
}
