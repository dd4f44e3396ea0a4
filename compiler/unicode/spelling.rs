//! A whole label in a message.

use super::{code_points, glyph};

/// Glyphs and numbers, since variant labels tend to look alike.
pub fn spell(label: &[char]) -> String {
    match glyph(label) {
        _ if label.is_empty() => "nothing".into(),
        Some(glyphs) if label.iter().all(char::is_ascii) => format!("`{glyphs}`"),
        Some(glyphs) => format!("`{glyphs}` ({})", code_points(label)),
        None => code_points(label),
    }
}
