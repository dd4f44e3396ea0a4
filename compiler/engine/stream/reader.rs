//! Guesses, member by member, how a label is partitioned, and drops each guess that proves wrong.

use smallvec::SmallVec;

use super::{Obligations, PendingContexts, RuleStates, Snapshot};
use crate::automata::Work;
use crate::engine::{Check, Engine, Step};

/// One guess at a partition, as far as the label has been read. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cursor {
    /// Code points still to come of the member being read.
    pub unread: u32,
    pub obligations: Obligations,
}

/// That `text` comes next with all these contexts holding, or that it does not.
#[derive(Clone, Copy, Debug)]
pub struct Demand<'e> {
    pub text: &'e [char],
    pub contexts: &'e [Check],
    pub expected: bool,
}

pub struct Reader<'e> {
    pub engine: &'e Engine,
    pub work: &'e Work,
    /// What every context has seen of the label so far.
    pub behind: RuleStates<'e>,
    pub pending_contexts: PendingContexts<'e>,
}

impl<'e> Reader<'e> {
    /// A reader that can decide the contexts of `members` and of their mappings.
    pub fn new(engine: &'e Engine, members: impl Iterator<Item = u32>, work: &'e Work) -> Self {
        let checks = members.flat_map(|member| {
            let of_mappings = engine
                .arrows(member)
                .iter()
                .filter_map(|arrow| arrow.context);
            engine
                .entry(member)
                .contexts
                .iter()
                .copied()
                .chain(of_mappings)
        });
        let behind = RuleStates::new(engine, checks.map(|check| check.rule).collect(), work);
        Self {
            engine,
            work,
            behind,
            pending_contexts: PendingContexts::new(engine, work),
        }
    }

    /// That `member` comes next and its own contexts hold, or not.
    pub fn member(&self, member: u32, expected: bool) -> Demand<'e> {
        let entry = self.engine.entry(member);
        Demand {
            text: &entry.text,
            contexts: &entry.contexts,
            expected,
        }
    }

    /// That a mapping of `member`, which comes next, is live, or not.
    pub fn mapping(&self, member: u32, mapping: u32, expected: bool) -> Demand<'e> {
        let contexts = self.engine.arrows(member)[mapping as usize]
            .context
            .as_slice();
        Demand {
            text: &self.engine.entry(member).text,
            contexts,
            expected,
        }
    }

    /// `None` if what was read so far, which left `behind`, already rules the demand out.
    pub fn owe(&mut self, behind: Snapshot, demand: Demand<'e>) -> Option<Obligations> {
        self.work.spend(1);
        let state = |rule| {
            self.behind
                .state(behind, rule)
                .expect("the reader follows the contexts of its members")
        };
        self.pending_contexts.open(
            demand.text,
            demand
                .contexts
                .iter()
                .map(|&check| (check, state(check.rule))),
            demand.expected,
        )
    }

    /// That `step` can be taken here, beside what its member demands.
    pub fn step(&self, step: Step) -> Vec<Demand<'e>> {
        let member = step.member;
        match step.mapping {
            Some(mapping) => vec![self.mapping(member, mapping, true)],
            None => self
                .engine
                .reflexive_arrows(member)
                .map(|(mapping, _)| self.mapping(member, mapping, false))
                .collect(),
        }
    }

    /// The obligations of guessing that `member` comes next and that `further` demands are met.
    pub fn open(
        &mut self,
        behind: Snapshot,
        member: u32,
        further: Vec<Demand<'e>>,
    ) -> Option<Obligations> {
        let demands = [self.member(member, true)].into_iter().chain(further);
        let obligations: SmallVec<[Obligations; 4]> = demands
            .map(|demand| self.owe(behind, demand))
            .collect::<Option<_>>()?;
        self.pending_contexts.join_all(&obligations)
    }

    /// Whether the guess is right, if the label ends here.
    pub fn is_complete(&self, cursor: Cursor) -> bool {
        cursor.unread == 0 && self.pending_contexts.are_met(cursor.obligations)
    }
}
