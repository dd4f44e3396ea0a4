//! One of the Root Zone's default actions on types is absent or overridden: overview, section 2.1.
//! The action of the default rule is judged with that rule.

use crate::check::cascade::GUARD;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::{ALLOCATABLE, BLOCKED, INVALID, VALID};
use crate::model::{Action, Quantifier};

const CODE: Code = Code::MissingDefaultAction;

struct DefaultAction {
    trigger: Option<(Quantifier, &'static str)>,
    disposition: &'static str,
    purpose: &'static str,
    position: &'static str,
}

const DEFAULTS: [DefaultAction; 4] = [
    DefaultAction {
        trigger: Some(GUARD),
        disposition: INVALID,
        purpose: "makes a label with an out-of-repertoire code point invalid",
        position: "ahead of every action that does not say `invalid`",
    },
    DefaultAction {
        trigger: Some((Quantifier::Any, BLOCKED)),
        disposition: BLOCKED,
        purpose: "blocks a variant made with a blocked mapping",
        position: "right after the actions that say `invalid`",
    },
    DefaultAction {
        trigger: Some((Quantifier::All, ALLOCATABLE)),
        disposition: ALLOCATABLE,
        purpose: "allocates a variant made with allocatable mappings alone",
        position: "after the one that blocks, and ahead of the last",
    },
    DefaultAction {
        trigger: None,
        disposition: VALID,
        purpose: "makes every remaining label valid",
        position: "as the last action",
    },
];

pub fn check(subject: &Subject) {
    let (actions, notation) = (&subject.ruleset.actions, subject.notation());
    for default @ DefaultAction {
        purpose, position, ..
    } in &DEFAULTS
    {
        let Some(index) = actions.iter().position(|action| default.is(action)) else {
            let line = notation.action(default.trigger, default.disposition);
            let module = notation.choose(", or get all the defaults with `use std::root-zone`", "");
            let message = format!("no action {purpose}, as every Root Zone LGR must");
            let finding = Diagnostic::error(CODE, subject.start_of_actions(), message);
            subject.report(finding.help(format!("add `{line}` {position}{module}")));
            continue;
        };
        let mut earlier = actions[..index].iter();
        if let Some(rival) = earlier.find(|action| default.is_overridden_by(action)) {
            let message = format!("the default action that {purpose} comes too late");
            let effect = format!(
                "this makes some of its labels `{}` first",
                rival.disposition
            );
            let finding =
                Diagnostic::error(CODE, actions[index].span, message).also(rival.span, effect);
            subject.report(finding.help(format!("it belongs {position}")));
        }
    }
}

impl DefaultAction {
    fn is(&self, action: &Action) -> bool {
        &*action.disposition == self.disposition
            && self.trigger.map_or_else(
                || action.is_catch_all(),
                |trigger| action.has_trigger(trigger),
            )
    }

    /// A script may refuse labels before it allocates them, but may let none slip past a refusal.
    fn is_overridden_by(&self, earlier: &Action) -> bool {
        if &*earlier.disposition == self.disposition {
            return false;
        }
        let takes_all = earlier.is_catch_all()
            || self.trigger.is_some_and(|(quantifier, kind)| {
                earlier.has_trigger((quantifier, kind))
                    || earlier.has_trigger((Quantifier::Any, kind))
            });
        let Some((Quantifier::Any, kind)) = self.trigger else {
            return takes_all;
        };
        let takes_some = earlier.trigger.as_ref().is_none_or(|trigger| {
            trigger.quantifier == Quantifier::Any
                || trigger.types.iter().any(|listed| &**listed == kind)
        });
        takes_all || (takes_some && !earlier.is_invalid())
    }
}
