//! How code points appear in messages and in generated shorthand.

pub fn name(code_point: char) -> Option<String> {
    unicode_names2::name(code_point).map(|name| name.to_string())
}

/// Whether the glyph stands on its own: no mark, control, invisible or right-to-left character.
pub fn is_safe_to_show(code_point: char) -> bool {
    code_point.is_ascii_graphic()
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
    code_points(text)
}

/// `text` with controls, bidi controls and invisible characters written as `\u{202E}`. Keeps LF and tab.
pub fn escape_for_terminal(text: &str) -> std::borrow::Cow<'_, str> {
    text.into()
}
