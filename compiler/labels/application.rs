//! The three steps of the Root Zone LGR overview, section 5.4.

use serde::Serialize;

use super::collisions::{Collisions, Side};
use super::list::Tally;
use super::rows::string;
use super::validity::{Validator, candidate_reason, reason_for};
use super::{Argument, LabelError, Zone};
use crate::engine::Scratch;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, VALID};
use crate::render::escape;

/// The answer of one step of an application, as `lgrc apply --format json` gives it.
/// It is displayed as a line for people.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// 1 for validity, 2 for collisions, and 3 for each candidate.
    pub step: u8,
    /// The label that is applied for.
    pub label: String,
    /// In step 3, the candidate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variant: Option<String>,
    /// Whether the step says yes.
    pub passed: bool,
    /// `None` for a candidate that is no variant, and where collisions are undecided.
    pub disposition: Option<String>,
    /// From step 2 on, the index label.
    pub index: Option<String>,
    /// The existing labels that collide with the label or candidate.
    pub collisions: Vec<String>,
    /// Why, for people. The wording may change.
    pub reason: String,
}

pub struct Procedure<'a> {
    /// The ruleset that the label is applied for under.
    pub element: &'a Zone,
    /// The one that gives index labels.
    pub common: &'a Zone,
    pub idna: bool,
    pub label: &'a Argument,
    pub candidates: &'a [Argument],
}

impl<'a> Procedure<'a> {
    /// `read_existing` is called only for a valid label. It gives `None` if there is no list.
    pub fn run<E: From<LabelError>>(
        &self,
        read_existing: impl FnOnce(&mut Collisions<'a>) -> Result<Option<Tally>, E>,
    ) -> Result<Vec<Step>, E> {
        let validity = self.validity();
        let (true, Ok(label)) = (validity.passed, &self.label.code_points) else {
            return Ok(vec![validity]);
        };
        let Some(index) = self.index(label) else {
            let reason = reason_for(&self.common.engine, label);
            let label = string(label);
            return Err(LabelError::NotInCommonLgr { label, reason }.into());
        };
        let mut collisions = Collisions::new(self.common);
        let all = std::iter::once(self.label).chain(self.candidates);
        collisions.extend(Side::New, all.flat_map(|given| &given.code_points));
        let tally = read_existing(&mut collisions)?;
        let existing = collisions.existing();

        let mut second = Step {
            step: 2,
            reason: match tally {
                Some(_) => format!("no existing label has its index label, {index}"),
                None => format!(
                    "its index label is {index}; without --against, it was compared with nothing"
                ),
            },
            ..validity.clone()
        };
        self.compare(&mut second, label, &existing);
        if second.passed && tally.is_some_and(|tally| tally.skipped() > 0) {
            (second.passed, second.disposition) = (false, None);
            second.reason =
                format!("its index label is {index}, but some existing labels cannot be read");
        }
        let candidates = if second.passed { self.candidates } else { &[] };
        let mut steps = vec![validity, second];
        for candidate in candidates {
            steps.push(self.allocation(label, candidate, &existing)?);
        }
        Ok(steps)
    }

    fn validity(&self) -> Step {
        let (mut validator, label) = (
            Validator::new(&self.element.engine, self.idna),
            self.label.read(),
        );
        let validity = validator.check(&label);
        Step {
            step: 1,
            label: self.label.name(),
            passed: [VALID, ALLOCATABLE, ACTIVATED].contains(&validity.disposition()),
            disposition: Some(validity.disposition().to_owned()),
            reason: validity.reason(),
            ..Step::default()
        }
    }

    fn allocation(
        &self,
        label: &[char],
        given: &Argument,
        existing: &[&str],
    ) -> Result<Step, LabelError> {
        let mut step = Step {
            step: 3,
            label: string(label),
            variant: Some(given.name()),
            ..Step::default()
        };
        let candidate = match &given.code_points {
            Ok(candidate) => candidate,
            Err(fault) => {
                step.reason = fault.to_string();
                return Ok(step);
            }
        };
        let element = &*self.element.engine;
        let derivations = element.candidate(label, candidate);
        let derivations = derivations.map_err(LabelError::too_much_work(label))?;
        let disposition = derivations.as_ref().and_then(|all| all.disposition());
        let disposition = disposition.map(|found| element.cascade.name(found));
        step.passed = matches!(disposition, Some(ALLOCATABLE | ACTIVATED));
        step.disposition = disposition.map(str::to_owned);
        step.reason = candidate_reason(element, label, candidate, derivations.as_ref());

        let (mut validator, read) = (Validator::new(element, self.idna), given.read());
        let as_a_label = validator.check(&read);
        if !as_a_label.is_valid() {
            let reason = as_a_label.reason();
            step.refuse(
                INVALID,
                format!("it is a variant, but not a valid label: {reason}"),
            );
        }
        // The index labels of variants should agree, but not every ruleset sees to that.
        self.compare(&mut step, candidate, existing);
        Ok(step)
    }

    fn compare(&self, step: &mut Step, label: &[char], existing: &[&str]) {
        step.index = self.index(label);
        let Some(index) = step.index.clone() else {
            return;
        };
        let index_of = |text: &str| self.index(&text.chars().collect::<Vec<_>>());
        let sharing = existing.iter().filter(|text| index_of(text) == step.index);
        step.collisions = sharing.map(|&text| text.to_owned()).collect();
        if !step.collisions.is_empty() {
            let names = step.collisions.join(", ");
            let reason =
                format!("it collides with the existing {names}, by the index label {index}");
            step.refuse(BLOCKED, reason);
        }
    }

    fn index(&self, label: &[char]) -> Option<String> {
        let common = &self.common.engine;
        common
            .index_label(label, &mut Scratch::default())
            .map(string)
    }
}

impl Step {
    /// The first ground for refusal stands.
    fn refuse(&mut self, disposition: &str, reason: String) {
        if std::mem::take(&mut self.passed) {
            (self.disposition, self.reason) = (Some(disposition.to_owned()), reason);
        }
    }
}

impl std::fmt::Display for Step {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let disposition = self.disposition.as_deref();
        let (topic, answer) = match self.step {
            1 => ("validity", disposition),
            2 if self.passed => ("collisions", Some("free")),
            2 => ("collisions", disposition.or(Some("undecided"))),
            _ => ("variants", disposition),
        };
        let name = self.variant.as_ref().unwrap_or(&self.label);
        let (number, answer) = (self.step, answer.unwrap_or("not a variant"));
        let line = format!(
            "step {number}, {topic}: {name} is {answer}; {}",
            self.reason
        );
        formatter.write_str(&escape(&line))
    }
}
