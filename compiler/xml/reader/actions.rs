//! The `action` element: RFC 7940 section 7.

use super::Reader;
use crate::model::{Action, Quantifier, Trigger};
use crate::xml::parser::Element;

const QUANTIFIERS: [Quantifier; 3] = [Quantifier::Any, Quantifier::All, Quantifier::Only];

impl<'a> Reader<'a> {
    pub fn action(&mut self, element: Element<'a>) -> Option<Action> {
        let [any, all, only] = QUANTIFIERS.map(Quantifier::as_str);
        let [
            disposition,
            comment,
            refs,
            matches,
            not_matches,
            triggers @ ..,
        ] = self.attributes(
            element,
            [
                "disp",
                "comment",
                "ref",
                "match",
                "not-match",
                any,
                all,
                only,
            ],
        );
        self.empty(element);
        let rule = self.one_of(
            &[matches, not_matches],
            "write one rule that says both, and use that",
        );
        let condition = rule.map(|rule| {
            self.reference(rule);
            self.condition(rule)
        });
        let trigger = self.one_of(
            &triggers,
            "an action has one variant trigger; write an action for each",
        );
        let trigger = trigger.and_then(|attribute| {
            let quantifier = QUANTIFIERS
                .into_iter()
                .find(|quantifier| quantifier.as_str() == attribute.name)?;
            Some(Trigger {
                quantifier,
                types: self.list(attribute),
            })
        });
        let disposition = self.required(element, disposition, "disp=\"blocked\"")?;
        Some(Action {
            disposition: self.name(disposition),
            condition,
            trigger,
            notes: self.notes(comment, refs),
            span: element.span,
        })
    }
}
