//! Right-to-left text that editors show in another order than it is read in: UAX 9.
//!
//! Only places where order matters are looked at. A list, a range and a variant set mean the same
//! from either end, and a test is run.

use std::ops::RangeInclusive;

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_bidi::{Level, ParagraphBidiInfo};

use crate::check::literals::{Role, is_typed};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic, Edit, Fix};
use crate::model::{ClassKind, Definition, MatcherKind, Text};
use crate::shorthand::vocabulary::ARROW_HEADS;
use crate::source::Span;
use crate::unicode::is_right_to_left;

/// One finding for each line.
pub fn check(subject: &Subject) {
    let authoring = &subject.ruleset.authoring;
    let mut literals: Vec<&(Text, Span)> = (authoring.literals.iter())
        .filter(|(text, span)| {
            text.iter().any(|&next| is_right_to_left(next))
                && is_typed(subject.sources.excerpt(*span), text)
        })
        .collect();
    literals.sort_by_key(|(_, span)| *span);
    literals.dedup_by(|inner, outer| outer.1.contains(inner.1));

    let mut pairs = in_rules(subject);
    pairs.extend(in_mappings(subject, &literals));
    let mut listed: FxHashSet<Span> = (authoring.class_items.iter())
        .map(|item| item.span)
        .collect();
    for &(_, whole) in authoring.literals.iter().filter(|(text, _)| text.len() > 1) {
        // The pieces between braces. Like the strings of a class, they cannot have braces themselves.
        let pieces = inside(&literals, whole)
            .iter()
            .map(|piece| piece.1)
            .filter(|&piece| piece != whole);
        let pieces: Vec<Span> = pieces.collect();
        pairs.extend(pieces.windows(2).map(|two| [two[0], two[1]]));
        listed.extend(pieces);
    }
    pairs.retain(|&[left, right]| {
        subject.is_authored(left) && !subject.is_xml(left) && left.file == right.file
    });
    let (mut levels, mut faulty) = (FxHashMap::default(), FxHashSet::default());
    for [left, right] in pairs {
        let Some((between, line)) = between(subject, left, right) else {
            continue;
        };
        let levels = levels.entry(line).or_insert_with(|| {
            ParagraphBidiInfo::new(subject.sources.excerpt(line), Some(Level::ltr())).levels
        });
        // Two characters change places if the lowest level from one to the other is odd.
        if levels[between].iter().min().is_some_and(Level::is_rtl) && faulty.insert(line) {
            let respell = |&&(ref text, span): &&(Text, Span)| {
                let role = if listed.contains(&span) {
                    Role::Class(line)
                } else {
                    Role::Rule
                };
                let text = subject.notation().literal(text, role);
                Edit { span, text }
            };
            let edits = inside(&literals, line).iter().map(respell).collect();

            subject.report(finding(subject, left.through(right), line, edits));
        }
    }
}

/// Neighbouring parts of rules, a part with its count, and the two sides of a difference.
fn in_rules(subject: &Subject) -> Vec<[Span; 2]> {
    let definitions = &subject.ruleset.definitions;
    let (mut leaves, mut pairs, mut alternatives) = (Vec::new(), Vec::new(), FxHashSet::default());
    for matcher in definitions.iter().flat_map(Definition::matchers) {
        match &matcher.kind {
            MatcherKind::Text(_) | MatcherKind::Class(_) | MatcherKind::Rule(_) => {
                leaves.push(matcher.span)
            }
            MatcherKind::Choice(options) => {
                alternatives.extend(options.windows(2).map(|two| [two[0].span, two[1].span]))
            }
            _ => {}
        }
        if matcher.count.is_some() {
            pairs.push([matcher.span; 2]);
        }
    }
    leaves.sort();
    leaves.dedup();
    let neighbours = leaves.windows(2).map(|two| [two[0], two[1]]);
    pairs.extend(neighbours.filter(|pair| !alternatives.contains(pair)));
    for (class, _) in definitions.iter().flat_map(Definition::classes) {
        if let ClassKind::Difference(sides) = class {
            pairs.push([sides[0].span, sides[1].span]);
        }
    }
    pairs
}

/// The two ends of an arrow, and a target with the source that follows it.
fn in_mappings(subject: &Subject, literals: &[&(Text, Span)]) -> Vec<[Span; 2]> {
    if literals.is_empty() {
        return Vec::new();
    }
    let mut arrows: Vec<Span> = subject
        .ruleset
        .mappings()
        .map(|(_, mapping)| mapping.span)
        .collect();
    arrows.sort();
    arrows.dedup();
    arrows.retain(|&span| {
        let written = subject.sources.excerpt(span);
        ARROW_HEADS.iter().any(|head| written.contains(head))
    });
    let mut pairs = Vec::new();
    for (index, &arrow) in arrows.iter().enumerate() {
        let ends = inside(literals, arrow);
        if let [source, target] = ends {
            pairs.push([source.1, target.1]);
        }
        if let Some(source) = ends
            .first()
            .filter(|first| index > 0 && first.1.start == arrow.start)
        {
            let previous = arrows[index - 1];
            pairs.push([
                Span {
                    end: source.1.start,
                    ..previous
                },
                source.1,
            ]);
        }
    }
    pairs
}

fn inside<'l, 'a>(literals: &'l [&'a (Text, Span)], outer: Span) -> &'l [&'a (Text, Span)] {
    let later = &literals[literals
        .partition_point(|(_, span)| (span.file, span.start) < (outer.file, outer.start))..];
    &later[..later.partition_point(|(_, span)| outer.contains(*span))]
}

/// From the last right-to-left character of `left` to the next letter or digit of `right`, as
/// offsets into their line, and that line. `None` if they are on two.
fn between(subject: &Subject, left: Span, right: Span) -> Option<(RangeInclusive<usize>, Span)> {
    let file = subject.sources.file(left.file);
    let mut written = subject.sources.excerpt(left).char_indices();
    let (offset, last) = written.rfind(|&(_, next)| !next.is_ascii() && is_right_to_left(next))?;
    let start = left.start as usize + offset;
    let from = (start + last.len_utf8()).max(right.start as usize);
    let end = from + (file.text.get(from..right.end as usize)?).find(char::is_alphanumeric)?;

    let starts = file.line_starts();
    let next = starts.partition_point(|&line| line <= start);
    let line = starts[next - 1]..starts.get(next).map_or(file.text.len(), |next| next - 1);
    (end < line.end).then(|| {
        (
            start - line.start..=end - line.start,
            Span::new(left.file, line),
        )
    })
}

fn finding(subject: &Subject, span: Span, line: Span, edits: Vec<Edit>) -> Diagnostic {
    let message = "editors show these parts in the opposite order to that in which they are read";
    let finding = Diagnostic::warning(Code::DisplayOrder, span, message)
        .here("right-to-left text takes the signs between it along");
    if !edits.iter().any(|edit| span.contains(edit.span)) {
        return finding.help("give these classes and rules left-to-right names, or put each part on a line by itself, in parentheses");
    }
    let source = &subject.sources.file(line.file).text;
    let (mut mended, mut done) = (String::new(), line.start as usize);
    for edit in &edits {
        mended.extend([&source[done..edit.span.start as usize], &edit.text]);
        done = edit.span.end as usize;
    }
    mended += &source[done..line.end as usize];
    let title = "write the right-to-left text by number".to_owned();
    let help = format!(
        "{title}, and check that this is the order you meant: `{}`",
        mended.trim()
    );
    Diagnostic {
        fix: Some(Fix { title, edits }),
        ..finding.help(help)
    }
}
