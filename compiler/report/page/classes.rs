//! The code points of the repertoire that each class holds.

use indexmap::IndexMap;
use minijinja::{Value, context};

use super::Contents;
use super::text::spelled;
use crate::automata::ClassResolver;
use crate::model::{Body, ClassKind, Definition};
use crate::source::Span;

/// The code points listed for one class, and for all together. The rest are counted.
const MOST_OF_A_CLASS: usize = 300;
const MOST_IN_ALL: usize = 5_000;

pub struct Classes<'a> {
    resolver: ClassResolver<'a>,
    /// Those that a label can hold, alone or in a sequence, in order.
    code_points: Vec<char>,
    room: usize,
}

impl<'a> Classes<'a> {
    pub fn new(contents: &Contents<'a>) -> Self {
        let members = contents.ruleset.members.iter();
        let inside = members.filter(|member| !member.is_out_of_repertoire());
        let mut code_points: Vec<_> = inside.flat_map(|member| &member.text).copied().collect();
        code_points.sort_unstable();
        code_points.dedup();
        Self {
            resolver: ClassResolver::new(contents.ruleset, contents.unicode_version),
            code_points,
            room: MOST_IN_ALL,
        }
    }

    /// `None` for a rule.
    pub fn named(&mut self, definition: &'a Definition) -> Option<Value> {
        match &definition.body {
            Body::Class(class) => self.members(class, definition.span),
            Body::Rule(_) => None,
        }
    }

    /// The tags and properties that rules use without giving them a name.
    pub fn unnamed(&mut self, definitions: &'a [Definition]) -> Value {
        let rules = (definitions.iter()).filter(|named| matches!(named.body, Body::Rule(_)));
        let spell = |(class, span): (&'a ClassKind, Span)| match class {
            ClassKind::Tag(tag) => Some((format!("[tag:{tag}]"), (class, span))),
            ClassKind::Property(property) => Some((format!("[{property}]"), (class, span))),
            _ => None,
        };
        let used: IndexMap<_, _> = rules
            .flat_map(Definition::classes)
            .filter_map(spell)
            .collect();
        (used.into_iter())
            .map(|(code, (class, span))| context! { code, members => self.members(class, span) })
            .collect()
    }

    /// `None` without the Unicode data that the class needs, which the findings say.
    fn members(&mut self, class: &'a ClassKind, span: Span) -> Option<Value> {
        let set = self.resolver.resolve(class, span).ok()?;
        let runs = set.ranges().iter().map(|&(first, last)| {
            let start = self.code_points.partition_point(|&listed| listed < first);
            let end = self.code_points.partition_point(|&listed| listed <= last);
            &self.code_points[start..end]
        });
        let count: usize = runs.clone().map(<[char]>::len).sum();
        let shown = count.min(MOST_OF_A_CLASS).min(self.room);
        let listed = runs.flatten().take(shown);
        let listed: Value = listed.map(|&code_point| spelled(&[code_point])).collect();
        self.room -= shown;
        Some(context! { count, listed, left_out => count - shown })
    }
}
