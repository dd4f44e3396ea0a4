//! Writes the index label of a label that is still being read, as far as it is certain.

use rustc_hash::FxHashMap;

use crate::automata::{Interner, Work};
use crate::engine::Engine;
use crate::engine::stream::{Choices, Cursor, Demand, Reader, Snapshot};
use crate::model::Text;

/// A candidate holds memory and is slow to move, so it weighs more than a step.
const CANDIDATE_WORK: usize = 4;

/// A state of the `Indexer`. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Draft(u32);

#[derive(Clone, Copy)]
pub enum NoIndex {
    NoPartition,
    /// The candidates have stayed apart for too long, or the work is spent.
    Lost,
}

/// A partition, and its index candidate beyond what all of them share.
type Candidate = (Cursor, Text);

pub struct Indexer<'e> {
    reader: Reader<'e>,
    lag: usize,
    choices: Choices<'e, &'e [char]>,
    drafts: Interner<(Snapshot, Vec<Candidate>)>,
    steps: FxHashMap<(Draft, char), Result<(Draft, Text), NoIndex>>,
}

impl<'e> Indexer<'e> {
    pub fn new(engine: &'e Engine, lag: usize, work: &'e Work) -> Self {
        Self {
            reader: Reader::new(engine, 0..engine.entries.len() as u32, work),
            lag,
            choices: Choices::new(lowest_targets),
            drafts: Interner::starting_with((Snapshot::default(), vec![Candidate::default()])),
            steps: FxHashMap::default(),
        }
    }

    /// The next state, and what is now certain.
    pub fn read(&mut self, mut draft: Draft, text: &[char]) -> Result<(Draft, Text), NoIndex> {
        let mut written = Text::new();
        for &code_point in text {
            if !self.steps.contains_key(&(draft, code_point)) {
                let next = self.advance(draft, code_point);
                self.steps.insert((draft, code_point), next);
            }
            let (next, certain) = self.steps[&(draft, code_point)]
                .as_ref()
                .map_err(|&cause| cause)?;
            draft = *next;
            written.extend_from_slice(certain);
        }
        Ok((draft, written))
    }

    /// The rest of the index label, if the label ends here and has one.
    pub fn finish(&self, draft: Draft) -> Option<&[char]> {
        let complete = self.drafts[draft.0]
            .1
            .iter()
            .filter(|&&(cursor, _)| self.reader.is_complete(cursor));
        complete.map(|(_, rest)| &rest[..]).min()
    }

    fn advance(&mut self, draft: Draft, code_point: char) -> Result<(Draft, Text), NoIndex> {
        let (behind, before) = self.drafts[draft.0].clone();
        let mut all: Vec<Candidate> = Vec::new();
        let work = self.reader.work;
        for (cursor, rest) in before.into_iter().take_while(|_| !work.is_spent()) {
            let moved = self
                .choices
                .advance(&mut self.reader, behind, cursor, code_point);
            for (cursor, lowest) in moved {
                all.push((cursor, [&rest, lowest.unwrap_or_default()].concat().into()));
            }
        }
        all.sort_unstable();
        all.dedup();
        work.charge(CANDIDATE_WORK * all.len() + all.len().pow(2) / 8)
            .map_err(|_| NoIndex::Lost)?;
        let mut kept = all.clone();
        kept.retain(|candidate| !all.iter().any(|other| self.beats(other, candidate)));

        let mut certain = kept.first().ok_or(NoIndex::NoPartition)?.1.clone();
        for (_, rest) in &kept {
            let pairs = certain.iter().zip(rest);
            let shared = pairs.take_while(|(left, right)| left == right).count();
            certain.truncate(shared);
        }
        for (_, rest) in &mut kept {
            *rest = rest[certain.len()..].into();
        }
        if kept.iter().any(|(_, rest)| rest.len() > self.lag) {
            return Err(NoIndex::Lost);
        }
        let behind = self.reader.behind.step(behind, code_point);
        Ok((Draft(self.drafts.intern((behind, kept))), certain))
    }

    /// Whether `winner` lives as long as `loser` does, and is lower whatever follows.
    fn beats(&self, (winner, low): &Candidate, (loser, high): &Candidate) -> bool {
        winner.unread == loser.unread
            && low < high
            && !high.starts_with(low)
            && self
                .reader
                .pending_contexts
                .includes(loser.obligations, winner.obligations)
    }
}

/// Each target below the member, on condition that it is live and the lower ones are not.
fn lowest_targets<'e>(reader: &Reader<'e>, member: u32) -> Vec<(Vec<Demand<'e>>, &'e [char])> {
    let text = &reader.engine.entry(member).text;
    let mut ways = Vec::new();
    let mut lower_are_dead = Vec::new();
    for (mapping, arrow) in (0..)
        .zip(reader.engine.arrows(member))
        .take_while(|(_, arrow)| arrow.target < *text)
    {
        reader.work.spend(lower_are_dead.len());
        let demands = lower_are_dead
            .iter()
            .copied()
            .chain([reader.mapping(member, mapping, true)]);
        ways.push((demands.collect(), &arrow.target[..]));
        if arrow.context.is_none() || reader.work.is_spent() {
            return ways;
        }
        lower_are_dead.push(reader.mapping(member, mapping, false));
    }
    ways.push((lower_are_dead, text));
    ways
}
