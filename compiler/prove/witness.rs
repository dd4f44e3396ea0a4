//! A label that breaks a property, with the lines of the source that are to blame.

use serde::Serialize;

use super::{Property, Prover};
use crate::diagnostic::{Code, Diagnostic, Place};
use crate::engine::{Cause, Check, Derivation, Derivations, Step};
use crate::model::Ruleset;
use crate::search::CandidateWitness;
use crate::shorthand::print;
use crate::source::Span;
use crate::unicode::{code_points, spell};

/// How a label comes by its index label.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Partition {
    /// The label.
    pub label: String,
    /// The members of its partition that sorts lowest. Empty if it has no partition.
    pub members: Vec<String>,
    /// What they become.
    pub index: Option<String>,
}

/// A text as it must be written in that ruleset's source, where a bare letter may be a placeholder.
pub fn in_shorthand(ruleset: &Ruleset, text: &[char]) -> String {
    let is_bound = text
        .iter()
        .any(|letter| ruleset.authoring.placeholders.contains(letter));
    match (is_bound, text) {
        (false, _) => print::text(text),
        (true, [_]) => code_points(text),
        (true, _) => format!("{{{}}}", code_points(text)),
    }
}

#[derive(Debug, Default)]
pub struct Witness {
    pub label: Vec<char>,
    pub variant: Option<Vec<char>>,
    /// The part of the label whose repetition raises the number of allocatable variants.
    pub repeat: Option<Vec<char>>,
    pub message: String,
    /// A line of shorthand that fails until the fault is mended.
    pub test: String,
    /// Whether that line belongs in the Common LGR.
    pub(super) tests_common: bool,
    /// The cause, and then what to do about it.
    pub help: Vec<String>,
    /// Of the label and the variant, where index labels are in question.
    pub partitions: Vec<Partition>,
    /// For a duplicate: whether its ways agree in disposition, and no collision is missed.
    pub is_harmless: Option<bool>,
    /// The first is the most to blame.
    pub places: Vec<Place>,
    /// Where the member is listed whose context the help says to change, if it does.
    pub member_to_change: Option<Span>,
    /// The mapping whose context is at fault, where there is one.
    pub(super) culprit: Option<Step>,
}

impl Witness {
    pub fn diagnostic(&self, code: Code) -> Diagnostic {
        let mut diagnostic = Diagnostic::error(code, Span::default(), &self.message);
        if let Some((first, rest)) = self.places.split_first() {
            (diagnostic.place, diagnostic.related) = (first.clone(), rest.to_vec());
        }
        diagnostic.help = self.help.clone();
        let file = if self.tests_common {
            " into the Common LGR"
        } else {
            ""
        };
        diagnostic.help(format!(
            "paste this line{file}, which fails until that is mended: {}",
            self.test
        ))
    }

    pub(super) fn advise(&mut self, help: impl Into<String>) {
        self.help.push(help.into());
    }

    /// Says something of a place, unless that has been said there already.
    pub(super) fn point(&mut self, span: Span, message: String) {
        let place = Place { span, message };
        if !self.places.contains(&place) {
            self.places.push(place);
        }
    }
}

impl Prover<'_> {
    /// What the engine finds for a candidate whose variant should be one.
    pub(super) fn replay(&self, candidate: &CandidateWitness) -> Option<Derivations> {
        self.engine
            .candidate(&candidate.label, &candidate.variant)
            .ok()?
    }

    pub(super) fn disposition_of(&self, derivation: &Derivation) -> &str {
        self.engine.cascade.name(derivation.verdict.disposition)
    }

    /// A witness whose test asks that the label satisfy `property`.
    pub(super) fn witness(
        &self,
        property: Property,
        label: &[char],
        variant: Option<&[char]>,
        message: String,
    ) -> Witness {
        Witness {
            label: label.to_vec(),
            variant: variant.map(<[char]>::to_vec),
            message,
            test: format!(
                "test {} satisfies {}",
                in_shorthand(self.ruleset, label),
                property.as_str()
            ),
            ..Witness::default()
        }
    }

    /// `test FIRST ~ SECOND`, or with another sign between them.
    pub(super) fn test_of_pair(&self, labels: [&[char]; 2], sign: &str) -> String {
        let [first, second] = labels.map(|label| in_shorthand(self.ruleset, label));
        format!("test {first} {sign} {second}")
    }

    /// Shows how each label comes by its index label.
    pub(super) fn show_partitions(&self, witness: &mut Witness, labels: [&[char]; 2]) {
        let engine = self.indexing();
        for label in labels {
            let steps = engine.lowest_partition(label);
            let index = steps.as_ref().map(|steps| engine.written_by(steps));
            witness.advise(match steps.as_ref().zip(index.as_ref()) {
                Some((steps, index)) => format!(
                    "{} has the index label {}, from the partition {}",
                    spell(label),
                    spell(index),
                    engine.in_braces(steps)
                ),
                None => format!("{} has no partition, and so no index label", spell(label)),
            });
            let members = steps
                .iter()
                .flatten()
                .map(|step| String::from_iter(step.source(engine)));
            witness.partitions.push(Partition {
                label: label.iter().collect(),
                members: members.collect(),
                index: index.map(String::from_iter),
            });
        }
    }

    /// Points at the step's mapping and its context, or at its member if it has no mapping.
    pub(super) fn point_at_step(&self, witness: &mut Witness, step: Step, role: &str) {
        let member = &self.ruleset.members[step.member as usize];
        let (source, target) = (
            spell(step.source(self.engine)),
            spell(step.target(self.engine)),
        );
        match step.mapping {
            Some(mapping) => witness.point(
                member.mappings[mapping as usize].span,
                format!("{role} maps {source} to {target}"),
            ),
            None => witness.point(member.span, format!("{role} keeps {source}")),
        }
        if let Some(check) = step.context(self.engine) {
            self.point_at_rule(witness, check);
        }
    }

    /// Points at the steps that change something or take a sequence.
    pub(super) fn point_at_derivation(
        &self,
        witness: &mut Witness,
        derivation: &Derivation,
        role: &str,
    ) {
        for &step in &derivation.steps {
            let source = step.source(self.engine);
            let is_conditional = step.context(self.engine).is_some();
            if source.len() > 1 || source != step.target(self.engine) || is_conditional {
                self.point_at_step(witness, step, role);
            }
        }
    }

    pub(super) fn point_at_rule(&self, witness: &mut Witness, check: Check) {
        let name = self.engine.rule_name(check);
        if let Some(rule) = self.ruleset.definitions_by_name().get(name) {
            witness.point(rule.span, format!("the rule `{name}`"));
        }
    }

    pub(super) fn point_at_action(
        &self,
        witness: &mut Witness,
        derivation: &Derivation,
        role: &str,
    ) {
        if let Cause::Action(number) = derivation.verdict.cause
            && let Some(action) = self.ruleset.actions.get(number)
        {
            witness.point(
                action.span,
                format!("this makes {role} `{}`", self.disposition_of(derivation)),
            );
        }
    }
}
