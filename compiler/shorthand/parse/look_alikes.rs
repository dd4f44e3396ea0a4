//! Characters that pass for a sign of the language, or for nothing: dashes, the commas of other
//! scripts, full-width signs and invisible characters. They come with keyboards and pasted text.

use pest::Parser;
use unicode_normalization::UnicodeNormalization;

use super::builder::syntax;
use super::grammar::{Grammar, Rule};
use super::scan;
use crate::diagnostic::{Code, Diagnostic, Edit, Fix};
use crate::shorthand::vocabulary::{first_word, is_space, is_word_character};
use crate::source::Span;
use crate::unicode::{code_points, describe, general_category, is_invisible};

/// A longer line is not repeated in the help.
const LONGEST_LINE: usize = 200;

/// What `character` passes for, if it is not what it seems. `Some(None)` is nothing at all.
fn passes_for(character: char) -> Option<Option<char>> {
    if character.is_ascii_graphic() || character == '\n' || is_space(character) {
        return None;
    } else if character.is_whitespace() {
        return Some(Some(' '));
    } else if is_invisible(character) {
        return (!matches!(general_category(character), "Cn" | "Co")).then_some(None);
    }
    let folded: String = std::iter::once(character).nfkc().collect();
    Some(Some(match folded.parse().ok()? {
        '\u{55D}' | '\u{60C}' | '\u{7F8}' | '\u{1363}' | '\u{1802}' | '\u{1808}' | '\u{201A}'
        | '\u{3001}' => ',',
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        '\u{301C}' => '~',
        '\u{2223}' | '\u{2502}' => '|',
        sign if char::is_ascii_punctuation(&sign) => sign,
        _ => return None,
    }))
}

/// The look-alikes outside strings and comments, each with its offset and what it passes for.
fn look_alikes(source: &str) -> Vec<(usize, char, Option<char>)> {
    let may_be_meant = |offset: usize, character: char| {
        let (before, after) = (&source[..offset], &source[offset + character.len_utf8()..]);
        let is_in_word = before.ends_with(|last: char| !last.is_ascii() && is_word_character(last));
        match character {
            '\u{200C}' | '\u{200D}' => is_in_word,
            '–' | '—' => after.starts_with('>'),
            _ => false,
        }
    };
    scan::code(source)
        .filter_map(|(offset, character)| Some((offset, character, passes_for(character)?)))
        .filter(|&(offset, character, _)| !may_be_meant(offset, character))
        .collect()
}

