//! Which names collide under one ruleset and not under the other.

use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use super::jobs::{Runner, in_parts};
use super::texts::Texts;
use crate::labels::{Links, Zone};

/// So many of the names that one comes to collide with are given.
const MOST_PARTNERS: usize = 100;

/// The groups that `collide` would report. A name is known by its number in the list.
pub struct Grouping {
    /// The first name of the group, for each name that is not alone.
    firsts: FxHashMap<usize, usize>,
    /// The names whose variants took too much work to follow.
    pub undecided: FxHashSet<String>,
}

impl Grouping {
    pub fn new(zone: &Zone, labels: &Texts, run: Runner) -> Self {
        let key_map = zone.key_map();
        let hashes = in_parts(0..labels.len(), run, |part| {
            let mut label = Vec::new();
            let hash = |number| {
                let mut hasher = FxHasher::default();
                label.splice(.., labels.get(number).chars());
                key_map.spell(&label, |code_point| hasher.write_u32(code_point.into()));
                (hasher.finish(), number)
            };
            part.map(hash).collect()
        });
        let mut hashes: Vec<_> = hashes.collect();
        hashes.sort_unstable();
        let buckets = hashes.chunk_by(|left, right| left.0 == right.0);
        let buckets: Vec<_> = buckets.filter(|bucket| bucket.len() > 1).collect();
        let link = |bucket: &&[(u64, usize)]| {
            let texts: Vec<_> = bucket
                .iter()
                .map(|&(_, number)| labels.get(number))
                .collect();
            let links = Links::among(zone, &texts);
            (links.firsts(), links.undecided())
        };
        let linked = in_parts(0..buckets.len(), run, |part| {
            buckets[part].iter().map(link).collect()
        });
        let (mut firsts, mut undecided) = (FxHashMap::default(), FxHashSet::default());
        for (bucket, (places, unfinished)) in buckets.iter().zip(linked) {
            firsts.extend(
                bucket
                    .iter()
                    .zip(places)
                    .map(|(&(_, number), first)| (number, bucket[first].1)),
            );
            undecided.extend(unfinished.into_iter().map(|(label, _)| label));
        }
        Self { firsts, undecided }
    }

    fn first(&self, name: usize) -> usize {
        self.firsts.get(&name).copied().unwrap_or(name)
    }
}

/// The groups of one grouping that another has in several parts.
pub struct Unions<'g> {
    groupings: [&'g Grouping; 2],
    /// By its first name: each name of the group after the first name of its part, sorted.
    groups: FxHashMap<usize, Vec<(usize, usize)>>,
}

impl<'g> Unions<'g> {
    pub fn new(joined: &'g Grouping, apart: &'g Grouping) -> Self {
        let mut groups: FxHashMap<usize, Vec<_>> = FxHashMap::default();
        for (&name, &first) in &joined.firsts {
            groups
                .entry(first)
                .or_default()
                .push((apart.first(name), name));
        }
        groups.retain(|_, group| group.iter().any(|&(part, _)| part != group[0].0));
        groups.values_mut().for_each(|group| group.sort_unstable());
        let groupings = [joined, apart];
        Self { groupings, groups }
    }

    /// How many names are in the other parts of this one's group, and the first of them.
    pub fn partners(&self, name: usize) -> Option<(usize, impl Iterator<Item = usize>)> {
        let [first, part] = self.groupings.map(|grouping| grouping.first(name));
        let group = self.groups.get(&first)?;
        let before = &group[..group.partition_point(|&(other, _)| other < part)];
        let after = &group[group.partition_point(|&(other, _)| other <= part)..];
        let partners = before.iter().chain(after).map(|&(_, partner)| partner);
        Some((before.len() + after.len(), partners.take(MOST_PARTNERS)))
    }
}
