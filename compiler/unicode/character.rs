//! The properties of one code point, in the latest version of Unicode.

use super::{Memo, table, tables};

/// As UAX 42 spells it: `Mn`.
pub fn general_category(code_point: char) -> &'static str {
    tables::general_category::TABLE.latest(code_point)[0]
}

/// As UAX 42 spells it: `AL`.
pub fn bidi_class(code_point: char) -> &'static str {
    tables::bidi_class::TABLE.latest(code_point)[0]
}

/// As UAX 42 spells it: `D`.
pub fn joining_type(code_point: char) -> &'static str {
    tables::joining_type::TABLE.latest(code_point)[0]
}

pub fn combining_class(code_point: char) -> u8 {
    tables::combining_class::TABLE.value(table::LATEST, code_point) as u8
}

pub fn is_mark(code_point: char) -> bool {
    general_category(code_point).starts_with('M')
}

/// Whether it makes a label a right-to-left one, in the sense of RFC 5893.
pub fn is_right_to_left(code_point: char) -> bool {
    matches!(bidi_class(code_point), "R" | "AL" | "AN")
}

/// Whether it has no glyph to know it by: a control, format, space, private or unassigned one.
#[inline]
pub fn is_invisible(code_point: char) -> bool {
    const BRAILLE_BLANK: char = '\u{2800}';
    static MEMO: Memo = Memo::new();
    MEMO.holds(code_point, |code_point| {
        general_category(code_point).starts_with(['C', 'Z'])
            || tables::default_ignorable::TABLE.latest(code_point)[0] == "Y"
            || code_point == BRAILLE_BLANK
    })
}
