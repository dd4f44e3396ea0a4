//! The definition of a collision, applied to labels that share a key.
//!
//! Under any one table, two labels collide if they share an index label or either is a variant of
//! the other. No pair is tested as such. Index labels are matched by a hash table, and each label's
//! mappings are then followed through the other labels, sorted, as through a trie. A branch whose
//! labels are all joined to it already is passed over.

use std::cell::Cell;
use std::collections::hash_map::Entry;
use std::mem::take;

use rustc_hash::FxHashMap;

use super::reason::{Collision, Relation};
use crate::engine::{Disposition, Engine, Scratch, Selection, TooMuchWork};
use crate::labels::rows::string;
use crate::labels::{LabelError, Zone};
use crate::limits::VARIANT_WORK;
use crate::model::DisjointSets;

/// So many labels may be reached in vain, beyond one for each label that has been followed.
const SPARE_MISSES: usize = 64;

/// Which of some labels collide. A label is known by its number among them.
pub struct Links<'z> {
    zone: &'z Zone,
    labels: Sorted,
    /// Of ranks.
    sets: DisjointSets,
    /// For each rank, a later one such that all before that are in its set.
    run_ends: Vec<Cell<usize>>,
    /// How often mappings led to a label that is no variant after all.
    misses: usize,
    /// A spanning forest: enough collisions to connect each group.
    links: Vec<Link>,
    /// The ranks of the labels whose variants took too much work.
    unfinished: Vec<(usize, TooMuchWork)>,
}

/// Two labels by their ranks, and why they collide.
struct Link(usize, usize, Cause);

#[derive(Clone, Copy)]
enum Cause {
    SameLabel,
    Index {
        table: u32,
    },
    /// The second is a variant of the first.
    Variant {
        table: u32,
        disposition: Disposition,
    },
}

/// Labels in code point order. A label's place in that order is its rank.
struct Sorted {
    code_points: Vec<char>,
    /// Where each begins, and where the last ends.
    bounds: Vec<usize>,
    /// The rank of each label, in the order in which they were given.
    ranks: Vec<usize>,
}

/// A node of the trie: the ranks of the labels that share so many first code points.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Prefix {
    start: usize,
    length: usize,
    end: usize,
}

impl<'z> Links<'z> {
    pub fn among(zone: &'z Zone, labels: &[&str]) -> Self {
        let mut links = Self {
            zone,
            labels: Sorted::new(labels),
            sets: DisjointSets::new(labels.len()),
            run_ends: (1..=labels.len()).map(Cell::new).collect(),
            misses: 0,
            links: Vec::new(),
            unfinished: Vec::new(),
        };
        for rank in 1..labels.len() {
            if links.labels.get(rank - 1) == links.labels.get(rank) {
                links.join(rank - 1, rank, Cause::SameLabel);
            }
        }
        let tables = || (0..).zip(&zone.tables);
        tables().for_each(|(number, table)| links.join_by_index(number, &table.engine));
        tables().for_each(|(number, table)| links.join_variants(number, &table.engine));
        links
    }

    /// Whether two labels collide, and why.
    pub fn between(
        zone: &'z Zone,
        label: &str,
        other: &str,
    ) -> Result<Option<Collision>, LabelError> {
        let links = Self::among(zone, &[label, other]);
        match links.undecided().pop() {
            Some((label, cause)) => Err(LabelError::TooMuchWork { label, cause }),
            None => Ok(links.reasons().next()),
        }
    }

    /// For each label, the number of the first label of its group.
    pub fn firsts(&self) -> Vec<usize> {
        let mut firsts = vec![None; self.labels.len()];
        let first = |(number, &rank)| *firsts[self.sets.leader(rank)].get_or_insert(number);
        self.labels.ranks.iter().enumerate().map(first).collect()
    }

    /// The labels for which a work limit leaves it open whether they collide with further ones.
    pub fn undecided(&self) -> Vec<(String, TooMuchWork)> {
        let unfinished = self.unfinished.iter().filter(|_| !self.is_one_group());
        unfinished
            .map(|&(rank, cause)| (string(self.labels.get(rank)), cause))
            .collect()
    }

