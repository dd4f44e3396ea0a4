//! Picks from a batch of a list the labels that may collide. Threads can share the work.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::store::{Place, Store};
use crate::engine::Scratch;
use crate::labels::Zone;
use crate::labels::list::Entries;
use crate::labels::plain::beginning;
use crate::labels::validity::Validator;
use crate::render::count;

/// Which list a label is from. All new labels are read before any existing one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    New,
    Existing,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Record {
    /// Labels that collide have the same.
    pub hash: u64,
    pub place: Place,
}

pub struct Sieve<'z> {
    pub(super) zone: &'z Zone,
    /// The hashes of the new labels, while existing ones are read.
    pub(super) wanted: Option<FxHashSet<u64>>,
}

/// What a sieve has kept of one batch.
#[derive(Default)]
pub struct Sifted {
    pub(super) store: Store,
    pub(super) records: Vec<Record>,
    pub(super) unindexed: Unindexed,
}

/// How many labels have no index label, and which was the first.
#[derive(Default)]
pub(super) struct Unindexed {
    count: usize,
    first: Option<String>,
}

impl Sieve<'_> {
    pub fn sift(&self, entries: &mut Entries) -> Sifted {
        let (mut sifted, mut scratch) = (Sifted::default(), Scratch::default());
        while let Some(entry) = entries.next() {
            let label = entry.code_points.as_deref();
            if !label.is_ok_and(|label| self.add(&mut sifted, label, &mut scratch)) {
                sifted.unindexed.count += 1;
                sifted.unindexed.first.get_or_insert_with(|| {
                    let (line, name) = (entry.line.unwrap_or_default(), beginning(&entry.name()));
                    let mut validator = Validator::new(&self.zone.engine, false);
                    let reason = validator.check(&entry.code_points).reason();
                    format!("on line {line}, is `{name}`: {reason}")
                });
            }
        }
        sifted
    }

    /// Gives whether `label` has an index label. It counts even if the ruleset would now refuse it:
    /// it is still taken.
    pub(super) fn add(&self, sifted: &mut Sifted, label: &[char], scratch: &mut Scratch) -> bool {
        if self.zone.ignores_ascii_case && label.iter().any(char::is_ascii_uppercase) {
            let lower_case: Vec<_> = label.iter().map(char::to_ascii_lowercase).collect();
            return self.add(sifted, &lower_case, scratch);
        }
        let Some(index) = self.zone.engine.index_label(label, scratch) else {
            return false;
        };
        let hash = FxBuildHasher.hash_one(index);
        if self.wanted.as_ref().is_none_or(|all| all.contains(&hash)) {
            let place = sifted.store.push(label);
            sifted.records.push(Record { hash, place });
        }
        true
    }
}

impl Unindexed {
    pub fn append(&mut self, later: Self) {
        self.count += later.count;
        self.first = self.first.take().or(later.first);
    }

    pub fn notes(self, list_name: &str, total: usize) -> Vec<String> {
        let (skipped, total) = (self.count, count(total, "label"));
        let cause = "which have no index label under this ruleset";
        self.first.map_or(Vec::new(), |first| {
            vec![
                format!("note: {list_name}: skipped {skipped} of {total}, {cause}"),
                format!("  = the first, {first}"),
            ]
        })
    }
}
