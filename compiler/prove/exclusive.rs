//! `exclusive-contexts`: no valid label meets two contexts of one mapping at one place.

use super::{Property, Prover, Witness};
use crate::automata::Work;
use crate::engine::stream::{Choices, Cursor, Demand, Reader};
use crate::engine::{Engine, Step};
use crate::search::{
    Detail, Machine, Move, PrefixEvaluator, RuleAssumptions, SearchResult, Side, Subject,
};
use crate::unicode::spell;

pub(super) const EXCLUDE_EACH_OTHER: &str =
    "make the contexts exclude each other, as `final` and `!final` do, or join them in one rule";

/// Two mappings of one member with one target.
type Twins = [Step; 2];

impl Prover<'_> {
    /// Looks only at the pairs of mappings that `wanted` accepts.
    pub(super) fn overlapping_contexts(
        &self,
        wanted: impl Fn(Twins) -> bool + Copy,
        work: &Work,
    ) -> SearchResult<Witness> {
        let engine = self.engine;
        let twins = move |member| twins(engine, member).filter(move |&pair| wanted(pair));
        if (0..engine.entries.len() as u32).all(|member| twins(member).next().is_none()) {
            return SearchResult::Nothing;
        }
        let machine = |abstraction: &_| Overlaps {
            evaluator: PrefixEvaluator::new(abstraction, 0, Detail::Validity),
            letters: &self.letters,
            choices: Choices::new(move |reader, member| ways(reader, twins(member))),
        };
        self.search(work).run(machine, |candidate| {
            self.confirm_overlap(&candidate.label, wanted)
        })
    }

    fn confirm_overlap(&self, label: &[char], wanted: impl Fn(Twins) -> bool) -> Option<Witness> {
        let steps = self.engine.possible_steps(label);
        let pair = steps.iter().find_map(|&first| {
            let pairs = twins(self.engine, first.member).filter(|&pair| wanted(pair));
            let place = |step| Step {
                start: first.start,
                ..step
            };
            pairs
                .map(|pair| pair.map(place))
                .find(|pair| pair[0] == first && steps.contains(&pair[1]))
        });
        let pair = pair.filter(|_| self.engine.accepts(label))?;
        let [first, second] = pair.map(|step| match step.context(self.engine) {
            Some(check) => format!("`{}`", self.engine.context_name(check)),
            None => "no context".into(),
        });
        let (start, source, target) = (
            pair[0].start,
            pair[0].source(self.engine),
            pair[0].target(self.engine),
        );
        let message = format!(
            "in {}, the mapping from {} to {} applies twice at position {}: with {first} and with {second}",
            spell(label),
            spell(source),
            spell(target),
            start + 1,
        );
        let mut witness = self.witness(Property::ExclusiveContexts, label, None, message);
        witness.culprit = Some(pair[1]);
        witness.advise(EXCLUDE_EACH_OTHER);
        self.point_at_step(&mut witness, pair[1], "this");
        self.point_at_step(&mut witness, pair[0], "this too");
        Some(witness)
    }
}

fn twins(engine: &Engine, member: u32) -> impl Iterator<Item = Twins> {
    let arrows = engine.arrows(member);
    let step = move |mapping: usize| Step::new(0, member, Some(mapping as u32));
    (0..arrows.len()).flat_map(move |first| {
        let others = (first + 1..arrows.len())
            .take_while(move |&second| arrows[second].target == arrows[first].target);
        others.map(move |second| [step(first), step(second)])
    })
}

/// A member is passed over, or taken as the place where two twins are both live.
fn ways<'e>(
    reader: &Reader<'e>,
    twins: impl Iterator<Item = Twins>,
) -> Vec<(Vec<Demand<'e>>, bool)> {
    let affordable = twins
        .inspect(|_| reader.work.spend(16))
        .take_while(|_| !reader.work.is_spent());
    let demands = |pair: Twins| pair.map(|step| reader.step(step)).concat();
    let both = affordable.map(|pair| (demands(pair), true));
    both.chain([(Vec::new(), false)]).collect()
}

struct Overlaps<'e> {
    evaluator: PrefixEvaluator<'e>,
    letters: &'e [char],
    choices: Choices<'e, bool>,
}

impl Machine for Overlaps<'_> {
    /// The label, a partition of it, and whether that has passed an overlap.
    type State = (Side, Cursor, bool);

    fn moves(&self) -> Vec<Move> {
        Move::letters(self.letters)
    }

    fn follow(
        &mut self,
        (before, cursor, overlapped): Self::State,
        number: usize,
        next: &mut Vec<Self::State>,
    ) {
        let letter = self.letters[number];
        let Some(side) = self.evaluator.read_label(before, &[letter]) else {
            return;
        };
        let behind = self.evaluator.behind(before);
        for (cursor, choice) in self.choices.advance(
            &mut self.evaluator.recognizer.reader,
            behind,
            cursor,
            letter,
        ) {
            let overlaps = choice == Some(true);
            if !(overlapped && overlaps) {
                next.push((side, cursor, overlapped || overlaps));
            }
        }
    }

    fn may_be_witness(
        &self,
        (side, cursor, overlapped): Self::State,
        assumed: &mut RuleAssumptions,
    ) -> bool {
        overlapped
            && self.evaluator.recognizer.reader.is_complete(cursor)
            && self
                .evaluator
                .disposition(side, Subject::Label, assumed)
                .is_some()
    }
}
