//! Writes a model as the shorthand that a person would write.

use crate::diagnostic::Code;
use crate::model::{Action, Condition, Definition, Mapping, Member, Ruleset};

#[derive(Clone, Debug, Default)]
pub struct PrintOptions {
    /// Lints to write an `allow` line for, each with the comment that says why.
    pub allow: Vec<(Code, String)>,
}

pub fn print(_ruleset: &Ruleset, _options: &PrintOptions) -> String { String::new() }

/// A member, target or label: `ä`, `"-"`, `U+0301`, `{U+0061 U+0331}`.
pub fn text(text: &[char]) -> String { text.iter().collect() }

/// The name of a rule, class, tag or disposition, quoted if it must be.
pub fn name(name: &str) -> String { name.to_owned() }

/// A type as it stands before an arrow or in a type list: `x` for `blocked`.
pub fn kind(kind: &str) -> String { kind.to_owned() }

/// `final: ` or `!final: `, with the space; nothing for no context.
pub fn context(_context: Option<&Condition>) -> String { String::new() }

/// The `char` statement of one member, without its mappings.
pub fn member(_member: &Member) -> String { String::new() }

/// `final: C a--> F`
pub fn mapping(_source: &[char], _mapping: &Mapping) -> String { String::new() }

/// `if any-variant = x => blocked`
pub fn action(_action: &Action) -> String { String::new() }

/// `rule leading-mark = start [gc:Mn | gc:Mc]`
pub fn definition(_definition: &Definition) -> String { String::new() }
