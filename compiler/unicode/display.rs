//! How code points appear in messages and in generated shorthand.

use std::borrow::Cow;

use unicode_normalization::{IsNormalized, is_nfc_quick};

use super::{is_invisible, is_mark, is_right_to_left, name};

const DOTTED_CIRCLE: char = '\u{25CC}';
/// `describe` names the code points of a sequence up to this long, and numbers this many.
const MOST_NAMED: usize = 3;
const MOST_NUMBERED: usize = 8;

/// Whether the glyph stands on its own: no mark, control, invisible or right-to-left character,
/// nor one that fuses with a neighbour or that an editor might normalize into another.
pub fn is_safe_to_show(code_point: char) -> bool {
    code_point.is_ascii_graphic()
        || !(is_invisible(code_point)
            || is_mark(code_point)
            || is_right_to_left(code_point)
            || fuses(code_point)
            || is_nfc_quick(std::iter::once(code_point)) != IsNormalized::Yes)
}

/// Conjoining jamo, dot reph, half-width sound marks, regional indicators and skin tones.
fn fuses(code_point: char) -> bool {
    matches!(code_point,
        '\u{1100}'..='\u{11FF}' | '\u{A960}'..='\u{A97F}' | '\u{D7B0}'..='\u{D7FF}'
        | '\u{0D4E}'
        | '\u{FF9E}'..='\u{FF9F}'
        | '\u{1F1E6}'..='\u{1F1FF}'
        | '\u{1F3FB}'..='\u{1F3FF}')
}

/// `text` as it can be printed, a leading mark on a dotted circle. `None` if a part is invisible.
pub fn glyph(text: &[char]) -> Option<String> {
    let base = is_mark(*text.first()?).then_some(&DOTTED_CIRCLE);
    let is_visible = !text.iter().copied().any(is_invisible);
    is_visible.then(|| base.into_iter().chain(text).collect())
}

/// `U+0061 U+0331`
pub fn code_points(text: &[char]) -> String {
    let numbers: Vec<_> = text
        .iter()
        .map(|&code_point| format!("U+{:04X}", code_point as u32))
        .collect();
    numbers.join(" ")
}

/// Glyph, number and name: `ä (U+00E4 LATIN SMALL LETTER A WITH DIAERESIS)`.
pub fn describe(text: &[char]) -> String {
    let number_and_name = |&code_point: &char| match name(code_point) {
        Some(name) => format!("{} {name}", code_points(&[code_point])),
        None => code_points(&[code_point]),
    };
    let shown = &text[..text.len().min(MOST_NUMBERED)];
    let (details, ellipsis) = match text.len() {
        0 => return "the empty text".into(),
        1..=MOST_NAMED => {
            let parts: Vec<_> = text.iter().map(number_and_name).collect();
            (parts.join(" + "), "")
        }
        length if length == shown.len() => (code_points(text), ""),
        length => {
            let more = length - shown.len();
            (format!("{} and {more} more", code_points(shown)), "…")
        }
    };
    match glyph(shown) {
        Some(glyph) => format!("{glyph}{ellipsis} ({details})"),
        None => details,
    }
}

/// `text` with controls, bidi controls and invisible characters written as `\u{202E}`.
/// Keeps the space, tab and line feed.
pub fn escape_for_terminal(text: &str) -> Cow<'_, str> {
    let needs_escape =
        |character: char| !matches!(character, ' '..='~' | '\t' | '\n') && is_invisible(character);
    if !text.contains(needs_escape) {
        return text.into();
    }
    let mut escaped = String::with_capacity(text.len());
    for code_point in text.chars() {
        if needs_escape(code_point) {
            escaped += &format!("\\u{{{:X}}}", code_point as u32);
        } else {
            escaped.push(code_point);
        }
    }
    escaped.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn descriptions_hold_nothing_that_could_mislead() {
        for (text, expected) in [
            ("", "the empty text"),
            ("ß", "ß (U+00DF LATIN SMALL LETTER SHARP S)"),
            ("\u{301}", "◌\u{301} (U+0301 COMBINING ACUTE ACCENT)"),
            ("\u{202E}", "U+202E RIGHT-TO-LEFT OVERRIDE"),
            ("1\u{1B}", "U+0031 DIGIT ONE + U+001B ESCAPE"),
            ("\u{E000}", "U+E000"),
            ("abcd", "abcd (U+0061 U+0062 U+0063 U+0064)"),
            (
                "aaaaaaaaaa",
                "aaaaaaaa… (U+0061 U+0061 U+0061 U+0061 U+0061 U+0061 U+0061 U+0061 and 2 more)",
            ),
        ] {
            assert_eq!(describe(&text.chars().collect::<Vec<_>>()), expected);
        }
    }

    #[test]
    fn only_glyphs_that_stand_alone_are_safe() {
        assert!("a-ßक漢한·".chars().all(is_safe_to_show));
        let hazards =
            " \u{0}\u{AD}\u{301}\u{93E}\u{5D0}\u{660}\u{1100}\u{200D}\u{3164}\u{F900}\u{378}";
        assert_eq!(
            hazards
                .chars()
                .find(|&character| is_safe_to_show(character)),
            None
        );
    }

    #[test]
    fn the_terminal_gets_no_controls() {
        assert_eq!(
            escape_for_terminal("a\u{1B}[2J\u{202E}\r é\u{301}\u{5D0}\t\n"),
            "a\\u{1B}[2J\\u{202E}\\u{D} é\u{301}\u{5D0}\t\n"
        );
    }
}