    pub fn reasons(&self) -> impl Iterator<Item = Collision> {
        let mut scratch = Scratch::default();
        self.links.iter().map(move |&Link(from, to, cause)| {
            let table = |number: u32| &self.zone.tables[number as usize];
            let label = self.labels.get(from);
            let relation = match cause {
                Cause::SameLabel => Relation::SameLabel,
                Cause::Index { table: number } => {
                    let index = table(number).engine.index_label(label, &mut scratch);
                    Relation::SharedIndex {
                        table: table(number).name.clone(),
                        index: string(index.unwrap_or_default()),
                    }
                }
                Cause::Variant {
                    table: number,
                    disposition,
                } => Relation::Variant {
                    table: table(number).name.clone(),
                    disposition: table(number).engine.cascade.name(disposition).to_owned(),
                },
            };
            Collision {
                label: string(label),
                other: string(self.labels.get(to)),
                relation,
            }
        })
    }

    fn is_one_group(&self) -> bool {
        self.links.len() + 1 >= self.labels.len()
    }

    fn are_joined(&self, one: usize, other: usize) -> bool {
        self.sets.leader(one) == self.sets.leader(other)
    }

    fn join(&mut self, from: usize, to: usize, cause: Cause) {
        if self.sets.join(from, to) {
            self.links.push(Link(from, to, cause));
        }
    }

    fn join_by_index(&mut self, table: u32, engine: &Engine) {
        let (mut firsts, mut scratch) = (FxHashMap::default(), Scratch::default());
        for number in 0..self.labels.len() {
            if self.is_one_group() {
                return;
            }
            let rank = self.labels.ranks[number];
            if let Some(index) = engine.index_label(self.labels.get(rank), &mut scratch) {
                match firsts.entry(string(index)) {
                    Entry::Occupied(first) => self.join(*first.get(), rank, Cause::Index { table }),
                    Entry::Vacant(place) => _ = place.insert(rank),
                }
            }
        }
    }

    fn join_variants(&mut self, table: u32, engine: &Engine) {
        let mut scratch = Scratch::default();
        self.misses = 0;
        for rank in 0..self.labels.len() {
            if self.is_one_group() {
                return;
            }
            if engine.is_valid(engine.evaluate(self.labels.get(rank), &mut scratch))
                && let Err(cause) = self.join_variants_of(rank, table, engine)
            {
                self.unfinished.push((rank, cause));
            }
        }
    }

    fn join_variants_of(
        &mut self,
        from: usize,
        table: u32,
        engine: &Engine,
    ) -> Result<(), TooMuchWork> {
        // Following mappings is cheap, but blind to the types and rules that make a variant invalid.
        // Where that matters much, the variant graph is worth its cost.
        let may_miss = |links: &Self| links.misses <= SPARE_MISSES + from;
        if may_miss(self) {
            for to in self.reached_by_mappings(from, engine)? {
                if may_miss(self) && !self.are_joined(from, to) {
                    let found = engine.candidate(self.labels.get(from), self.labels.get(to))?;
                    match found.and_then(|derivations| derivations.disposition()) {
                        Some(disposition) => {
                            self.join(from, to, Cause::Variant { table, disposition })
                        }
                        None => self.misses += 1,
                    }
                }
            }
        }
        if !may_miss(self) {
            for (to, disposition) in self.reached_by_graph(from, engine)? {
                self.join(from, to, Cause::Variant { table, disposition });
            }
        }
        Ok(())
    }

    /// The labels of other groups that the mappings of label `from` can spell.
    fn reached_by_mappings(&self, from: usize, engine: &Engine) -> Result<Vec<usize>, TooMuchWork> {
        let (label, work) = (self.labels.get(from), self.zone.budget.work(VARIANT_WORK));
        // What can have been written once the label is read up to each place.
        let mut written = vec![Vec::new(); label.len() + 1];
        written[0].push(self.labels.root());
        let steps = engine.possible_steps(label);
        for steps in steps.chunk_by(|left, right| left.start == right.start) {
            let mut prefixes = take(&mut written[steps[0].start]);
            prefixes.sort_unstable();
            prefixes.dedup();
            prefixes.retain(|prefix| self.leaves_group(from, prefix));
            work.charge(prefixes.len() * steps.len())?;
            for step in steps {
                let longer = |&prefix| self.labels.extend(prefix, step.target(engine));
                written[step.start + step.source(engine).len()]
                    .extend(prefixes.iter().filter_map(longer));
            }
        }
        let whole = written[label.len()].iter();
        let mut reached: Vec<_> = whole
            .filter_map(|&prefix| self.labels.rank_at(prefix))
            .collect();
        reached.sort_unstable();
        reached.dedup();
        Ok(reached)
    }

