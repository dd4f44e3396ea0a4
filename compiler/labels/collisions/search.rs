//! From the labels of two lists to their groups.
//!
//! Index labels are not kept, only their hashes. A hash just brings labels together, whose index
//! labels are then worked out again and compared.

use rustc_hash::FxHashSet;

use super::Group;
use super::sieve::{Record, Side, Sieve, Sifted, Unindexed};
use super::store::{Place, Store};
use crate::engine::Scratch;
use crate::labels::Zone;
use crate::labels::list::Tally;
use crate::labels::rows::{RowFormat, string};

/// Labels are dealt by their hashes into so many parts, which threads can search on their own.
const SHARDS: usize = 64;

/// The labels that have been read so far.
pub struct Collisions<'z> {
    labels: Labels<'z>,
    shards: Vec<Vec<Record>>,
    unindexed: Unindexed,
}

struct Labels<'z> {
    zone: &'z Zone,
    store: Store,
    first_existing: Place,
}

/// A part of the search, which needs no other.
pub struct Shard<'a> {
    labels: &'a Labels<'a>,
    records: Vec<Record>,
    /// The first label of a group, and one of its labels.
    members: Vec<(Place, Place)>,
    repeats: usize,
}

/// The groups that have a new label.
pub struct Groups<'z> {
    labels: Labels<'z>,
    members: Vec<(Place, Place)>,
    /// How many lines repeat a label of the list that they are in.
    pub repeats: usize,
}

impl<'z> Collisions<'z> {
    pub fn new(zone: &'z Zone) -> Self {
        Self {
            labels: Labels {
                zone,
                store: Store::default(),
                first_existing: Place::MAX,
            },
            shards: vec![Vec::new(); SHARDS],
            unindexed: Unindexed::default(),
        }
    }

    /// Of existing labels it keeps only what may collide with a new one, so they may be any number.
    pub fn sieve(&mut self, side: Side) -> Sieve<'z> {
        let wanted = (side == Side::Existing).then(|| {
            self.labels.first_existing = self.labels.first_existing.min(self.labels.store.end());
            let records = self.shards.iter().flatten();
            records.map(|record| record.hash).collect()
        });
        let zone = self.labels.zone;
        Sieve { zone, wanted }
    }

    /// Batches come in the order of their list.
    pub fn append(&mut self, batch: Sifted) {
        let shift = self.labels.store.append(&batch.store);
        for Record { hash, place } in batch.records {
            let place = place + shift;
            self.shards[hash as usize % SHARDS].push(Record { hash, place });
        }
        self.unindexed.append(batch.unindexed);
    }

    /// For labels that come from no list.
    pub(crate) fn extend(&mut self, side: Side, labels: impl Iterator<Item = impl AsRef<[char]>>) {
        let (sieve, mut sifted) = (self.sieve(side), Sifted::default());
        let mut scratch = Scratch::default();
        for label in labels {
            sieve.add(&mut sifted, label.as_ref(), &mut scratch);
        }
        self.append(sifted);
    }

    /// What there is to say about the list that has just been read.
    pub fn take_notes(&mut self, list_name: &str, tally: &Tally) -> Vec<String> {
        let mut notes = std::mem::take(&mut self.unindexed).notes(list_name, tally.read());
        if tally.skipped() > 0 {
            notes.push(format!(
                "error: {list_name}: a line that is not read may hide a collision"
            ));
        }
        notes
    }

    /// The existing labels that were kept, each once, in the order of their list.
    pub(crate) fn existing(&self) -> Vec<&str> {
        let places = self.shards.iter().flatten().map(|record| record.place);
        let mut places: Vec<_> = places.filter(|&at| self.labels.is_existing(at)).collect();
        places.sort_unstable();
        self.labels.drop_repeats(&mut places);
        let labels = places.into_iter().map(|at| self.labels.store.label(at));
        labels.collect()
    }

    /// Once all is read. `run` calls [`Shard::search`] on each shard, on as many threads as it likes.
    pub fn groups(self, run: impl FnOnce(&mut [Shard])) -> Groups<'z> {
        let shard = |records| Shard {
            labels: &self.labels,
            records,
            members: Vec::new(),
            repeats: 0,
        };
        let mut shards: Vec<_> = self.shards.into_iter().map(shard).collect();
        run(&mut shards);
        let (mut members, mut repeats) = (Vec::new(), 0);
        for mut shard in shards {
            shard.search();
            members.append(&mut shard.members);
            repeats += shard.repeats;
        }
        members.sort_unstable();
        Groups {
            labels: self.labels,
            members,
            repeats,
        }
    }
}

