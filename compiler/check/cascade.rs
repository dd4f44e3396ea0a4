//! Whether the actions keep out-of-repertoire code points out and blocked variants blocked.

use rustc_hash::FxHashSet;

use crate::model::{Action, Quantifier, Ruleset, standard};

/// The trigger that keeps out-of-repertoire code points from every label.
pub const GUARD: (Quantifier, &str) = (Quantifier::Any, standard::OUT_OF_REPERTOIRE);

/// How the actions treat a label with an out-of-repertoire code point (RFC 8228 section 14).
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

/// The first action that may let a variant through although one of its mappings is blocked.
pub fn overrides_blocked(ruleset: &Ruleset) -> Option<&Action> {
    let kinds = ruleset.mappings().flat_map(|(_, mapping)| &mapping.kind);
    // The types that such a variant can have, if it gets this far.
    let mut possible: FxHashSet<&str> = kinds.map(|kind| &**kind).collect();
    possible.insert(standard::BLOCKED);
    for action in &ruleset.actions {
        let may_fire = action.trigger.as_ref().is_none_or(|trigger| {
            let mut listed = trigger.types.iter();
            match trigger.quantifier {
                Quantifier::Any => listed.any(|kind| possible.contains(&**kind)),
                _ => listed.any(|kind| &**kind == standard::BLOCKED),
            }
        });
        if may_fire && !action.is_invalid() && &*action.disposition != standard::BLOCKED {
            return Some(action);
        }
        if action.is_catch_all() || action.has_trigger((Quantifier::Any, standard::BLOCKED)) {
            return None;
        }
        if let (None, Some(trigger)) = (&action.condition, &action.trigger)
            && trigger.quantifier == Quantifier::Any
        {
            for kind in &trigger.types {
                possible.remove(&**kind);
            }
        }
    }
    // The default actions of RFC 7940 section 7.6 block it.
    None
}