/// A better message than `fault`, if look-alikes are what is wrong with the statement `source`.
pub fn explain(
    source: &str,
    rule: Rule,
    statement: Span,
    fault: &Diagnostic,
) -> Option<Diagnostic> {
    let found = look_alikes(source);
    let span_of = |&(offset, character, _): &(usize, char, Option<char>)| {
        let start = statement.start as usize + offset;
        Span::new(statement.file, start..start + character.len_utf8())
    };
    let at_fault = found
        .iter()
        .find(|odd| fault.place.span.contains(span_of(odd)));
    let blamed @ &(offset, character, meant) = at_fault.or(found.first())?;
    let is_accepted = |text: &str| Grammar::parse(rule, text).is_ok();
    let mended = mend(source, &found, 0..source.len());
    let is_cause = at_fault.is_some() || !is_accepted(source);
    let is_cured = is_cause && is_accepted(&mended);
    let is_other_fault = meant.is_some_and(|sign| sign != ' ') && !is_cured;
    if fault.code != Code::Syntax
        || is_other_fault
        || !(is_cured || at_fault.is_some())
        || is_range(source, &found)
    {
        return None;
    }
    let name = describe(&[character]);
    let is_in_class = meant == Some('-')
        && (first_word(source) == "class" && source[..offset].contains('=')
            || source[..offset].contains('['));
    let is_apart = stands_apart(source, offset, character);
    let message = match meant {
        None | Some(' ') => format!("there is an invisible character here: {name}"),
        Some(',') => format!("a list is separated by the ASCII comma `,`, and this is {name}"),
        Some('-') if is_in_class && is_apart => {
            format!("the difference is `-`, and this is {name}")
        }
        Some(sign) => format!("this is {name}, not `{sign}`"),
    };
    let mut better = syntax(span_of(blamed), message);
    let start = source[..offset].rfind('\n').map_or(0, |end| end + 1);
    let line = mend(
        source,
        &found,
        start..offset + scan::line_length(&source[offset..]),
    );
    better = better.help(match meant {
        _ if is_cured && line.len() <= LONGEST_LINE => format!("write `{}`", line.trim()),
        Some(sign) => format!("write `{sign}` in its place"),
        None => "delete it".to_owned(),
    });
    if is_in_class && !is_apart {
        better = better.help("that makes one name; for a difference, put spaces around `-`");
    } else if matches!(meant, None | Some(',')) {
        better = better.help(format!(
            "if it is meant as text, write `{}`",
            code_points(&[character])
        ));
    }
    // A joiner beside a word may be part of it, and only the author knows.
    let has_joiner = found
        .iter()
        .any(|odd| matches!(odd.1, '\u{200C}' | '\u{200D}'));
    better.fix = (is_cured && !has_joiner && (is_apart || !is_in_class)).then(|| Fix {
        title: "write the plain signs".to_owned(),
        edits: found
            .iter()
            .map(|odd| Edit {
                span: span_of(odd),
                text: odd.2.into_iter().collect(),
            })
            .collect(),
    });
    Some(better)
}

fn mend(
    source: &str,
    found: &[(usize, char, Option<char>)],
    part: std::ops::Range<usize>,
) -> String {
    let (mut mended, mut done) = (String::new(), part.start);
    for &(offset, character, meant) in found.iter().filter(|odd| part.contains(&odd.0)) {
        mended.push_str(&source[done..offset]);
        mended.extend(meant);
        done = offset + character.len_utf8();
    }
    mended + &source[done..part.end]
}

fn stands_apart(source: &str, offset: usize, character: char) -> bool {
    !source[..offset].ends_with(is_word_character)
        || !source[offset + character.len_utf8()..].starts_with(is_word_character)
}

/// Whether a dash stands between two texts, or two bare letters, as it would in a range.
fn is_range(source: &str, found: &[(usize, char, Option<char>)]) -> bool {
    let mut dashes = found.iter().filter(|odd| odd.2 == Some('-'));
    dashes.any(|&(offset, dash, _)| {
        is_range_dash(&source[..offset], &source[offset + dash.len_utf8()..])
    })
}

/// The same, given what stands before and after the dash.
pub fn is_range_dash(before: &str, after: &str) -> bool {
    let is_text = |word: &str| {
        word.contains(['"', '“', '”', '$'])
            || word.starts_with(['U', 'u']) && word[1..].starts_with('+')
    };
    let is_break = |sign: char| sign.is_whitespace() || "[](),|".contains(sign);
    let left = before
        .trim_end()
        .rsplit(is_break)
        .next()
        .unwrap_or_default();
    let right = after
        .trim_start()
        .split(is_break)
        .next()
        .unwrap_or_default();
    let is_letter = |word: &str| {
        word.parse::<char>()
            .is_ok_and(|letter| !letter.is_uppercase())
    };
    is_text(left) && is_text(right)
        || is_letter(left) && is_letter(right) && !before.ends_with(is_space)
}

pub fn is_dash(character: char) -> bool {
    passes_for(character) == Some(Some('-'))
}

/// Help for an unknown name, if it holds a character that is not what it seems.
pub fn hidden_in_name(name: &str) -> Option<String> {
    let found = look_alikes(name);
    let &(_, character, meant) = found.first()?;
    let what = meant.map_or("an invisible character, ", |_| "");
    let mended = mend(name, &found, 0..name.len());
    Some(format!(
        "it holds {what}{}; write `{mended}`",
        describe(&[character])
    ))
}
