//! Actions: RFC 7940 section 7.

use super::{Condition, Name, Notes};
use crate::source::Span;

/// The dispositions and types that the RFCs give a meaning.
pub mod standard {
    pub const INVALID: &str = "invalid";
    pub const BLOCKED: &str = "blocked";
    pub const ALLOCATABLE: &str = "allocatable";
    pub const ACTIVATED: &str = "activated";
    pub const VALID: &str = "valid";
    pub const OUT_OF_REPERTOIRE: &str = "out-of-repertoire-var";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Quantifier {
    Any,
    All,
    Only,
}

impl Quantifier {
    /// The attribute's name, which is also the shorthand's usual spelling.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Any => "any-variant",
            Self::All => "all-variants",
            Self::Only => "only-variants",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Trigger {
    pub quantifier: Quantifier,
    /// In source order.
    pub types: Vec<Name>,
}

#[derive(Clone, Debug)]
pub struct Action {
    pub disposition: Name,
    pub condition: Option<Condition>,
    pub trigger: Option<Trigger>,
    pub notes: Notes,
    pub span: Span,
}

impl Action {
    /// Whether it fires for every label.
    pub fn is_catch_all(&self) -> bool {
        self.condition.is_none() && self.trigger.is_none()
    }

    /// The types that its trigger lists.
    pub fn types(&self) -> &[Name] {
        self.trigger.as_ref().map_or(&[], |trigger| &trigger.types)
    }

    pub fn is_invalid(&self) -> bool {
        &*self.disposition == standard::INVALID
    }

    /// Whether it has this trigger, perhaps for other types too, and no rule that narrows it.
    pub fn has_trigger(&self, (quantifier, kind): (Quantifier, &str)) -> bool {
        let is_alike = |trigger: &Trigger| trigger.quantifier == quantifier;
        self.condition.is_none()
            && self.trigger.as_ref().is_some_and(is_alike)
            && self.types().iter().any(|listed| &**listed == kind)
    }
}
