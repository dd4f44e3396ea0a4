//! Keeps users' text from going unseen, or from reordering what stands around it.

use minijinja::{Value, context};

use crate::unicode::{self, code_points, is_invisible, is_mark, is_right_to_left};

const DOTTED_CIRCLE: char = '\u{25CC}';
/// Stands for an invisible code point, whose number and name are always close by.
const DOTTED_SQUARE: char = '\u{2B1A}';
/// Typesetting, which hides no letter and reverses none: directional marks, hints of where a line
/// may break, and spaces of other widths.
const TYPOGRAPHY: &str =
    "\u{200E}\u{200F}\u{61C}\u{AD}\u{200B}\u{2060}\u{A0}\u{2002}\u{2003}\u{2009}\u{202F}\u{3000}";
const JOINERS: [char; 2] = ['\u{200C}', '\u{200D}'];

/// A member or target as it is drawn.
pub fn glyph(text: &[char]) -> String {
    let shown = |&part: &char| match is_invisible(part) {
        true => DOTTED_SQUARE,
        false => part,
    };
    unicode::glyph(&Vec::from_iter(text.iter().map(shown))).unwrap_or_else(|| "∅".to_owned())
}

pub fn spelled(text: &[char]) -> Value {
    context! { glyph => glyph(text), numbers => numbers(text) }
}

pub fn numbers(text: &[char]) -> String {
    match text {
        [] => "nothing".to_owned(),
        _ => code_points(text),
    }
}

/// Prose with invisible characters as `\u{202E}`, and each lone mark on a dotted circle.
/// A joiner inside a word stays, since Persian and the Indic scripts are spelled with them.
pub fn visible(text: &str) -> String {
    visible_but_for(TYPOGRAPHY, text)
}

fn visible_but_for(unmarked: &str, text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    let mut is_in_word = false;
    for code_point in text.chars() {
        let is_spacing = matches!(code_point, ' ' | '\t' | '\n') || unmarked.contains(code_point);
        let is_spelling = JOINERS.contains(&code_point)
            && is_in_word
            && !shown.ends_with(|last: char| last.is_ascii());
        if is_spacing || code_point.is_ascii_graphic() {
            shown.push(code_point);
            is_in_word = code_point.is_ascii_alphanumeric();
        } else if is_invisible(code_point) && !is_spelling {
            shown.extend(format!("\\u{{{:X}}}", code_point as u32).chars());
            is_in_word = false;
        } else {
            shown.extend((is_mark(code_point) && !is_in_word).then_some(DOTTED_CIRCLE));
            shown.push(code_point);
            is_in_word = true;
        }
    }
    shown
}

/// Splits a message or a line of source, to isolate each right-to-left word and each dotted circle.
/// A browser would take the circle for Latin, like the words before it, and draw the mark on another.
pub fn runs(text: &str) -> Value {
    let mut runs: Vec<(bool, String)> = Vec::new();
    // Here any invisible character may be the very thing that a finding is about.
    for code_point in visible_but_for("", text).chars() {
        let is_attached =
            !code_point.is_ascii() && (is_mark(code_point) || JOINERS.contains(&code_point));
        let is_isolated =
            !code_point.is_ascii() && (code_point == DOTTED_CIRCLE || is_right_to_left(code_point));
        match runs.last_mut() {
            Some((last, run)) if is_attached || *last == is_isolated => run.push(code_point),
            _ => runs.push((is_isolated, code_point.into())),
        }
    }
    (runs.into_iter())
        .map(|(is_isolated, text)| context! { is_isolated, text })
        .collect()
}

/// `19,685`
pub fn thousands(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", thousands(number / 1000), number % 1000),
    }
}
