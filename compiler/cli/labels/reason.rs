//! A label's verdict under the ruleset and, if asked, the protocol; and why, in words.

use super::rows::{beginning, string};
use crate::cli::outcome::Failure;
use crate::engine::{Derivations, Disposition, Engine, Evaluation, Scratch, TooMuchWork};
use crate::label::{self, Abnormality, Unreadable, protocol};
use crate::labels::plain::DOTS;

pub struct Judge<'e> {
    engine: &'e Engine,
    idna: bool,
    scratch: Scratch,
}

pub struct Judgement<'a> {
    engine: &'a Engine,
    pub disposition: Disposition,
    /// `None` if the label is invalid.
    pub index: Option<&'a [char]>,
    ground: Ground<'a>,
}

enum Ground<'a> {
    Unreadable(&'a Unreadable),
    Ruleset(&'a [char], Evaluation),
    Protocol(&'a [char], String),
}

impl<'e> Judge<'e> {
    pub fn new(engine: &'e Engine, idna: bool) -> Self {
        Self {
            engine,
            idna,
            scratch: Scratch::default(),
        }
    }

    #[inline(always)]
    pub fn judge<'a>(&'a mut self, label: &'a Result<&[char], Unreadable>) -> Judgement<'a> {
        let engine = self.engine;
        let invalid = |ground| Judgement {
            engine,
            disposition: engine.cascade.invalid(),
            index: None,
            ground,
        };
        let label = match label {
            Ok(label) => label,
            Err(fault) => return invalid(Ground::Unreadable(fault)),
        };
        let verdict = engine.evaluate(label, &mut self.scratch);
        if !engine.is_valid(verdict) {
            return invalid(Ground::Ruleset(label, verdict));
        }
        if self.idna
            && let Some(fault) = protocol::fault(label)
        {
            return invalid(Ground::Protocol(label, fault));
        }
        Judgement {
            engine,
            disposition: verdict.disposition,
            index: Some(self.scratch.index()),
            ground: Ground::Ruleset(label, verdict),
        }
    }
}

impl<'a> Judgement<'a> {
    #[inline]
    pub fn disposition_name(&self) -> &'a str {
        self.engine.cascade.name(self.disposition)
    }

    pub fn is_valid(&self) -> bool {
        self.index.is_some()
    }

    pub fn reason(&self) -> String {
        let (label, reason) = match &self.ground {
            Ground::Unreadable(fault) => return fault.to_string(),
            Ground::Ruleset(label, verdict) => (label, self.engine.reason(label, *verdict)),
            Ground::Protocol(label, fault) => (label, fault.clone()),
        };
        let hint = match label::abnormality(label) {
            Some(Abnormality::UpperCase) if self.is_valid() => "",
            Some(Abnormality::UpperCase) => {
                "; the label has upper-case letters, which --normalize puts in lower case"
            }
            Some(Abnormality::NotNfc) => "; the label is not in NFC, which --normalize applies",
            None if !self.is_valid() && label.iter().any(|own| DOTS.contains(own)) => {
                "; give one label, not a whole domain name"
            }
            None => "",
        };
        reason + hint
    }
}

pub fn reason_for(engine: &Engine, label: &[char]) -> String {
    Judge::new(engine, false).judge(&Ok(label)).reason()
}

/// Why `candidate` is what it is to the valid `label`, given its derivations if it is a variant.
pub fn candidate_reason(
    engine: &Engine,
    label: &[char],
    candidate: &[char],
    derivations: Option<&Derivations>,
) -> String {
    let first_reason =
        |all: &Derivations| Some(engine.reason(candidate, all.iter().next()?.verdict));
    if let Some(reason) = derivations.and_then(first_reason) {
        return reason;
    }
    if label == candidate {
        return "it is the label itself".to_owned();
    }
    let invalid_ones = engine.derivations(label, candidate).ok();
    if let Some(reason) = invalid_ones.as_ref().and_then(first_reason) {
        return format!("mappings lead to it, but it is invalid: {reason}");
    }
    let (mut judge, candidate) = (Judge::new(engine, false), Ok(candidate));
    match judge.judge(&candidate) {
        own if own.is_valid() => "no mappings lead to it".to_owned(),
        own => format!(
            "no mappings lead to it, and it is invalid: {}",
            own.reason()
        ),
    }
}

pub fn too_much_work(label: &[char]) -> impl Fn(TooMuchWork) -> Failure {
    move |fault| {
        Failure::new(format!("`{}`: {fault}", beginning(&string(label))))
            .help("`eval` and `collide` need no variants, and `--candidate` needs only one")
    }
}
