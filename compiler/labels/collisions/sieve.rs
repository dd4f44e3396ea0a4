//! Picks from a batch of a list the labels that may collide. Threads can share the work.

use std::hash::Hasher;

use rustc_hash::{FxHashSet, FxHasher};

use super::store::{Place, Store};
use crate::engine::Scratch;
use crate::labels::list::Entries;
use crate::labels::plain::beginning;
use crate::labels::rows::string;
use crate::labels::validity::reason_for;
use crate::labels::{Side, Zone};
use crate::render::count;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Record {
    /// Of the label's key.
    pub hash: u64,
    pub place: Place,
}

pub struct Sieve<'z> {
    pub zone: &'z Zone,
    pub(super) side: Side,
    /// The hashes of the new labels, while existing ones are read.
    pub(super) wanted: FxHashSet<u64>,
    /// What was taken for a header in the new list. Two lists with one header do not collide.
    pub(super) headers: Vec<String>,
}

/// What a sieve has kept of one batch.
#[derive(Default)]
pub struct Sifted {
    pub(super) store: Store,
    pub(super) records: Vec<Record>,
    pub(super) headers: Vec<String>,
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
            // The list's tally accounts for what cannot be read.
            let Ok(label) = entry.code_points else {
                continue;
            };
            if entry.is_header {
                let header = entry.input.to_lowercase();
                if self.headers.contains(&header) {
                    continue;
                }
                sifted.headers.push(header);
            }
            let written = entry.is_as_written.then_some(entry.input);
            let keep = |form: &[char], is_label: bool| {
                self.keep(
                    &mut sifted,
                    form,
                    written.filter(|_| is_label),
                    entry.full_name(),
                )
            };
            let has_index = self.zone.forms(label, self.side, &mut scratch, keep);
            if !has_index && !entry.is_header && !entry.is_skipped {
                sifted.unindexed.count += 1;
                sifted.unindexed.first.get_or_insert_with(|| {
                    let (line, name) = (entry.line.unwrap_or_default(), beginning(&entry.name()));
                    let reason = reason_for(&self.zone.first().engine, label);
                    format!("on line {line}, is `{name}`: {reason}")
                });
            }
        }
        sifted
    }

    /// `text` is `label` in UTF-8, where that is at hand.
    #[inline]
    pub(super) fn keep(
        &self,
        sifted: &mut Sifted,
        label: &[char],
        text: Option<&str>,
        full_name: Option<&str>,
    ) {
        let mut hasher = FxHasher::default();
        (self.zone.key_map()).spell(label, |code_point| hasher.write_u32(code_point.into()));
        let hash = hasher.finish();
        if self.side == Side::New || self.wanted.contains(&hash) {
            let place = match text {
                Some(text) => sifted.store.push(text, full_name),
                None => sifted.store.push(&string(label), full_name),
            };
            sifted.records.push(Record { hash, place });
        }
    }
}

impl Unindexed {
    pub fn append(&mut self, later: Self) {
        self.count += later.count;
        self.first = self.first.take().or(later.first);
    }

    pub fn notes(self, list_name: &str, total: usize) -> Vec<String> {
        let (part, total) = (self.count, count(total, "label"));
        self.first.map_or(Vec::new(), |first| {
            vec![
                format!(
                    "note: {list_name}: there is no index label for {part} of {total}, \
                     which can collide only with the same label"
                ),
                format!("  = the first, {first}"),
            ]
        })
    }
}
