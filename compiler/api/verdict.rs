//! What an engine answers.

use std::fmt;

use num_bigint::BigUint;

use super::Label;
use crate::engine;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, VALID};

/// What is to become of a label or variant: RFC 7940 section 7.3.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Disposition {
    /// It is to be put into the zone.
    Activated,
    /// It may be given to the holder of the original label.
    Allocatable,
    /// Nothing speaks against it.
    Valid,
    /// Nobody may have it.
    Blocked,
    /// It is no label under this ruleset.
    Invalid,
    /// One that the ruleset names itself.
    Other(String),
}

impl Disposition {
    pub(super) fn of(engine: &engine::Engine, disposition: engine::Disposition) -> Self {
        match engine.cascade.name(disposition) {
            ACTIVATED => Self::Activated,
            ALLOCATABLE => Self::Allocatable,
            VALID => Self::Valid,
            BLOCKED => Self::Blocked,
            INVALID => Self::Invalid,
            other => Self::Other(other.to_owned()),
        }
    }

    /// As the ruleset spells it.
    pub fn as_str(&self) -> &str {
        match self {
            Self::Activated => ACTIVATED,
            Self::Allocatable => ALLOCATABLE,
            Self::Valid => VALID,
            Self::Blocked => BLOCKED,
            Self::Invalid => INVALID,
            Self::Other(name) => name,
        }
    }
}

impl fmt::Display for Disposition {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_str())
    }
}

/// A label's own disposition, and why. It comes from [`Engine::evaluate`](crate::Engine::evaluate).
#[derive(Clone)]
pub struct Verdict<'a> {
    pub(super) engine: &'a engine::Engine,
    pub(super) label: &'a Label,
    pub(super) verdict: engine::Evaluation,
}

impl Verdict<'_> {
    /// The label's disposition.
    pub fn disposition(&self) -> Disposition {
        Disposition::of(self.engine, self.verdict.disposition)
    }

    /// One sentence for people. The wording may change.
    pub fn reason(&self) -> String {
        self.engine.reason(&self.label.0, self.verdict)
    }
}

impl fmt::Debug for Verdict<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Verdict"))
            .field("label", self.label)
            .field("disposition", &self.disposition())
            .finish_non_exhaustive()
    }
}

/// An exact number of variants, which may be beyond any integer type. It is displayed in decimal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(pub(super) BigUint);

impl Count {
    /// `None` if it does not fit.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
