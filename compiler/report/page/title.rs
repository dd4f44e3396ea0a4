//! What to call a ruleset, which RFC 7940 gives no title.

use minijinja::Value;

use super::description;
use crate::model::Ruleset;
use crate::report::stats::main_script;

/// Anything longer is prose.
const LONGEST: usize = 100;

/// The heading of its description, the comment on its version, or else its script.
pub fn of(ruleset: &Ruleset) -> Value {
    let fits = |title: &Value| {
        let length = title.as_str().map_or(0, |text| text.trim().chars().count());
        (1..=LONGEST).contains(&length)
    };
    let heading = ruleset
        .meta
        .description
        .as_ref()
        .and_then(description::heading);
    let comment = ruleset.meta.version_comment.as_deref().map(Value::from);
    let given = heading.into_iter().chain(comment).find(fits);
    given.unwrap_or_else(|| match main_script(ruleset) {
        Some(name) => format!("Rules for the {} script", name.replace('_', " ")).into(),
        None => "Rules for labels".into(),
    })
}
