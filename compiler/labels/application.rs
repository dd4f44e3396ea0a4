//! The three steps of the Root Zone LGR overview, section 5.4.

use std::fmt;

use serde::Serialize;

use super::collisions::{Collision, Collisions, Links};
use super::list::Tally;
use super::rows::string;
use super::validity::{Validator, candidate_reason, reason_for};
use super::zone::is_accepted;
use super::{Argument, LabelError, Side, Zone};
use crate::engine::{Engine, Scratch};
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID};
use crate::render::{count, escape, json_line};

/// The sentence for people names so many of the labels that collide.
const MOST_NAMED: usize = 3;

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
    /// Whether it says neither yes nor no, since not all existing labels could be compared.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub undecided: bool,
    /// `None` for a candidate that is no variant, and where the step is undecided.
    pub disposition: Option<String>,
    /// From step 2 on, the index label.
    pub index: Option<String>,
    /// The existing labels that collide with the label or candidate.
    pub collisions: Vec<String>,
    /// For each of those, its full name in a list. Empty if none has one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) names: Vec<Option<String>>,
    /// For each of those, why it collides.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub reasons: Vec<Collision>,
    /// Why, for people. The wording may change.
    pub reason: String,
}

pub struct Procedure<'a> {
    /// Labels collide under any of its tables.
    pub zone: &'a Zone,
    /// The number of the table that the label is applied for under.
    pub element: usize,
    /// The number of the table that must know the label, and whose index labels are shown.
    pub common: usize,
    pub idna: bool,
    /// Whether there are existing labels to compare with, though they may be none.
    pub has_existing: bool,
    pub label: &'a Argument,
    pub candidates: &'a [Argument],
}

/// The steps that were taken, and the account of the list of existing labels.
pub struct Proceedings {
    pub steps: Vec<Step>,
    lines: Option<Tally>,
}

type Existing<'a> = [(&'a str, Option<String>)];

impl<'a> Procedure<'a> {
    /// `read_existing` is called only for a label that passes the first step.
    pub fn run<E: From<LabelError>>(
        &self,
        read_existing: impl FnOnce(&mut Collisions<'a>) -> Result<(), E>,
    ) -> Result<Proceedings, E> {
        let mut steps = vec![self.validity()];
        let (true, Ok(label)) = (steps[0].passed, &self.label.code_points) else {
            return Ok(Proceedings { steps, lines: None });
        };
        let Some(index) = self.index(label) else {
            let (label, reason) = (string(label), reason_for(self.table(self.common), label));
            return Err(LabelError::NotInCommonLgr { label, reason }.into());
        };
        let mut collisions = Collisions::new(self.zone);
        let all = std::iter::once(self.label).chain(self.candidates);
        collisions.extend(Side::New, all.flat_map(|given| &given.code_points));
        read_existing(&mut collisions)?;
        let (existing, lines) = (collisions.existing(), collisions.tally(Side::Existing));

        let mut second = Step {
            step: 2,
            reason: match self.has_existing {
                true => format!("no existing label collides with it; its index label is {index}"),
                false => format!(
                    "its index label is {index}; without --against, it was compared with nothing"
                ),
            },
            ..steps[0].clone()
        };
        self.compare(&mut second, label, &existing);
        if let skipped @ 1.. = lines.map_or(0, Tally::skipped) {
            let lines = count(skipped, "line");
            second.leave_open(format!("{lines} of the existing labels could not be read"));
        }
        let candidates = if second.passed { self.candidates } else { &[] };
        steps.push(second);
        for candidate in candidates {
            steps.push(self.allocation(label, candidate, &existing)?);
        }
        let lines = lines.cloned();
        Ok(Proceedings { steps, lines })
    }

    fn table(&self, number: usize) -> &Engine {
        &self.zone.tables[number].engine
    }

    fn validity(&self) -> Step {
        let mut validator = Validator::new(self.table(self.element), self.idna);
        let label = self.label.read();
        let validity = validator.check(&label);
        Step {
            step: 1,
            label: self.label.name(),
            passed: is_accepted(validity.disposition()),
            disposition: Some(validity.disposition().to_owned()),
            reason: validity.reason(),
            ..Step::default()
        }
    }

    fn allocation(
        &self,
        label: &[char],
        given: &Argument,
        existing: &Existing,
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
        let element = self.table(self.element);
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
            let reason = format!(
                "it is a variant, but not a valid label: {}",
                as_a_label.reason()
            );
            step.refuse(INVALID, reason);
        }
        // Collisions are not transitive, so a variant of a free label may be taken.
        self.compare(&mut step, candidate, existing);
        Ok(step)
    }

