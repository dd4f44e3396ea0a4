//! A label that breaks a property, with the lines of the source that are to blame.

use super::Prover;
use crate::diagnostic::{Code, Diagnostic, Place};
use crate::engine::{Cause, Check, Derivation, Derivations, Step};
use crate::model::{Name, Ruleset};
use crate::search::CandidateWitness;
use crate::shorthand::print;
use crate::source::Span;
use crate::unicode::{code_points, spell};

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
    /// A line of shorthand that states the finding, and passes for as long as it is so.
    pub test: String,
    pub advice: String,
    /// The first is the most to blame.
    pub places: Vec<Place>,
    /// The mapping whose context is at fault, where there is one.
    pub(super) culprit: Option<Step>,
}

impl Witness {
    pub fn diagnostic(&self, code: Code) -> Diagnostic {
        let mut diagnostic = Diagnostic::error(code, Span::default(), &self.message);
        if let Some((first, rest)) = self.places.split_first() {
            (diagnostic.place, diagnostic.related) = (first.clone(), rest.to_vec());
        }
        diagnostic
            .help(&self.advice)
            .help(format!("to see it again, paste this line: {}", self.test))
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

    pub(super) fn label_test(&self, label: &[char]) -> String {
        let disposition = self
            .engine
            .cascade
            .name(self.engine.verdict(label).disposition);
        format!(
            "test {} => {}",
            print::text(label),
            print::name(disposition)
        )
    }

    /// A witness of two labels, whose test states one derivation of the variant.
    pub(super) fn pair_witness(
        &self,
        label: &[char],
        variant: &[char],
        derivation: &Derivation,
    ) -> Witness {
        let kind = |kind: Option<&Name>| kind.map_or("-".into(), |kind| print::kind(kind));
        let types: Vec<String> = derivation
            .type_list(self.engine)
            .into_iter()
            .map(kind)
            .collect();
        let test = format!(
            "test {} --> {} : {} => {}",
            print::text(label),
            print::text(variant),
            types.join(" "),
            print::name(self.disposition_of(derivation)),
        );
        Witness {
            label: label.to_vec(),
            variant: Some(variant.to_vec()),
            test,
            ..Witness::default()
        }
    }

    /// The partition of a derivation, in the braces of RFC 8228 section 17.
    pub(super) fn partition(&self, derivation: &Derivation) -> String {
        let member = |step: &Step| {
            let source = step.source(self.engine);
            let text = if source.iter().all(char::is_ascii_graphic) {
                source.iter().collect()
            } else {
                code_points(source)
            };
            format!("{{{text}}}")
        };
        derivation.steps.iter().map(member).collect()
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
