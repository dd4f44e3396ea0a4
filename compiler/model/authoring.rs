//! What a source says that stays out of the XML.

use super::{Name, Text};
use crate::diagnostic::Code;
use crate::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Authoring {
    pub tests: Vec<Test>,
    /// In source order.
    pub levels: Vec<LevelSetting>,
    /// Comments of an XML file or a legacy table, which `import` carries over.
    pub remarks: Vec<Remark>,
    /// The user's rules with parameters that nothing expands.
    pub unused_templates: Vec<(Name, Span)>,
    /// The letters that a `let` line binds, and that so may not stand for themselves. In no order.
    pub placeholders: Vec<char>,
    /// The names that a `type` line gives a meaning. In no order.
    pub aliases: Vec<Name>,
    /// Each text that is written, and its place, but for a lone ASCII character or ideograph. In no order.
    pub literals: Vec<(Text, Span)>,
    /// The strings and ranges that classes list, which the model keeps only as sets.
    pub class_items: Vec<ClassItem>,
    /// Whether the repertoire was inferred from the mappings, for want of a `char` statement.
    pub is_sketch: bool,
}

#[derive(Clone, Debug)]
pub struct ClassItem {
    pub text: Text,
    /// The end of the range that `text` starts, if it is one.
    pub last: Option<char>,
    pub span: Span,
    /// The list that it stands in.
    pub class: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Allow,
    Warn,
    Deny,
}

#[derive(Clone, Debug)]
pub struct LevelSetting {
    pub code: Code,
    pub level: Level,
    /// The statement or `with` block under an `@allow`; `None` for a line that sets its file's level.
    pub statement: Option<Span>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Remark {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Test {
    pub label: Text,
    pub kind: TestKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TestKind {
    /// `test L => valid`
    Disposition(Name),
    /// `test L --> V : - x a => blocked`, where `None` in the type list is `-`.
    Variant {
        variant: Text,
        types: Option<Vec<Option<Name>>>,
        disposition: Option<Name>,
    },
    /// `test L allocates V, W`
    Allocates(Vec<Text>),
    /// `test L satisfies no-duplicates`
    Satisfies(Name),
    /// `test L ~ M`, or `!~` where no collision is expected.
    Collides { other: Text, expected: bool },
}
