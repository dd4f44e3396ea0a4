//! The texts that an author wrote, each with its place and the part that it plays there.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::{IsNormalized, is_nfc_quick};

use super::subject::Subject;
pub use super::written::{Literal, Role};
use crate::diagnostic::{Code, Diagnostic, Edit, Fix};
use crate::model::{ClassKind, Definition, MatcherKind, Text};
use crate::source::Span;

impl Subject<'_> {
    pub fn literals(&self) -> &[Literal] {
        self.literals.get_or_init(|| gather(self))
    }
}

/// In the order of their places. A lone code point is left out where nothing could be wrong with it.
fn gather(subject: &Subject) -> Vec<Literal> {
    let ruleset = subject.ruleset;
    let mut spelled: Vec<_> = ruleset.authoring.literals.iter().collect();
    spelled.sort_by_key(|(_, span)| (span.file, span.start, std::cmp::Reverse(span.end)));
    // The pieces between braces.
    spelled.dedup_by(|inner, outer| outer.1.contains(inner.1));

    let mut found = BTreeMap::new();
    let mut add = |text: &[char], last: Option<char>, role, span: Span| {
        if !subject.is_authored(span) {
            return;
        }
        // The place of a part of a rule takes in its count and annotations.
        let at = spelled.binary_search_by_key(&(span.file, span.start), |(_, span)| {
            (span.file, span.start)
        });
        let exact = at
            .ok()
            .map(|at| spelled[at])
            .filter(|(same, _)| last.is_none() && same[..] == *text);
        let span = exact.map_or(span, |&(_, span)| span);
        let is_typed = exact.is_some() && is_typed(subject.sources.excerpt(span), text);
        found
            .entry((span, Text::from_slice(text)))
            .or_insert((last, role, is_typed));
    };
    // A range or class gives its place to many members.
    let notable = ruleset
        .members
        .iter()
        .filter(|member| is_notable(&member.text));
    let mut sharers: FxHashMap<Span, usize> =
        notable.clone().map(|member| (member.span, 0)).collect();
    for member in &ruleset.members {
        sharers.entry(member.span).and_modify(|count| *count += 1);
    }
    for member in notable.filter(|member| sharers[&member.span] == 1) {
        add(&member.text, None, Role::Member, member.span);
    }
    for matcher in ruleset.definitions.iter().flat_map(Definition::matchers) {
        if let MatcherKind::Text(text) = &matcher.kind {
            add(text, None, Role::Rule, matcher.span);
        }
    }
    let mut items: Vec<_> = ruleset.authoring.class_items.iter().collect();
    items.sort_by_key(|item| item.span);
    let mut seen = FxHashSet::default();
    for (class, span) in ruleset.definitions.iter().flat_map(Definition::classes) {
        let (ClassKind::Listed(set), true) = (class, seen.insert(span)) else {
            continue;
        };
        let later = &items[items
            .partition_point(|item| (item.span.file, item.span.start) < (span.file, span.start))..];
        let inside = &later[..later.partition_point(|item| span.contains(item.span))];
        for item in inside {
            add(&item.text, item.last, Role::Class(item.class), item.span);
        }
        for &(first, last) in set.ranges().iter().filter(|_| inside.is_empty()) {
            add(
                &[first],
                Some(last).filter(|_| first < last),
                Role::Class(span),
                span,
            );
        }
    }
    let mut tests: Vec<_> = ruleset
        .authoring
        .tests
        .iter()
        .map(|test| test.span)
        .collect();
    tests.sort();
    for (text, span) in spelled.iter().filter(|(text, _)| is_notable(text)) {
        let before = &tests
            [..tests.partition_point(|test| (test.file, test.start) <= (span.file, span.start))];
        let is_tested = before.last().is_some_and(|test| test.contains(*span));
        add(
            text,
            None,
            if is_tested { Role::Test } else { Role::Other },
            *span,
        );
    }
    let literal = |((span, text), (last, role, is_typed))| Literal {
        text,
        last,
        role,
        span,
        is_typed,
    };
    found.into_iter().map(literal).collect()
}

fn is_notable(text: &[char]) -> bool {
    text.len() > 1 || is_nfc_quick(text.iter().copied()) == IsNormalized::No
}

/// Whether `written` is `text`, bare or in quotes. A backslash is itself only in raw text.
pub fn is_typed(written: &str, text: &[char]) -> bool {
    let text = String::from_iter(text);
    written.contains(&text) || written.contains(&text.replace('\\', "\\\\"))
}

impl Literal {
    /// Whether it is one end of a range.
    pub fn bounds_a_range(&self, subject: &Subject) -> bool {
        let source = &subject.sources.file(self.span.file).text;
        let (before, after) = (
            &source[..self.span.start as usize],
            &source[self.span.end as usize..],
        );
        self.last.is_some()
            || before.trim_end().ends_with("..")
            || after.trim_start().starts_with("..")
    }
}

/// A literal, and the text that its author must have meant.
pub struct Respelling<'s> {
    pub literal: &'s Literal,
    pub meant: Text,
    /// Whether nothing else could be meant, and the text can stand wherever the literal does.
    pub is_certain: bool,
}

/// Reports each respelling that `find` gives, with what to write. A text is mended in all its places or in none,
/// since a member and the mappings that name it must stay alike.
pub fn report_respellings<'s>(
    subject: &'s Subject,
    code: Code,
    find: impl Fn(&Subject, &'s Literal) -> Option<Respelling<'s>>,
    spell: impl Fn(&[char], Role) -> String,
    describe: impl Fn(&Respelling) -> Diagnostic,
) {
    let literals = subject.literals().iter();
    let respellings: &Vec<_> = &literals
        .filter_map(|literal| find(subject, literal))
        .collect();
    let is_member = |text: &[char]| subject.ruleset.member(text).is_some();
    let (mut left_alone, mut sources) = (FxHashSet::default(), FxHashMap::default());
    for Respelling {
        literal,
        meant,
        is_certain,
    } in respellings
    {
        let first_source = *sources.entry(meant).or_insert(&literal.text);
        let would_repeat =
            is_member(&literal.text) && (is_member(meant) || *first_source != literal.text);
        let is_bound = subject.notation().binds_any(&literal.text);
        if !is_certain
            || !literal.is_typed
            || is_bound
            || would_repeat
            || subject.allows(code, literal.span)
        {
            left_alone.insert(&literal.text);
        }
    }
    for respelling in respellings {
        let Literal {
            text, role, span, ..
        } = respelling.literal;
        let written = spell(&respelling.meant, *role);
        let mut finding = describe(respelling);
        let is_listed = *role == Role::Member && is_member(&respelling.meant);
        finding.help.insert(
            0,
            match is_listed {
                true => format!("remove it: `{written}` is a member already"),
                false => format!("write `{written}`"),
            },
        );
        finding.fix = (!left_alone.contains(text)).then(|| Fix {
            title: format!("write `{written}`"),
            edits: vec![Edit {
                span: *span,
                text: written,
            }],
        });
        subject.report(finding);
    }
}