impl Labels<'_> {
    fn is_existing(&self, place: Place) -> bool {
        place >= self.first_existing
    }

    fn drop_repeats(&self, places: &mut Vec<Place>) {
        let mut seen = FxHashSet::default();
        places.retain(|&place| seen.insert((self.is_existing(place), self.store.label(place))));
    }

    fn index(&self, place: Place, scratch: &mut Scratch) -> String {
        let label: Vec<char> = self.store.label(place).chars().collect();
        let engine = &self.zone.engine;
        string(engine.index_label(&label, scratch).unwrap_or_default())
    }
}

impl Shard<'_> {
    /// A second call finds nothing left to do.
    pub fn search(&mut self) {
        let (labels, mut scratch) = (self.labels, Scratch::default());
        let mut records = std::mem::take(&mut self.records);
        records.sort_unstable();
        let buckets = records.chunk_by(|left, right| left.hash == right.hash);
        for bucket in buckets.filter(|bucket| bucket.len() > 1) {
            let mut places: Vec<_> = bucket.iter().map(|record| record.place).collect();
            labels.drop_repeats(&mut places);
            self.repeats += bucket.len() - places.len();
            let indexed = places
                .iter()
                .map(|&at| (labels.index(at, &mut scratch), at));
            let mut indexed: Vec<_> = indexed.collect();
            indexed.sort_unstable();
            for group in indexed.chunk_by(|left, right| left.0 == right.0) {
                let first = group[0].1;
                if group.len() > 1 && !labels.is_existing(first) {
                    self.members
                        .extend(group.iter().map(|&(_, at)| (first, at)));
                }
            }
        }
    }
}

impl Groups<'_> {
    pub fn count(&self) -> usize {
        let firsts = self.members.iter().filter(|(first, place)| first == place);
        firsts.count()
    }

    /// The header, and then the rows of each group.
    pub fn rows(&self, format: RowFormat) -> impl Iterator<Item = String> {
        let rows = self.iter().map(move |group| group.render(format));
        std::iter::once(format.header(&Group::HEADINGS)).chain(rows)
    }

    /// In the order of their first labels.
    pub fn iter(&self) -> impl Iterator<Item = Group> {
        let (labels, mut scratch) = (&self.labels, Scratch::default());
        let text = |&(_, place): &(Place, Place)| labels.store.label(place).to_owned();
        let groups = self.members.chunk_by(|left, right| left.0 == right.0);
        groups.map(move |members| {
            let new = members.partition_point(|&(_, place)| !labels.is_existing(place));
            Group {
                index: labels.index(members[0].1, &mut scratch),
                labels: members.iter().map(text).collect(),
                existing: members[new..].iter().map(text).collect(),
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_hashes_alone_make_no_collision() {
        let engine = crate::Ruleset::from_text("char b\na ~ c").unwrap().engine();
        let zone = crate::Zone::new("", &engine.unwrap());
        let mut collisions = Collisions::new(&zone);
        let mut batch = Sifted::default();
        for label in ['c', 'b', 'a', 'b'] {
            let place = batch.store.push(&[label]);
            batch.records.push(Record { hash: 7, place });
        }
        collisions.append(batch);
        let groups = collisions.groups(|_| {});
        assert_eq!(groups.repeats, 1);
        let labels: Vec<_> = groups.iter().map(|group| group.labels).collect();
        assert_eq!(labels, [["c", "a"]]);
    }
}
