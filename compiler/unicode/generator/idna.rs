//! The derivation of RFC 5892 section 3.

use crate::Result;
use crate::column::Column;
use crate::package::Package;
use crate::properties::{DEFAULT_IGNORABLE, NONCHARACTER};

pub const VALUES: [&str; 5] = ["PVALID", "CONTEXTJ", "CONTEXTO", "DISALLOWED", "UNASSIGNED"];

const LETTERS_AND_DIGITS: [&str; 7] = [
    "Lowercase_Letter",
    "Uppercase_Letter",
    "Other_Letter",
    "Decimal_Number",
    "Modifier_Letter",
    "Nonspacing_Mark",
    "Spacing_Mark",
];

/// Section 2.6.
fn exception(code_point: usize) -> Option<&'static str> {
    match code_point {
        0xDF | 0x3C2 | 0x6FD | 0x6FE | 0xF0B | 0x3007 => Some("PVALID"),
        0xB7 | 0x375 | 0x5F3 | 0x5F4 | 0x30FB | 0x660..=0x669 | 0x6F0..=0x6F9 => Some("CONTEXTO"),
        0x640 | 0x7FA | 0x302E | 0x302F | 0x3031..=0x3035 | 0x303B => Some("DISALLOWED"),
        _ => None,
    }
}

pub fn derived_properties(package: &Package) -> Result<Column> {
    let noncharacter = package.any_of(&[NONCHARACTER])?;
    let join_control = package.any_of(&["Binary_Property/Join_Control"])?;
    let excluded = package.any_of(&[
        // "Unstable", but for the default ignorable characters, which go anyway.
        "Binary_Property/Changes_When_NFKC_Casefolded",
        DEFAULT_IGNORABLE,
        "Binary_Property/White_Space",
        NONCHARACTER,
        "Block/Combining_Diacritical_Marks_For_Symbols",
        "Block/Musical_Symbols",
        "Block/Ancient_Greek_Musical_Notation",
        // "OldHangulJamo": every character of these has the syllable type L, V or T.
        "Block/Hangul_Jamo",
        "Block/Hangul_Jamo_Extended_A",
        "Block/Hangul_Jamo_Extended_B",
    ])?;
    let derive = |code_point: usize| {
        let category = &package.categories[code_point];
        if let Some(value) = exception(code_point) {
            value
        } else if category == "Unassigned" && !noncharacter[code_point] {
            "UNASSIGNED"
        } else if code_point == usize::from(b'-') {
            "PVALID"
        } else if join_control[code_point] {
            "CONTEXTJ"
        } else if !excluded[code_point] && LETTERS_AND_DIGITS.contains(&category) {
            "PVALID"
        } else {
            "DISALLOWED"
        }
    };
    Ok(Column::from_fn(derive))
}
