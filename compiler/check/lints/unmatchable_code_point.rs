//! A rule or class names a code point that no label can hold.

use std::cell::LazyCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::confusable::skeleton;
use super::{code_point_as_text, not_nfc, stray_character};
use crate::check::literals::{Literal, Role};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic, first_few};
use crate::model::Text;
use crate::shorthand::print::exact_text;
use crate::unicode::{CodePointSet, code_points, describe, script};

const CODE: Code = Code::UnmatchableCodePoint;

/// How many of the code points one finding names.
const NAMED: usize = 3;

/// One finding for each text of a rule, and for each list of a class. A range may have gaps.
pub fn check(subject: &Subject) {
    // A sketch lists only what has variants.
    if subject.ruleset.authoring.is_sketch {
        return;
    }
    // By text, since a placeholder carries such a slip into the rules that use it.
    let has_other_slip = |literal: &&Literal| {
        code_point_as_text::reading(subject, literal).is_some()
            || stray_character::respelling(subject, literal).is_some()
            || not_nfc::respelling(subject, literal).is_some()
    };
    let literals = subject.literals().iter();
    let explained: FxHashSet<_> = literals
        .clone()
        .filter(has_other_slip)
        .map(|literal| &literal.text)
        .collect();
    let faulty: Vec<_> = literals
        .filter(|literal| matches!(literal.role, Role::Rule | Role::Class(_)))
        .filter(|literal| {
            !absent(subject, literal).is_empty() && !explained.contains(&literal.text)
        })
        .collect();
    let look_alikes = LazyCell::new(|| {
        let present = subject
            .code_points()
            .iter()
            .collect::<Vec<_>>()
            .into_iter()
            .rev();
        present
            .map(|next| (skeleton(&[next]), next))
            .collect::<FxHashMap<_, _>>()
    });
    let meant = |absent: char| {
        let other_case = absent.to_lowercase().chain(absent.to_uppercase());
        (other_case.chain(look_alikes.get(&skeleton(&[absent])).copied()))
            .find(|&other| subject.can_occur(other))
    };
    for list in faulty.chunk_by(|one, next| one.role == next.role && one.role != Role::Rule) {
        subject.report(finding(subject, list, meant));
    }
}

/// The code points of `literal` that no label holds; for a range with none that one does, its ends.
fn absent(subject: &Subject, literal: &Literal) -> Text {
    let Some(last) = literal.last else {
        return (literal.text.iter().copied())
            .filter(|&next| !subject.can_occur(next))
            .collect();
    };
    match subject.code_points().overlaps(literal.text[0], last) {
        true => Text::new(),
        false => Text::from_slice(&[literal.text[0], last]),
    }
}

fn finding(
    subject: &Subject,
    list: &[&Literal],
    meant: impl Fn(char) -> Option<char>,
) -> Diagnostic {
    let (first, notation) = (list[0], subject.notation());
    let pattern = (first.role == Role::Rule && first.is_typed).then(|| pattern(&first.text));
    if let Some(pattern) = pattern.flatten() {
        let message = "text in quotes is matched as it stands, and is no regular expression";
        return Diagnostic::warning(CODE, first.span, message)
            .here(format!(
                "no label can hold {}, so this never matches",
                describe(&absent(subject, first)[..1])
            ))
            .help(format!("write `{pattern}`"));
    }
    let ends = |item: &&Literal| match item.last {
        Some(last) => vec![(item.text[0], last)],
        None => absent(subject, item)
            .iter()
            .map(|&next| (next, next))
            .collect(),
    };
    let all = CodePointSet::from_ranges(list.iter().flat_map(ends));
    let named: Vec<char> = all.iter().take(NAMED).collect();
    let names = first_few(all.iter(), NAMED, |next| describe(&[next]), "");
    let message = format!("no label can hold {}", names.join(" or "));
    let mut finding = Diagnostic::warning(CODE, first.span, message).here(match first.role {
        Role::Rule => "so this never matches",
        _ => "the class names what is not in the repertoire",
    });
    for item in list.iter().filter(|item| item.span != first.span) {
        finding = finding.also(item.span, "here too");
    }
    for (absent, meant) in named
        .iter()
        .filter_map(|&absent| Some((absent, meant(absent)?)))
    {
        let (number, described) = (code_points(&[absent]), describe(&[meant]));
        finding = finding.help(
            match script(absent) == script(meant) || !script(absent).is_specific() {
                true => format!("for {number}, did you mean {described}?"),
                false => format!(
                    "{number} is {}: did you mean {described}?",
                    script(absent).name
                ),
            },
        );
    }
    let mend = |&next: &char| {
        subject
            .can_occur(next)
            .then_some(next)
            .or_else(|| meant(next))
    };
    let mended: Option<Text> = first.text.iter().map(mend).collect();
    if let Some(mended) = mended.filter(|_| first.is_typed) {
        return finding.help(format!(
            "if so, write `{}`",
            notation.literal(&mended, first.role)
        ));
    }
    if first.is_typed
        && named
            .iter()
            .any(|&next| next.is_whitespace() || ",|".contains(next))
    {
        return finding.help("separators go outside the quotes: `[\"a\", \"b\"]` in a class, `\"a\" \"b\"` or `\"a\" | \"b\"` in a rule");
    }
    let line = notation.member(&named[..1], None);
    finding.help(format!(
        "correct or remove it here, or if labels may hold it, add `{line}`"
    ))
}

/// A simple regular expression as a pattern of the shorthand. `None` for text that is not one.
fn pattern(text: &[char]) -> Option<String> {
    let (mut parts, mut is_plain) = (Vec::<String>::new(), true);
    let mut rest = text;
    while let [next, after @ ..] = rest {
        rest = after;
        let mut until = |closer| {
            let (inside, after) = rest.split_at(rest.iter().position(|&next| next == closer)?);
            rest = &after[1..];
            Some(inside)
        };
        let part = match next {
            '^' => "start".to_owned(),
            '$' => "end".to_owned(),
            '.' | '|' | '(' | ')' => next.to_string(),
            '*' | '+' | '?' => format!("{}{next}", parts.pop()?),
            '{' => format!("{}{{{}}}", parts.pop()?, String::from_iter(until('}')?)),
            '[' => class(until(']')?),
            '\\' => {
                let (escaped, after) = rest.split_first()?;
                rest = after;
                match escaped {
                    'd' => "[\"0\"..\"9\"]".to_owned(),
                    'w' => ".".to_owned(),
                    _ => exact_text(&[*escaped]),
                }
            }
            _ => {
                parts.push(exact_text(&[*next]));
                continue;
            }
        };
        parts.push(part);
        is_plain = false;
    }
    (!is_plain && text.len() > 1).then(|| parts.join(" ").replace("( ", "(").replace(" )", ")"))
}

fn class(inside: &[char]) -> String {
    let (mut rest, mut items) = (inside.strip_prefix(&['^']).unwrap_or(inside), Vec::new());
    while let [first, after @ ..] = rest {
        rest = after;
        items.push(exact_text(&[*first]));
        if let (['-', last, after @ ..], Some(item)) = (rest, items.last_mut()) {
            *item += &format!("..{}", exact_text(&[*last]));
            rest = after;
        }
    }
    match inside.first() {
        Some('^') => format!("[![{}]]", items.join(", ")),
        _ => format!("[{}]", items.join(", ")),
    }
}
