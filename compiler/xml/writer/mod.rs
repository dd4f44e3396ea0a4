//! Writes canonical XML: equal rulesets give equal bytes.

mod data;
mod markup;
mod meta;
mod rules;

use self::markup::Markup;
use super::NAMESPACE;
use crate::model::{Condition, Notes, Ruleset};

/// `ruleset` must be normalized, and must have passed `check::conformance`.
pub fn write(ruleset: &Ruleset) -> String {
    let mut xml = Markup::document();
    xml.start("lgr").attribute("xmlns", NAMESPACE);
    meta::write(&mut xml, &ruleset.meta);
    data::write(&mut xml, &ruleset.members);
    rules::write(&mut xml, ruleset);
    xml.end();
    xml.finish()
}

impl Markup {
    /// Each condition under the first of `names`, or under the second if it is negated.
    fn conditions(&mut self, names: [&str; 2], conditions: &[Condition]) -> &mut Self {
        for condition in conditions {
            self.attribute(names[usize::from(condition.negated)], &condition.rule);
        }
        self
    }

    fn notes(&mut self, notes: &Notes) -> &mut Self {
        self.list("ref", &notes.refs)
            .optional("comment", notes.comment.as_deref())
    }
}
