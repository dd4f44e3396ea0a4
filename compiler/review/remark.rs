//! What a check says.

use std::fmt;

use serde::Serialize;

use super::Compiled;
use crate::engine::{Cause, Evaluation, Step};
use crate::source::Span;

/// How a table fares in one check of a review.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ReviewVerdict {
    /// The check holds for all labels.
    #[default]
    Pass,
    /// The witness breaks it.
    Fail,
    /// Nothing fails, but a reviewer may ask about this.
    Note,
    /// The search reached a limit first.
    Unknown,
}

impl fmt::Display for ReviewVerdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(formatter)
    }
}

#[derive(Debug, Default)]
pub struct Remark {
    pub verdict: ReviewVerdict,
    pub label: Option<Vec<char>>,
    pub variant: Option<Vec<char>>,
    pub message: String,
    /// How to mend it. Remarks with the same help are of one kind, and are shown together.
    pub help: Option<String>,
    pub in_table: Option<Span>,
    pub in_reference: Option<Span>,
}

impl Remark {
    pub fn new(verdict: ReviewVerdict, message: impl Into<String>) -> Self {
        Self {
            verdict,
            message: message.into(),
            ..Self::default()
        }
    }

    pub fn pass(message: &str) -> Self {
        Self::new(ReviewVerdict::Pass, message)
    }

    pub fn note(message: impl Into<String>) -> Self {
        Self::new(ReviewVerdict::Note, message)
    }

    pub fn fail(message: String, help: impl Into<String>) -> Self {
        Self::new(ReviewVerdict::Fail, message).help(help)
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub fn witness(mut self, label: &[char], variant: Option<&[char]>) -> Self {
        (self.label, self.variant) = (Some(label.to_vec()), variant.map(<[char]>::to_vec));
        self
    }

    pub fn at(mut self, in_table: Option<Span>, in_reference: Option<Span>) -> Self {
        (self.in_table, self.in_reference) = (in_table, in_reference);
        self
    }
}

/// The lines that a remark points at.
impl Compiled<'_> {
    /// The member that covers that place of a valid label.
    pub(super) fn member_span(self, label: &[char], at: usize) -> Option<Span> {
        let segments = self.engine.segments(label);
        let segment = segments.iter().rfind(|segment| segment.start <= at)?;
        Some(self.ruleset.members[segment.member as usize].span)
    }

    pub(super) fn mapping_span(self, step: Step) -> Option<Span> {
        Some(self.ruleset.members[step.member as usize].mappings[step.mapping? as usize].span)
    }

    /// `None` for a default action.
    pub(super) fn action_span(self, evaluation: Evaluation) -> Option<Span> {
        match evaluation.cause {
            Cause::Action(number) => Some(self.ruleset.actions.get(number)?.span),
            _ => None,
        }
    }
}
