//! A label's disposition under the ruleset and, if asked, the protocol; and why, in words.

use super::plain::DOTS;
use crate::engine::{Derivations, Disposition, Engine, Evaluation, Scratch};
use crate::label::{self, Abnormality, Unreadable, protocol};

pub struct Validator<'e> {
    engine: &'e Engine,
    idna: bool,
    scratch: Scratch,
}

pub struct Validity<'a> {
    engine: &'a Engine,
    pub(crate) disposition: Disposition,
    /// `None` if the label is invalid.
    pub index: Option<&'a [char]>,
    ground: Ground<'a>,
}

enum Ground<'a> {
    Unreadable(&'a Unreadable),
    Ruleset(&'a [char], Evaluation),
    Protocol(&'a [char], String),
}

impl<'e> Validator<'e> {
    pub fn new(engine: &'e Engine, idna: bool) -> Self {
        Self {
            engine,
            idna,
            scratch: Scratch::default(),
        }
    }

    #[inline(always)]
    pub fn check<'a>(&'a mut self, label: &'a Result<&[char], Unreadable>) -> Validity<'a> {
        let engine = self.engine;
        let invalid = |ground| Validity {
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
        Validity {
            engine,
            disposition: verdict.disposition,
            index: Some(self.scratch.index()),
            ground: Ground::Ruleset(label, verdict),
        }
    }
}

impl<'a> Validity<'a> {
    #[inline]
    pub fn disposition(&self) -> &'a str {
        self.engine.cascade.name(self.disposition)
    }

    pub fn is_valid(&self) -> bool {
        self.index.is_some()
    }

    /// The ground of its reason, if every label with that ground has the same reason.
    #[inline]
    pub fn general_ground(&self) -> Option<Evaluation> {
        match self.ground {
            Ground::Ruleset(label, verdict) if self.is_valid() => {
                label::abnormality(label).is_none().then_some(verdict)
            }
            _ => None,
        }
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
            None if !self.is_valid() && DOTS.iter().any(|dot| label.contains(dot)) => {
                "; give one label, not a whole domain name"
            }
            None => "",
        };
        reason + hint
    }
}

pub fn reason_for(engine: &Engine, label: &[char]) -> String {
    Validator::new(engine, false).check(&Ok(label)).reason()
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
    if engine.is_valid(engine.verdict(candidate)) {
        return "no mappings lead to it".to_owned();
    }
    let reason = reason_for(engine, candidate);
    format!("no mappings lead to it, and it is invalid: {reason}")
}
