//! From the labels of two lists to their groups. Keys are not kept, only their hashes.

use rustc_hash::FxHashSet;

use super::sieve::{Record, Sieve, Sifted, Unindexed};
use super::store::{Place, Store};
use super::{Groups, Links};
use crate::engine::{Scratch, TooMuchWork};
use crate::labels::list::Tally;
use crate::labels::{Side, Zone};

/// Labels are dealt by their hashes into so many parts, which threads can search apart.
const SHARDS: usize = 64;

/// The labels that have been read so far. All new ones are read before any existing one.
pub struct Collisions<'z> {
    labels: Labels<'z>,
    shards: Vec<Vec<Record>>,
    headers: Vec<String>,
    unindexed: Unindexed,
}

pub(super) struct Labels<'z> {
    pub zone: &'z Zone,
    pub store: Store,
    first_existing: Place,
    /// Of each list that was read.
    pub tallies: Vec<(Side, Tally)>,
}

/// A part of the search, which needs no other.
pub struct Shard<'a> {
    labels: &'a Labels<'a>,
    records: Vec<Record>,
    found: Found,
}

#[derive(Default)]
pub(super) struct Found {
    /// The first label of a group, and one of its labels.
    pub members: Vec<(Place, Place)>,
    pub undecided: Vec<(String, TooMuchWork)>,
    pub repeats: usize,
}

impl<'z> Collisions<'z> {
    pub fn new(zone: &'z Zone) -> Self {
        Self {
            labels: Labels {
                zone,
                store: Store::default(),
                first_existing: Place::MAX,
                tallies: Vec::new(),
            },
            shards: vec![Vec::new(); SHARDS],
            headers: Vec::new(),
            unindexed: Unindexed::default(),
        }
    }

    /// Of existing labels it keeps only what may collide with a new one, so they may be any number.
    pub fn sieve(&mut self, side: Side) -> Sieve<'z> {
        if side == Side::Existing {
            self.labels.first_existing = self.labels.first_existing.min(self.labels.store.end());
        }
        let records = self.shards.iter().flatten();
        Sieve {
            zone: self.labels.zone,
            side,
            wanted: records.map(|record| record.hash).collect(),
            headers: std::mem::take(&mut self.headers),
        }
    }

    /// Batches come in the order of their list.
    pub fn append(&mut self, batch: Sifted) {
        let shift = self.labels.store.append(&batch.store);
        for Record { hash, place } in batch.records {
            let place = place + shift;
            self.shards[hash as usize % SHARDS].push(Record { hash, place });
        }
        self.headers.extend(batch.headers);
        self.unindexed.append(batch.unindexed);
    }

    /// After the last batch of a list. Gives what there is to say about it.
    pub fn end_list(&mut self, side: Side, name: &str, tally: Tally) -> Vec<String> {
        let mut notes = std::mem::take(&mut self.unindexed).notes(name, tally.read());
        if tally.skipped() > 0 {
            notes.push(format!(
                "error: {name}: a line that is not read may hide a collision"
            ));
        }
        self.labels.tallies.push((side, tally));
        notes
    }

    /// For labels that come from no list.
    pub(crate) fn extend(&mut self, side: Side, labels: impl Iterator<Item = impl AsRef<[char]>>) {
        let (sieve, mut sifted) = (self.sieve(side), Sifted::default());
        let mut scratch = Scratch::default();
        for label in labels {
            let keep = |form: &[char], _| sieve.keep(&mut sifted, form, None, None);
            sieve.zone.forms(label.as_ref(), side, &mut scratch, keep);
        }
        self.append(sifted);
    }

    pub(crate) fn tally(&self, side: Side) -> Option<&Tally> {
        self.labels.tally(side)
    }

    /// The existing labels that were kept, each once and with its full name, in the order given.
    pub(crate) fn existing(&self) -> Vec<(&str, Option<String>)> {
        let places = self.shards.iter().flatten().map(|record| record.place);
        let mut places: Vec<_> = places.filter(|&at| self.labels.is_existing(at)).collect();
        places.sort_unstable();
        self.labels.drop_repeats(&mut places);
        let store = &self.labels.store;
        let named = |place| (store.label(place), store.full_name(place));
        places.into_iter().map(named).collect()
    }

    /// Once all is read. `run` may call [`Shard::search`] on the shards, on any number of threads.
    pub fn groups(self, run: impl FnOnce(&mut [Shard])) -> Groups<'z> {
        let shard = |records| Shard {
            labels: &self.labels,
            records,
            found: Found::default(),
        };
        let mut shards: Vec<_> = self.shards.into_iter().map(shard).collect();
        run(&mut shards);
        let mut all = Found::default();
        for mut shard in shards {
            shard.search();
            all.members.extend(shard.found.members);
            all.undecided.extend(shard.found.undecided);
            all.repeats += shard.found.repeats;
        }
        all.members.sort_unstable();
        all.undecided
            .sort_unstable_by(|left, right| left.0.cmp(&right.0));
        all.undecided.dedup_by(|left, right| left.0 == right.0);
        Groups {
            labels: self.labels,
            found: all,
        }
    }
}

impl Labels<'_> {
    pub fn is_existing(&self, place: Place) -> bool {
        place >= self.first_existing
    }

    pub fn tally(&self, side: Side) -> Option<&Tally> {
        let found = self.tallies.iter().find(|list| list.0 == side);
        found.map(|(_, tally)| tally)
    }

    fn drop_repeats(&self, places: &mut Vec<Place>) {
        let mut seen = FxHashSet::default();
        places.retain(|&place| seen.insert((self.is_existing(place), self.store.label(place))));
    }
}

impl Shard<'_> {
    /// A second call finds nothing left to do.
    pub fn search(&mut self) {
        let mut records = std::mem::take(&mut self.records);
        records.sort_unstable();
        let buckets = records.chunk_by(|left, right| left.hash == right.hash);
        for bucket in buckets.filter(|bucket| bucket.len() > 1) {
            let mut places: Vec<_> = bucket.iter().map(|record| record.place).collect();
            self.labels.drop_repeats(&mut places);
            self.found.repeats += bucket.len() - places.len();
            if places.len() > 1 {
                self.group(&places);
            }
        }
    }

    fn group(&mut self, places: &[Place]) {
        let labels = self.labels;
        let texts: Vec<_> = places.iter().map(|&at| labels.store.label(at)).collect();
        let links = Links::among(labels.zone, &texts);
        let firsts = links.firsts();
        let mut sizes = vec![0usize; places.len()];
        firsts.iter().for_each(|&first| sizes[first] += 1);
        for (first, &place) in firsts.into_iter().zip(places) {
            if sizes[first] > 1 && !labels.is_existing(places[first]) {
                self.found.members.push((places[first], place));
            }
        }
        self.found.undecided.extend(links.undecided());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_hashes_alone_make_no_collision() {
        let engine = crate::Ruleset::from_text("char a..c\na ~ c")
            .unwrap()
            .engine();
        let zone = crate::Zone::new("", &engine.unwrap());
        let mut collisions = Collisions::new(&zone);
        let mut batch = Sifted::default();
        for label in ["c", "b", "a", "b"] {
            let place = batch.store.push(label, None);
            batch.records.push(Record { hash: 7, place });
        }
        collisions.append(batch);
        let groups = collisions.groups(|_| {});
        assert_eq!(groups.repeats(), 1);
        let labels: Vec<_> = groups.iter().map(|group| group.labels).collect();
        assert_eq!(labels, [["c", "a"]]);
    }
}
