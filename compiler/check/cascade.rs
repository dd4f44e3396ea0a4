//! Questions that several lints ask of the derivations.

use crate::model::{Action, Quantifier, standard};

/// The trigger that keeps out-of-repertoire code points from every label.
pub const GUARD: (Quantifier, &str) = (Quantifier::Any, standard::OUT_OF_REPERTOIRE);

/// Whether it fires for every label.
pub fn is_catch_all(action: &Action) -> bool {
    action.condition.is_none() && action.trigger.is_none()
}

/// Whether it has this trigger, perhaps for other types too, and no rule that narrows it.
pub fn has_trigger(action: &Action, (quantifier, kind): (Quantifier, &str)) -> bool {
    let trigger = action
        .trigger
        .as_ref()
        .filter(|_| action.condition.is_none());
    trigger.is_some_and(|trigger| {
        trigger.quantifier == quantifier && trigger.types.iter().any(|own| &**own == kind)
    })
}

pub fn is_invalid(action: &Action) -> bool {
    &*action.disposition == standard::INVALID
}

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
            if !is_invalid(action) {
                let is_rival = action.trigger.is_some() || is_catch_all(action);
                first_other = first_other.or(is_rival.then_some(action));
            } else if has_trigger(action, GUARD) {
                return first_other.map_or(Self::InPlace, |first| Self::Late {
                    first,
                    guard: action,
                });
            } else if is_catch_all(action) && first_other.is_none() {
                return Self::InPlace;
            }
        }
        Self::Missing
    }
}
