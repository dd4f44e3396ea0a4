//! Finds the labels that share an index label, among millions.
//!
//! A label costs its own bytes and 16 more: index labels are not kept, only their hashes. The hash
//! just brings suspects together. Their index labels are then worked out again and compared.

use std::hash::BuildHasher;

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::rows::string;
use super::{List, census};
use crate::cli::outcome::CommandResult;
use crate::engine::{Engine, Scratch};
use crate::limits::LABEL_LENGTH;

const LENGTH_BITS: u32 = (4 * LABEL_LENGTH).ilog2() + 1;
/// The key of a label that collides with none.
const ALONE: u64 = u64::MAX;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Record {
    /// At first the hash of the index label; later the place of the first label of its group.
    key: u64,
    /// Where the label starts in the text, and in the low bits its length. Rises in input order.
    place: u64,
}

#[derive(Default)]
struct Store {
    text: String,
    records: Vec<Record>,
}

impl Store {
    fn push(&mut self, key: u64, label: &[char]) {
        let start = self.text.len();
        self.text.extend(label);
        let place = (start as u64) << LENGTH_BITS | (self.text.len() - start) as u64;
        self.records.push(Record { key, place });
    }

    fn end(&self) -> u64 {
        (self.text.len() as u64) << LENGTH_BITS
    }

    fn append(&mut self, later: Self) {
        let shift = self.end();
        let shifted = |own: &Record| Record {
            place: own.place + shift,
            ..*own
        };
        self.records.extend(later.records.iter().map(shifted));
        self.text += &later.text;
    }

    fn label(&self, record: &Record) -> &str {
        let (start, length) = (
            record.place >> LENGTH_BITS,
            record.place % (1 << LENGTH_BITS),
        );
        &self.text[start as usize..][..length as usize]
    }
}

pub struct Collisions<'e> {
    engine: &'e Engine,
    store: Store,
    /// The place from which on labels are existing ones.
    first_existing: u64,
}

/// Labels that share an index label, in input order.
pub struct Group<'a> {
    pub index: String,
    pub new: Vec<&'a str>,
    pub existing: Vec<&'a str>,
}

impl<'e> Collisions<'e> {
    pub fn new(engine: &'e Engine) -> Self {
        Self {
            engine,
            store: Store::default(),
            first_existing: u64::MAX,
        }
    }

    pub fn read_new(&mut self, list: List) -> CommandResult {
        self.read(list, |_| true)
    }

    /// After `read_new`. Keeps only what may collide with a new label, so the list may be any size.
    pub fn read_existing(&mut self, list: List) -> CommandResult {
        self.first_existing = self.store.end();
        let wanted: FxHashSet<u64> = self.store.records.iter().map(|own| own.key).collect();
        self.read(list, |key| wanted.contains(&key))
    }

    fn read(&mut self, list: List, is_wanted: impl Fn(u64) -> bool + Sync) -> CommandResult {
        let keep = |store: &mut Store, label: &[char], index: &[char]| {
            let key = FxBuildHasher.hash_one(index);
            if is_wanted(key) {
                store.push(key, label);
            }
        };
        census::take(self.engine, list, keep, |batch| self.store.append(batch))
    }

    /// Once all is read. Gives the number of lines that repeat a label of their own list.
    pub fn settle(&mut self) -> usize {
        let mut records = std::mem::take(&mut self.store.records);
        records.par_sort_unstable();
        let suspects = records.par_chunk_by_mut(|left, right| left.key == right.key);
        let repeats =
            suspects.map_init(Scratch::default, |scratch, own| self.regroup(own, scratch));
        let repeats = repeats.sum();
        records.retain(|record| record.key != ALONE);
        records.par_sort_unstable();
        self.store.records = records;
        repeats
    }

    /// After `settle`: the groups that have a new label, in the order of their first labels.
    pub fn groups(&self) -> impl Iterator<Item = Group<'_>> {
        let mut scratch = Scratch::default();
        let groups = self
            .store
            .records
            .chunk_by(|left, right| left.key == right.key);
        groups.map(move |group| {
            let (new, existing) =
                group.split_at(group.partition_point(|own| !self.is_existing(own)));
            let labels =
                |records: &[Record]| records.iter().map(|own| self.store.label(own)).collect();
            Group {
                index: self.index(&group[0], &mut scratch),
                new: labels(new),
                existing: labels(existing),
            }
        })
    }

    /// Gives each of `suspects` the key of its true group, and counts the repeats among them.
    fn regroup(&self, suspects: &mut [Record], scratch: &mut Scratch) -> usize {
        suspects.iter_mut().for_each(|record| record.key = ALONE);
        if suspects.len() == 1 {
            return 0;
        }
        let (total, mut seen) = (suspects.len(), FxHashSet::default());
        let mut distinct: Vec<_> = (suspects.iter_mut())
            .filter(|record| seen.insert((self.is_existing(record), self.store.label(record))))
            .map(|record| (self.index(record, scratch), record))
            .collect();
        distinct.sort_unstable();
        for group in distinct.chunk_by_mut(|left, right| left.0 == right.0) {
            let first = *group[0].1;
            if group.len() > 1 && !self.is_existing(&first) {
                group
                    .iter_mut()
                    .for_each(|(_, record)| record.key = first.place);
            }
        }
        total - distinct.len()
    }

    fn is_existing(&self, record: &Record) -> bool {
        record.place >= self.first_existing
    }

    fn index(&self, record: &Record, scratch: &mut Scratch) -> String {
        let label: Vec<char> = self.store.label(record).chars().collect();
        string(self.engine.index_label(&label, scratch).unwrap_or_default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Mapping, Member, Ruleset};

    #[test]
    fn equal_hashes_alone_make_no_collision() {
        let member = |own: char, target: char| Member {
            text: [own].into_iter().collect(),
            mappings: vec![Mapping {
                target: [target].into_iter().collect(),
                ..Mapping::default()
            }],
            ..Member::default()
        };
        let ruleset = Ruleset {
            members: vec![member('a', 'c'), member('b', 'b'), member('c', 'a')],
            ..Ruleset::default()
        };
        let engine = Engine::compile(&ruleset, None).unwrap();
        let mut collisions = Collisions::new(&engine);
        for label in ['c', 'b', 'a', 'b'] {
            collisions.store.push(7, &[label]);
        }
        assert_eq!(collisions.settle(), 1);
        let groups: Vec<_> = collisions
            .groups()
            .map(|own| (own.index, own.new))
            .collect();
        assert_eq!(groups, [("a".to_owned(), vec!["c", "a"])]);
    }
}
