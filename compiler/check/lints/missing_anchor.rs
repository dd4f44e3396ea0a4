//! A context, or one of its alternatives, lacks the anchor and so is matched anywhere in the
//! label: RFC 7940 section 6.4.3.

use std::slice::from_ref;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::automata::ClassResolver;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Body, Condition, Definition, Matcher, MatcherKind, Member};
use crate::source::Span;
use crate::unicode::describe;

const CODE: Code = Code::MissingAnchor;

const ANYWHERE: &str = "this holds wherever it stands in the label, not only next to the member";
const XML_HELP: &str = "write a `rule` with what precedes the member in a `look-behind`, then `<anchor/>`, then what follows it in a `look-ahead`";

struct Rules<'a>(FxHashMap<&'a str, &'a Definition>);

pub fn check(subject: &Subject) {
    if !subject.can_follow_references() {
        return;
    }
    let rules = Rules(subject.ruleset.definitions_by_name());
    alternatives(subject, &rules);
    contexts(subject, &rules);
}

/// Choices of which only some alternatives have the anchor.
fn alternatives<'a>(subject: &Subject<'a>, rules: &Rules<'a>) {
    let mut seen = FxHashSet::default();
    for choice in (subject.ruleset.definitions.iter()).flat_map(Definition::matchers) {
        let MatcherKind::Choice(options) = &choice.kind else {
            continue;
        };
        let (anchored, mut lost): (Vec<_>, Vec<_>) =
            options.iter().partition(|option| rules.has_anchor(option));
        lost.retain(|option| {
            subject.is_authored(option.span) && !rules.spans_the_label(from_ref(option))
        });
        if let ([model, ..], [first, others @ ..]) = (&anchored[..], &lost[..])
            && seen.insert(first.span)
        {
            let message = "this alternative has no anchor, though another has";
            let mut finding = Diagnostic::warning(CODE, first.span, message).here(ANYWHERE);
            for other in others {
                finding = finding.also(other.span, "and so does this");
            }
            let written = subject.sources.excerpt(first.span);
            let mended = match rules.parts(model).first().map(|part| &part.kind) {
                Some(MatcherKind::Anchor) => format!("_ {written}"),
                _ => format!("{written} _"),
            };
            subject.report(finding.help(match subject.is_xml(first.span) {
                true => XML_HELP.to_owned(),
                false => format!("`|` divides the whole rule, so each alternative needs its `_`: write `{mended}`"),
            }));
        }
    }
}

/// Rules without any anchor that serve as contexts. One finding for each rule.
fn contexts<'a>(subject: &Subject<'a>, rules: &Rules<'a>) {
    let mut suspects: FxHashMap<&str, (&Definition, &[Matcher])> = FxHashMap::default();
    for (&name, &definition) in &rules.0 {
        if let Body::Rule(parts) = &definition.body
            && subject.is_authored(definition.span)
            && !parts.iter().any(|part| rules.has_anchor(part))
            && !rules.spans_the_label(parts)
            && !name.to_lowercase().contains("in-label")
        {
            suspects.insert(name, (definition, parts));
        }
    }
    let mut classes = ClassResolver::new(subject.ruleset, Some(subject.unicode_version()));
    let mut consider =
        |member: &'a Member, context: &'a Condition, span: Span, is_mapping: bool| {
            let Some(&(definition, parts)) = suspects.get(&*context.rule) else {
                return;
            };
            // `!r: char q` with `rule r = start "q"` says what `start _` would.
            let is_refusal = context.negated
                && !is_mapping
                && rules.length(parts) > 1
                && parts
                    .iter()
                    .any(|part| rules.names(part, &member.text, &mut classes));
            if !is_refusal
                && !member.text.iter().any(is_whole_label_in_idna)
                && !subject.allows(CODE, span)
            {
                suspects.remove(&*context.rule);
                let message = format!("the context `{}` has no anchor", definition.name);
                let finding = Diagnostic::warning(CODE, definition.span, message)
                    .here(ANYWHERE)
                    .also(
                        span,
                        format!("it is the context of {}", describe(&member.text)),
                    );
                let replacing = anchor_in_place(subject, definition.span, parts, &member.text);
                subject.report(
                    replacing
                        .into_iter()
                        .chain(advice(subject, definition.span, parts))
                        .fold(finding, Diagnostic::help),
                );
            }
        };
    for member in &subject.ruleset.members {
        for context in &member.contexts {
            consider(member, context, member.span, false);
        }
        for mapping in &member.mappings {
            mapping
                .context
                .iter()
                .for_each(|context| consider(member, context, mapping.span, true));
        }
    }
}

/// RFC 5892 appendix A.7 to A.9.
fn is_whole_label_in_idna(code_point: &char) -> bool {
    matches!(code_point, '\u{30FB}' | '\u{660}'..='\u{669}' | '\u{6F0}'..='\u{6F9}')
}

