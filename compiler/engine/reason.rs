//! A verdict's cause, in words.

use super::{Cause, Check, Engine, Evaluation};
use crate::unicode::describe;

impl Engine {
    /// One sentence on why `label` got `verdict`. Positions and actions count from 1.
    pub fn reason(&self, label: &[char], verdict: Evaluation) -> String {
        let placed =
            |text: &[char], at: usize| format!("{} at position {}", describe(text), at + 1);
        match verdict.cause {
            Cause::Empty => "the label is empty".into(),
            Cause::Foreign { at } => {
                format!("{} is not in the repertoire", placed(&label[at..=at], at))
            }
            Cause::Stranded { at } => {
                format!(
                    "{} is allowed only as part of a sequence, and none fits here",
                    placed(&label[at..=at], at)
                )
            }
            Cause::Context { at, member, check } => {
                let member = placed(&self.entry(member).text, at);
                let rule = self.rule_name(check);
                match check.negated {
                    false => format!("{member} is allowed only where `{rule}` holds"),
                    true => format!("{member} is not allowed where `{rule}` holds"),
                }
            }
            Cause::Action(action) => self.action_reason(label, action),
        }
    }

    pub fn rule_name(&self, check: Check) -> &str {
        &self.rules[check.rule as usize].name
    }

    /// As the shorthand has it: `final` or `!final`.
    pub fn context_name(&self, check: Check) -> String {
        let not = if check.negated { "!" } else { "" };
        format!("{not}{}", self.rule_name(check))
    }

    fn action_reason(&self, label: &[char], action: usize) -> String {
        let disposition = self.cascade.disposition(action);
        let name = self.cascade.name(disposition);
        let mut reason = match self.cascade.is_default(action) {
            true => format!("the default action for `{name}` applies"),
            false => format!("action {} applies", action + 1),
        };
        if let Some(check) = self.cascade.check(action) {
            let verb = if check.negated {
                "does not match"
            } else {
                "matches"
            };
            reason += &format!(": the label {verb} `{}`", self.rule_name(check));
        } else if disposition == self.cascade.invalid()
            && let Some(culprit) = self.reflexive_culprit(label, action)
        {
            reason += &format!(": {culprit}");
        }
        reason
    }

    /// The first member whose reflexive type sets off `action`, as an out-of-repertoire one does.
    fn reflexive_culprit(&self, label: &[char], action: usize) -> Option<String> {
        let symbols = self.symbols(label);
        self.segments(label).into_iter().find_map(|segment| {
            let text = &self.entry(segment.member).text;
            let (_, arrow) = self
                .live_arrows(segment.member, &symbols, segment.start)
                .find(|(_, arrow)| {
                    arrow.target == *text
                        && self.cascade.marks(arrow.effect, action / 64).hit >> (action % 64) & 1
                            == 1
                })?;
            Some(format!(
                "{} at position {} has the type `{}`",
                describe(text),
                segment.start + 1,
                self.kind(arrow)?
            ))
        })
    }
}
