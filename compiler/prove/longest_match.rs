//! `longest-match`: every label that has a partition is also eligible.

use super::{Property, Prover, Witness, in_shorthand};
use crate::automata::Work;
use crate::engine::Cause;
use crate::engine::stream::{Choices, Cursor, Snapshot};
use crate::search::{
    Detail, Machine, Move, PrefixEvaluator, RuleAssumptions, SearchResult, Survivor,
};
use crate::unicode::spell;

impl Prover<'_> {
    pub(super) fn missed_partition(&self, work: &Work) -> SearchResult<Witness> {
        if self
            .engine
            .entries
            .iter()
            .all(|entry| entry.text.len() <= 1)
        {
            return SearchResult::Nothing;
        }
        let machine = |abstraction: &_| Partitions {
            evaluator: PrefixEvaluator::new(abstraction, 0, Detail::Validity),
            letters: &self.letters,
            choices: Choices::new(|_, _| vec![(Vec::new(), ())]),
        };
        self.search(work)
            .run(machine, |candidate| self.confirm_missed(&candidate.label))
    }

    fn confirm_missed(&self, label: &[char]) -> Option<Witness> {
        let verdict = self.engine.verdict(label);
        if matches!(verdict.cause, Cause::Action(_)) {
            return None;
        }
        let kept = self.engine.derivations(label, label).ok()?.iter().next()?;
        let message = format!(
            "{} divides into {}, yet it is invalid: after the longest match, {}",
            spell(label),
            self.engine.in_braces(&kept.steps),
            self.engine.reason(label, verdict),
        );
        let mut witness = self.witness(Property::LongestMatch, label, None, message);
        let segments = self.engine.segments(label);
        let mut side_by_side = segments.iter().zip(&kept.steps);
        if let Some((greedy, _)) = side_by_side.find(|(taken, step)| taken.member != step.member) {
            let sequence = &self.engine.entry(greedy.member).text;
            witness.advise(format!(
        "the longest match takes {} and never goes back: give that sequence a context that fails here, or add a longer one, such as `char {}`",
        spell(sequence),
        in_shorthand(self.ruleset, &label[greedy.start..]),
    ));
        }
        for segment in segments {
            let member = &self.ruleset.members[segment.member as usize];
            if member.text.len() > 1 {
                witness.point(
                    member.span,
                    format!("the longest match takes {}", spell(&member.text)),
                );
            }
        }
        self.point_at_derivation(&mut witness, &kept, "the other partition");
        if let Cause::Context { check, .. } = verdict.cause {
            self.point_at_rule(&mut witness, check);
        }
        Some(witness)
    }
}

struct Partitions<'e> {
    evaluator: PrefixEvaluator<'e>,
    letters: &'e [char],
    choices: Choices<'e, ()>,
}

impl Machine for Partitions<'_> {
    /// The longest match, and any partition with what the contexts have seen.
    type State = (Survivor, Cursor, Snapshot);

    fn moves(&self) -> Vec<Move> {
        Move::letters(self.letters)
    }

    fn follow(
        &mut self,
        (longest, cursor, behind): Self::State,
        number: usize,
        next: &mut Vec<Self::State>,
    ) {
        let letter = self.letters[number];
        let longest = Survivor(
            longest
                .0
                .and_then(|side| self.evaluator.read_variant(side, &[letter])),
        );
        let reader = &mut self.evaluator.recognizer.reader;
        let cursors = self.choices.advance(reader, behind, cursor, letter);
        next.extend(
            cursors
                .into_iter()
                .map(|(cursor, _)| (longest, cursor, reader.behind.step(behind, letter))),
        );
    }

    fn may_be_witness(&self, (longest, cursor, _): Self::State, _: &mut RuleAssumptions) -> bool {
        self.evaluator.recognizer.reader.is_complete(cursor)
            && !longest
                .0
                .is_some_and(|side| self.evaluator.is_eligible(side))
    }
}