    /// The labels of other groups that are variants of label `from`, with their dispositions.
    fn reached_by_graph(
        &self,
        from: usize,
        engine: &Engine,
    ) -> Result<Vec<(usize, Disposition)>, TooMuchWork> {
        let (labels, budget) = (&self.labels, &self.zone.budget);
        let mut variants = engine.variants_within(labels.get(from), Selection::All, budget)?;
        variants.retain(labels.root(), |prefix, code_point| {
            let longer = labels.extend(prefix, &[code_point]);
            longer.filter(|longer| self.leaves_group(from, longer))
        })?;
        let ranked = variants.iter().filter_map(|(variant, disposition)| {
            let rank = labels.rank_at(labels.extend(labels.root(), &variant)?)?;
            Some((rank, disposition))
        });
        Ok(ranked.collect())
    }

    /// Whether some label of `prefix` is not yet joined to label `from`.
    fn leaves_group(&self, from: usize, prefix: &Prefix) -> bool {
        !self.are_joined(from, prefix.start) || self.run_end(prefix.start) < prefix.end
    }

    /// The first rank after `start` that is in another set. Sets only grow, so what is found is kept.
    fn run_end(&self, start: usize) -> usize {
        let mut end = self.run_ends[start].get();
        while end < self.labels.len() && self.are_joined(start, end) {
            end = self.run_ends[end].get();
        }
        let mut rank = start;
        while rank < end {
            rank = self.run_ends[rank].replace(end);
        }
        end
    }
}

impl Sorted {
    fn new(labels: &[&str]) -> Self {
        // UTF-8 sorts as its code points do.
        let mut order: Vec<_> = labels.iter().copied().zip(0..).collect();
        order.sort_unstable();
        let mut sorted = Self {
            code_points: Vec::new(),
            bounds: vec![0],
            ranks: vec![0; labels.len()],
        };
        for (rank, (label, number)) in order.into_iter().enumerate() {
            sorted.code_points.extend(label.chars());
            sorted.bounds.push(sorted.code_points.len());
            sorted.ranks[number] = rank;
        }
        sorted
    }

    fn len(&self) -> usize {
        self.ranks.len()
    }

    fn get(&self, rank: usize) -> &[char] {
        &self.code_points[self.bounds[rank]..self.bounds[rank + 1]]
    }

    fn root(&self) -> Prefix {
        Prefix {
            start: 0,
            length: 0,
            end: self.len(),
        }
    }

    /// The label that is `prefix` and no more, if there is one.
    fn rank_at(&self, prefix: Prefix) -> Option<usize> {
        Some(prefix.start).filter(|&rank| self.get(rank).len() == prefix.length)
    }

    /// The labels of `prefix` that go on with `text`, if there are any.
    fn extend(&self, prefix: Prefix, text: &[char]) -> Option<Prefix> {
        let length = prefix.length + text.len();
        let next = |rank| {
            let label = self.get(rank);
            &label[prefix.length..length.min(label.len())]
        };
        let start = first_rank(prefix.start, prefix.end, |rank| next(rank) >= text);
        let end = first_rank(start, prefix.end, |rank| next(rank) > text);
        (start < end).then_some(Prefix { start, length, end })
    }
}

/// The first rank from `start` on that `is_past`, or else `end`. Often it is one of the two.
fn first_rank(mut start: usize, mut end: usize, is_past: impl Fn(usize) -> bool) -> usize {
    if start == end || is_past(start) {
        return start;
    }
    if !is_past(end - 1) {
        return end;
    }
    while start < end {
        let middle = start.midpoint(end);
        match is_past(middle) {
            true => end = middle,
            false => start = middle + 1,
        }
    }
    start
}