/// Advice for a rule that has the member itself, or a quoted `_`, where the anchor belongs.
fn anchor_in_place(
    subject: &Subject,
    definition: Span,
    parts: &[Matcher],
    member: &[char],
) -> Option<String> {
    let mut stand_ins = parts.iter().filter(|part| {
        part.count.is_none()
            && matches!(&part.kind, MatcherKind::Text(text) if **text == *member || **text == ['_'])
    });
    let stand_in = stand_ins.next()?.span;
    if stand_ins.next().is_some()
        || parts.len() == 1
        || !definition.contains(stand_in)
        || subject.is_xml(definition)
    {
        return None;
    }
    Some(format!(
        "if `{}` is where the member stands, replace it with `_`, without quotes",
        subject.sources.excerpt(stand_in).trim()
    ))
}

fn advice(subject: &Subject, definition: Span, parts: &[Matcher]) -> [String; 2] {
    let (first, last) = (&parts[0], &parts[parts.len() - 1]);
    if subject.is_xml(first.span) {
        return [
            XML_HELP,
            "if anywhere in the label is meant, say so: start the rule with `<any count=\"0+\"/>`",
        ]
        .map(str::to_owned);
    }
    let written = subject
        .sources
        .excerpt(Span {
            end: last.span.end,
            ..first.span
        })
        .trim();
    let is_bare_choice =
        parts.len() == 1 && matches!(first.kind, MatcherKind::Choice(_)) && written.contains('|');
    let body = match written {
        // The parts come from a template.
        _ if !definition.contains(first.span) || !definition.contains(last.span) => "…".to_owned(),
        _ if is_bare_choice => format!("({written})"),
        _ => written.to_owned(),
    };
    let (after, before) = (
        format!("`{body} _` for right after it"),
        format!("`_ {body}` for right before it"),
    );
    let (anchored, anywhere) = match (&first.kind, &last.kind) {
        (MatcherKind::Start, _) => (after, format!("{body} .* end")),
        (_, MatcherKind::End) => (before, format!("start .* {body}")),
        _ => (format!("{after}, or {before}"), format!(".* {body} .*")),
    };
    [
        format!("`_` stands for the member: write {anchored}"),
        format!("if the whole label is meant, say so: `{anywhere}`"),
    ]
}

impl<'a> Rules<'a> {
    /// What a part holds, or what it refers to.
    fn parts(&self, matcher: &'a Matcher) -> &'a [Matcher] {
        match &matcher.kind {
            MatcherKind::Rule(name) => match self.0.get(&**name).map(|definition| &definition.body)
            {
                Some(Body::Rule(parts)) => parts,
                _ => &[],
            },
            _ => matcher.children(),
        }
    }

    fn has_anchor(&self, matcher: &'a Matcher) -> bool {
        matches!(matcher.kind, MatcherKind::Anchor)
            || self.parts(matcher).iter().any(|part| self.has_anchor(part))
    }

    /// How many parts in a row it has, at most.
    fn length(&self, parts: &'a [Matcher]) -> usize {
        let length = |part: &'a Matcher| match part.kind {
            MatcherKind::Text(ref text) => text.len(),
            MatcherKind::Choice(ref options) => options
                .chunks(1)
                .map(|option| self.length(option))
                .max()
                .unwrap_or(0),
            MatcherKind::Group(_) | MatcherKind::Rule(_) => self.length(self.parts(part)),
            _ => part.count.map_or(1, |count| count.min.max(1) as usize),
        };
        parts.iter().map(length).sum()
    }

    /// Whether it is plainly about the whole label: it is empty, has both ends, or skips with `.*`.
    fn spans_the_label(&self, parts: &'a [Matcher]) -> bool {
        let skips = |part: &Matcher| {
            matches!(part.kind, MatcherKind::Any)
                && part.count.is_some_and(|count| count.max.is_none())
        };
        match parts {
            [] => true,
            [only] => match &only.kind {
                MatcherKind::Choice(options) => {
                    options.chunks(1).all(|option| self.spans_the_label(option))
                }
                MatcherKind::Group(_) | MatcherKind::Rule(_) => {
                    self.spans_the_label(self.parts(only))
                }
                _ => skips(only),
            },
            [leading @ .., last] => {
                leading.iter().any(skips)
                    || matches!(
                        (&leading[0].kind, &last.kind),
                        (MatcherKind::Start, MatcherKind::End)
                    )
            }
        }
    }

    /// Whether a text or class in it has one of these code points.
    fn names(&self, matcher: &'a Matcher, text: &[char], classes: &mut ClassResolver<'a>) -> bool {
        match &matcher.kind {
            MatcherKind::Text(named) => text.iter().any(|next| named.contains(next)),
            MatcherKind::Class(class) => (classes.resolve(class, matcher.span))
                .map_or(true, |set| text.iter().any(|&next| set.contains(next))),
            _ => self
                .parts(matcher)
                .iter()
                .any(|part| self.names(part, text, classes)),
        }
    }
}