    fn compare(&self, step: &mut Step, label: &[char], existing: &Existing) {
        step.index = self.index(label);
        let (text, mut doubt) = (string(label), None);
        for (other, name) in existing {
            match Links::between(self.zone, &text, other) {
                Ok(None) => {}
                Ok(Some(collision)) => {
                    step.collisions.push((*other).to_owned());
                    step.names.push(name.clone());
                    step.reasons.push(collision);
                }
                Err(error) => _ = doubt.get_or_insert(error),
            }
        }
        if !step.collisions.is_empty() {
            step.refuse(BLOCKED, step.collisions_in_words());
        }
        if let Some(error) = doubt {
            step.leave_open(format!(
                "not all existing labels could be compared with it: {error}"
            ));
        }
        if step.names.iter().all(Option::is_none) {
            step.names.clear();
        }
    }

    fn index(&self, label: &[char]) -> Option<String> {
        let common = self.table(self.common);
        common
            .index_label(label, &mut Scratch::default())
            .map(string)
    }
}

impl Proceedings {
    /// A no from a list that was not read in full may not name all that collides.
    pub fn is_undecided(&self) -> bool {
        self.steps.iter().any(|step| step.undecided)
            || self.lines.as_ref().is_some_and(|lines| lines.skipped() > 0)
    }

    pub fn json(&self) -> String {
        #[derive(Serialize)]
        struct Row<'a> {
            #[serde(flatten)]
            step: &'a Step,
            #[serde(skip_serializing_if = "Option::is_none")]
            lines: Option<&'a Tally>,
        }
        let rows = self.steps.iter().map(|step| {
            let lines = self.lines.as_ref().filter(|_| step.step == 2);
            json_line(&Row { step, lines })
        });
        rows.collect()
    }
}

impl Step {
    /// The first ground for refusal stands.
    fn refuse(&mut self, disposition: &str, reason: String) {
        if std::mem::take(&mut self.passed) {
            (self.disposition, self.reason) = (Some(disposition.to_owned()), reason);
        }
    }

    /// Only a yes is in doubt.
    fn leave_open(&mut self, reason: String) {
        if std::mem::take(&mut self.passed) {
            (self.undecided, self.disposition, self.reason) = (true, None, reason);
        }
    }

    fn collisions_in_words(&self) -> String {
        let named = self.collisions.iter().zip(&self.names).zip(&self.reasons);
        let named = named.take(MOST_NAMED).map(|((label, name), reason)| {
            format!("the existing {} ({reason})", name.as_ref().unwrap_or(label))
        });
        let others = self.collisions.len().saturating_sub(MOST_NAMED);
        let parts: Vec<_> = named
            .chain((others > 0).then(|| count(others, "other")))
            .collect();
        format!("it collides with {}", parts.join(", and "))
    }
}

impl fmt::Display for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let topic = match self.step {
            1 => "validity",
            2 => "collisions",
            _ => "variants",
        };
        let answer = match self.disposition.as_deref() {
            _ if self.undecided => "undecided",
            _ if self.passed && self.step == 2 => "free",
            disposition => disposition.unwrap_or("not a variant"),
        };
        let (number, name) = (self.step, self.variant.as_ref().unwrap_or(&self.label));
        let line = format!(
            "step {number}, {topic}: {name} is {answer}; {}",
            self.reason
        );
        formatter.write_str(&escape(&line))
    }
}
