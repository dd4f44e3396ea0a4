//! Why a label and its variant have different index labels, and what to do about it.
//!
//! The derivation cuts both labels into pieces that correspond. Either two such pieces have different
//! lowest forms, and a mapping is missing or its context fails; or all of them agree, and one label
//! has a second partition, which cuts across the pieces and sorts lower.

use super::{Prover, Witness, in_shorthand};
use crate::engine::{Check, Derivation, Engine, Step};
use crate::model::Condition;
use crate::shorthand::print;
use crate::unicode::spell;

/// A part of a label.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub label: &'a [char],
    pub start: usize,
    pub text: &'a [char],
}

impl Piece<'_> {
    fn member(self, engine: &Engine) -> Option<u32> {
        let is_whole = |&member: &u32| engine.entry(member).text.len() == self.text.len();
        engine.members_at(self.text).find(is_whole)
    }

    /// Its steps towards the index label: as one member if it can stand so, else a code point at a time.
    fn lowest_steps(self, engine: &Engine) -> Option<Vec<Step>> {
        let symbols = engine.symbols(self.label);
        let step = |piece: Piece| {
            let member = piece.member(engine)?;
            let stands = engine
                .failing_context(member, &symbols, piece.start)
                .is_none();
            stands.then(|| engine.lowest_step(member, &symbols, piece.start))
        };
        let parts = (self.start..).zip(self.text.chunks(1));
        step(self).map(|whole| vec![whole]).or_else(|| {
            parts
                .map(|(start, text)| {
                    step(Piece {
                        start,
                        text,
                        ..self
                    })
                })
                .collect()
        })
    }
}

