//! Letters without commas between them, which make one sequence and not a list.

use rustc_hash::FxHashSet;

use super::{code_point_as_text, not_nfc, stray_character};
use crate::check::literals::{Literal, Role};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::{describe, is_mark};

/// No shorter run of ascending letters in a rule is taken for a list: `chip` is a word.
const SHORTEST_RUN: usize = 5;

pub fn check(subject: &Subject) {
    let slips = subject.literals().iter().filter(|literal| {
        let is_list = match literal.role {
            Role::Member => is_list_of_members(subject, &literal.text),
            Role::Rule => {
                is_ascending_run(literal)
                    && literal.text.iter().all(|&next| subject.can_occur(next))
            }
            _ => false,
        };
        is_list
            && code_point_as_text::reading(subject, literal).is_none()
            && stray_character::respelling(subject, literal).is_none()
            && not_nfc::respelling(subject, literal).is_none_or(|slip| slip.meant.len() > 1)
    });
    slips.for_each(|literal| subject.report(finding(subject, literal)));
}

/// A sequence that is meant has variants, or is of members but for one letter and its marks.
fn is_list_of_members(subject: &Subject, text: &[char]) -> bool {
    let ruleset = subject.ruleset;
    let has_variants =
        (ruleset.member(text)).is_some_and(|member| member.variants().next().is_some());
    if text.len() < 2 || has_variants || ruleset.authoring.is_sketch {
        return false;
    }
    let is_new =
        |&&next: &&char| ruleset.member(&[next]).is_none() && (!is_mark(next) || is_mark(text[0]));
    let new: FxHashSet<&char> = text.iter().filter(is_new).collect();
    new.len() > 1 || range(text).is_some() || text.iter().any(is_separator)
}

fn is_ascending_run(literal: &Literal) -> bool {
    literal.is_typed
        && literal.text.len() >= SHORTEST_RUN
        && literal.text.is_sorted_by(|one, next| one < next)
}

fn is_separator(character: &char) -> bool {
    character.is_whitespace() || ",;|،，、".contains(*character)
}

fn range(text: &[char]) -> Option<[char; 2]> {
    match *text {
        [first, '-' | '–', last] | [first, '.', '.', last] if first < last => Some([first, last]),
        _ => None,
    }
}

fn finding(subject: &Subject, literal: &Literal) -> Diagnostic {
    let (notation, text) = (subject.notation(), &literal.text);
    let message = format!("{} is one sequence, and not a list", describe(text));
    let finding = Diagnostic::warning(Code::ListAsSequence, literal.span, message);
    if literal.role == Role::Rule {
        let written = subject.sources.excerpt(literal.span);
        return finding
            .here("this matches all of them, one after the other")
            .help(format!("for any one of them, write `[{written}]`"))
            .help("if the sequence is meant, put `@allow(list-as-sequence)` on the rule");
    }
    let spell = |letter: char| notation.literal(&[letter], Role::Member);
    let letters = text.iter().filter(|letter| !is_separator(letter));
    let finding = finding.here("a label can hold these only all together, in this order");
    if notation.is_xml {
        return finding.help("give each code point a `char` element by itself");
    }
    let list = match range(text) {
        Some(ends) => ends.map(spell).join(".."),
        None => letters.copied().map(spell).collect::<Vec<_>>().join(", "),
    };
    finding
        .help(format!("for separate members, write `{list}`"))
        .help("if the sequence is meant, put `@allow(list-as-sequence)` after it")
}
