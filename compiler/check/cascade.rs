//! Whether the derivations keep out-of-repertoire code points out, which several lints ask.

use crate::model::{Action, Quantifier, standard};

/// The trigger that keeps out-of-repertoire code points from every label.
pub const GUARD: (Quantifier, &str) = (Quantifier::Any, standard::OUT_OF_REPERTOIRE);

/// How the derivations treat a label with an out-of-repertoire code point (RFC 8228 section 14).
pub enum Guard<'a> {
    InPlace,
    /// `first` gets at the label before `guard` does.
    Late {
        first: &'a Action,
        guard: &'a Action,
    },
    Missing,
}

impl<'a> Guard<'a> {
    pub fn of(actions: &'a [Action]) -> Self {
        let mut first_other = None;
        for action in actions {
            if !action.is_invalid() {
                let is_rival = action.trigger.is_some() || action.is_catch_all();
                first_other = first_other.or(is_rival.then_some(action));
            } else if action.has_trigger(GUARD) {
                return first_other.map_or(Self::InPlace, |first| Self::Late {
                    first,
                    guard: action,
                });
            } else if action.is_catch_all() && first_other.is_none() {
                return Self::InPlace;
            }
        }
        Self::Missing
    }
}