impl<'e> Prover<'e> {
    /// Each step of the derivation, with its piece of the label and its piece of the variant.
    pub(super) fn pieces<'a>(
        &'a self,
        [label, variant]: [&'a [char]; 2],
        derivation: &Derivation,
    ) -> Vec<(Step, [Piece<'a>; 2])> {
        let mut written = 0;
        let pieces = |&step: &Step| {
            let source = Piece {
                label,
                start: step.start,
                text: step.source(self.engine),
            };
            let target = Piece {
                label: variant,
                start: written,
                text: step.target(self.engine),
            };
            written += target.text.len();
            (step, [source, target])
        };
        derivation.steps.iter().map(pieces).collect()
    }

    pub(super) fn advise_on_index(
        &self,
        witness: &mut Witness,
        labels: [&[char]; 2],
        derivation: &Derivation,
    ) {
        let indexing = self.indexing();
        if labels
            .iter()
            .any(|label| indexing.lowest_partition(label).is_none())
        {
            return witness.advise("the Common LGR lacks a member of this ruleset, or gives it a narrower context: make it again with `lgrc merge`");
        }
        let pieces = self.pieces(labels, derivation);
        // For each label: its steps, each with the number of its piece.
        let mut aligned = [Vec::new(), Vec::new()];
        for (number, &(step, ends)) in pieces.iter().enumerate() {
            let [Some(of_label), Some(of_variant)] = ends.map(|piece| piece.lowest_steps(indexing))
            else {
                return witness.advise(format!(
                    "{} and {} are variants, but one of them stands here only inside a longer sequence: give that sequence a mapping of its own",
                    spell(ends[0].text),
                    spell(ends[1].text),
                ));
            };
            let steps = [of_label, of_variant];
            let forms = steps.each_ref().map(|steps| indexing.written_by(steps));
            if forms[0] != forms[1] {
                let low = usize::from(forms[1] < forms[0]);
                let of_lowest = steps[low]
                    .first()
                    .and_then(|step| self.condition(indexing, step.context(indexing)));
                let context = self
                    .condition(self.engine, step.context(self.engine))
                    .or(of_lowest);
                return self.advise_linking(witness, indexing, ends[1 - low], &forms[low], context);
            }
            for (all, steps) in aligned.iter_mut().zip(steps) {
                all.extend(steps.into_iter().map(|step| (step, number)));
            }
        }

        let lowest = labels.map(|label| indexing.lowest_partition(label).unwrap_or_default());
        let low = usize::from(indexing.written_by(&lowest[1]) < indexing.written_by(&lowest[0]));
        let expected: Vec<Step> = aligned[low].iter().map(|&(step, _)| step).collect();
        witness.advise(format!(
            "the mappings are there: read as {}, {} gives {}. But it has a second partition, {}, which sorts lower",
            indexing.in_braces(&expected),
            spell(labels[low]),
            spell(&indexing.written_by(&expected)),
            indexing.in_braces(&lowest[low]),
        ));
        let mut side_by_side = lowest[low].iter().zip(&aligned[low]);
        let Some((&taken, &(meant, first))) =
            side_by_side.find(|(taken, (meant, _))| taken.member != meant.member)
        else {
            return;
        };
        let (text, length) = (taken.source(indexing), meant.source(indexing).len());
        if text.len() < length && self.common.is_none() {
            return self.advise_closing(witness, taken, meant);
        } else if text.len() < length {
            let rest = spell(&meant.source(indexing)[text.len()..]);
            return witness.advise(format!("give {} a context that fails before {rest}, and make the Common LGR again; without --common, `lgrc prove` writes the lines", spell(text)));
        }
        // A sequence spans several pieces, and what they become in the other label is none.
        let spanned = pieces[first..]
            .iter()
            .take_while(|(_, ends)| ends[low].start < taken.start + text.len());
        let [here, there] = [low, 1 - low].map(|side| {
            Vec::from_iter(
                spanned
                    .clone()
                    .flat_map(|(_, ends)| ends[side].text)
                    .copied(),
            )
        });
        if self.common.is_none() {
            self.point_at_step(witness, taken, "the second partition");
        }
        match here == text && here != there {
            true => {
                let piece = Piece { text: &there, ..pieces[first].1[1 - low] };
                let context = self.condition(indexing, taken.context(indexing));
                self.advise_linking(witness, indexing, piece, taken.target(indexing), context);
            }
            false => witness.advise(format!("the sequence {} overlaps its neighbours: give it or them a context, so that only one can stand here", spell(text))),
        }
    }

    pub(super) fn condition(&self, engine: &Engine, check: Option<Check>) -> Option<Condition> {
        check.map(|check| Condition {
            rule: engine.rule_name(check).into(),
            negated: check.negated,
        })
    }

    /// Advises how `piece` can be made to reach `target` in `engine`. Says nothing if it does.
    pub(super) fn advise_linking(
        &self,
        witness: &mut Witness,
        engine: &Engine,
        piece: Piece,
        target: &[char],
        context: Option<Condition>,
    ) {
        let is_here = std::ptr::eq(engine, self.engine);
        let place = if is_here { "" } else { " in the Common LGR" };
        let (from, to, label) = (spell(piece.text), spell(target), spell(piece.label));
        let [source, target_text] =
            [piece.text, target].map(|text| in_shorthand(self.ruleset, text));
        let line = format!(
            "{}{source} blocked--> {target_text}",
            print::context(context.as_ref())
        );
        if piece.text.is_empty() {
            return witness.advise(format!("no mapping can bring back {to} once it is dropped: map a sequence that holds it to the same sequence without it, and back"));
        }
        let Some(member) = piece.member(engine) else {
            witness.advise(format!(
                "{from} is no member{place}, so no mapping leads from it to {to}"
            ));
            // A ruleset with no `char` line has as members the ends of its mappings.
            if !(is_here && self.ruleset.authoring.is_sketch) {
                witness.advise(format!("add this line: char {source}"));
            }
            return witness.advise(format!("add this line: {line}"));
        };
        let symbols = engine.symbols(piece.label);
        let mut stated = (0..)
            .zip(engine.arrows(member))
            .filter(|(_, arrow)| arrow.target[..] == *target);
        let Some((mapping, arrow)) = stated.next() else {
            witness.advise(format!("no mapping leads from {from} to {to}{place}"));
            return witness.advise(format!("add this line: {line}"));
        };
        let is_live = engine
            .live_arrows(member, &symbols, piece.start)
            .any(|(_, live)| live.target[..] == *target);
        let of_mapping = arrow.context.filter(|_| !is_live);
        let Some(check) = engine
            .failing_context(member, &symbols, piece.start)
            .or(of_mapping)
        else {
            return;
        };
        witness.advise(format!(
            "the mapping from {from} to {to} is there{place}, but the context `{}` fails in {label}",
            engine.context_name(check)
        ));
        witness.advise(format!("make the rule `{}` treat both labels alike: whatever it names, it must name the variants of too", engine.rule_name(check)));
        if is_here {
            let step = Step {
                start: piece.start,
                member,
                mapping: Some(mapping),
            };
            self.point_at_step(witness, step, "the missing way");
            self.point_at_rule(witness, check);
        }
    }
}
