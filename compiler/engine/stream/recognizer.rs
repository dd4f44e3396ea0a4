//! Eligibility by longest match, and a label's own types, as one deterministic automaton.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::{Cursor, Opening, Reader, Snapshot};
use crate::automata::Interner;
use crate::engine::{Effect, Standing, Standings};

/// A state of the `Recognizer`. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Progress(u32);

#[derive(Clone, PartialEq, Eq, Hash)]
struct Guesses {
    is_empty: bool,
    behind: Snapshot,
    /// They exclude one another: at the end of a label, at most one is right.
    open: SmallVec<[(Cursor, Standing); 2]>,
}

type Choice = (Opening, SmallVec<[Effect; 1]>);

pub struct Recognizer<'e> {
    pub reader: Reader<'e>,
    pub standings: Standings<'e>,
    states: Interner<Guesses>,
    /// By whether own types are followed, too.
    steps: FxHashMap<(Progress, char, bool), Option<Progress>>,
    choices: FxHashMap<(Snapshot, char, bool), Rc<[Choice]>>,
}

impl<'e> Recognizer<'e> {
    pub fn new(reader: Reader<'e>) -> Self {
        let start = Guesses {
            is_empty: true,
            behind: Snapshot::default(),
            open: smallvec![Default::default()],
        };
        Self {
            standings: Standings::new(&reader.engine.cascade),
            reader,
            states: Interner::starting_with(start),
            steps: FxHashMap::default(),
            choices: FxHashMap::default(),
        }
    }

    /// `None` once no continuation is eligible. A label read `with_types` has its own standing
    /// followed, which a variant does not need.
    pub fn step(
        &mut self,
        progress: Progress,
        code_point: char,
        with_types: bool,
    ) -> Option<Progress> {
        if let Some(&next) = self.steps.get(&(progress, code_point, with_types)) {
            return next;
        }
        let next = self.advance(progress, code_point, with_types);
        self.steps.insert((progress, code_point, with_types), next);
        next
    }

    pub fn read(
        &mut self,
        progress: Progress,
        text: &[char],
        with_types: bool,
    ) -> Option<Progress> {
        text.iter().try_fold(progress, |progress, &code_point| {
            self.step(progress, code_point, with_types)
        })
    }

    /// The label's own standing, if it ends here and is eligible.
    pub fn finish(&self, progress: Progress) -> Option<Standing> {
        let guesses = &self.states[progress.0];
        let right = guesses
            .open
            .iter()
            .find(|&&(cursor, _)| self.reader.is_complete(cursor));
        right
            .filter(|_| !guesses.is_empty)
            .map(|&(_, standing)| standing)
    }

    /// The standings that the label may have so far.
    pub fn standings_so_far(&self, progress: Progress) -> impl Iterator<Item = Standing> {
        self.states[progress.0]
            .open
            .iter()
            .map(|&(_, standing)| standing)
    }

    pub fn behind(&self, progress: Progress) -> Snapshot {
        self.states[progress.0].behind
    }

    fn advance(
        &mut self,
        progress: Progress,
        code_point: char,
        with_types: bool,
    ) -> Option<Progress> {
        let Guesses {
            behind,
            open: before,
            ..
        } = self.states[progress.0].clone();
        let mut open: SmallVec<[_; 2]> = SmallVec::new();
        for (cursor, standing) in before {
            if cursor.unread > 0 {
                open.extend(
                    self.reader
                        .step(cursor, code_point)
                        .map(|cursor| (cursor, standing)),
                );
                continue;
            }
            for (opening, effects) in self.choices(behind, code_point, with_types).iter() {
                let cursor = self
                    .reader
                    .enter(cursor, *opening)
                    .and_then(|cursor| self.reader.step(cursor, code_point));
                let after = |standing, &effect| self.standings.after(standing, effect);
                open.extend(cursor.map(|cursor| (cursor, effects.iter().fold(standing, after))));
            }
        }
        open.sort_unstable();
        open.dedup();
        let behind = self.reader.behind.step(behind, code_point);
        (!open.is_empty()).then(|| {
            Progress(self.states.intern(Guesses {
                is_empty: false,
                behind,
                open,
            }))
        })
    }

    fn choices(&mut self, behind: Snapshot, code_point: char, with_types: bool) -> Rc<[Choice]> {
        if let Some(choices) = self.choices.get(&(behind, code_point, with_types)) {
            return choices.clone();
        }
        let mut choices = Vec::new();
        let members = self.reader.engine.members_from(code_point);
        for member in members.clone() {
            self.add_choices(behind, member, members.end, with_types, &mut choices);
        }
        self.choices
            .entry((behind, code_point, with_types))
            .or_insert(choices.into())
            .clone()
    }

    /// `member` is the longest match if none of its extensions, which follow it, is one. Each
    /// combination of live reflexive mappings makes a choice of its own.
    fn add_choices(
        &mut self,
        behind: Snapshot,
        member: u32,
        members_end: u32,
        with_types: bool,
        choices: &mut Vec<Choice>,
    ) {
        let reader = &mut self.reader;
        let engine = reader.engine;
        let text = &engine.entry(member).text;
        let longer = (member + 1..members_end)
            .take_while(|&other| engine.entry(other).text.starts_with(text));
        let longest: Vec<_> = longer.map(|other| reader.member(other, false)).collect();
        let arrows = engine.arrows(member);
        let reflexive =
            (0..arrows.len()).filter(|&mapping| with_types && arrows[mapping].target == *text);
        let mut combinations = vec![(longest, SmallVec::<[Effect; 1]>::new())];
        for mapping in reflexive {
            reader.work.spend(64 * combinations.len());
            if reader.work.is_spent() {
                return;
            }
            let mut dead = if arrows[mapping].context.is_some() {
                combinations.clone()
            } else {
                Vec::new()
            };
            dead.iter_mut()
                .for_each(|(demands, _)| demands.push(reader.mapping(member, mapping, false)));
            for (demands, effects) in &mut combinations {
                demands.push(reader.mapping(member, mapping, true));
                effects.push(arrows[mapping].effect);
            }
            combinations.append(&mut dead);
        }
        for (demands, mut effects) in combinations {
            if with_types && effects.is_empty() {
                effects.push(Effect::UNMAPPED);
            }
            choices.extend(
                reader
                    .open(behind, member, demands)
                    .map(|opening| (opening, effects)),
            );
        }
    }
}
