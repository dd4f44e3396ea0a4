//! The words and signs of the shorthand. Tests tie both files of `grammar/` to these lists.

use crate::model::standard;

/// The words that start a statement.
pub const KEYWORDS: &[&str] = &[
    "allow",
    "char",
    "class",
    "deny",
    "else",
    "if",
    "let",
    "meta",
    "outside",
    "reflexive",
    "rule",
    "test",
    "type",
    "use",
    "warn",
    "with",
];

/// Words with a meaning of their own in a rule. In backquotes they are ordinary names.
pub const RESERVED: [&str; 4] = ["start", "end", "look-behind", "look-ahead"];

pub const ANNOTATIONS: [&str; 4] = ["@comment", "@ref", "@tag", "@allow"];

/// Each element of `meta`, with an example of its values.
pub const META_ELEMENTS: [(&str, &str); 10] = [
    ("version", "1"),
    ("date", "2026-01-15"),
    ("language", "und-Latn"),
    ("scope", "domain example"),
    ("validity-start", "2026-02-01"),
    ("validity-end", "2030-12-31"),
    ("unicode-version", "16.0.0"),
    ("description", "\"text/plain\" \"Letters of German\""),
    ("description-file", "\"text/html\" \"about.html\""),
    ("reference", "0 \"The Unicode Standard\""),
];

pub const ARROW_HEADS: [&str; 6] = ["-->", "→", "⟶", "–>", "—>", "\u{F0E0}"];

/// The letters of RFC 8228, and the types that they stand for unless a file says otherwise.
pub const STANDARD_ALIASES: [(&str, &str); 3] = [
    ("a", standard::ALLOCATABLE),
    ("x", standard::BLOCKED),
    ("r-o", standard::OUT_OF_REPERTOIRE),
];

/// The grammar's `space`.
pub fn is_space(character: char) -> bool {
    matches!(
        character,
        ' ' | '\t' | '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}'
    )
}

/// What a bare word may hold.
pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || unicode_normalization::char::is_combining_mark(character)
}

/// A word such as `00E4`, which could be meant as a code point or as text.
pub fn looks_like_hex(word: &str) -> bool {
    (4..=6).contains(&word.len())
        && word.bytes().all(|byte| byte.is_ascii_hexdigit())
        && word.bytes().any(|byte| byte.is_ascii_digit())
}

/// The letters, digits and hyphens that `text` starts with.
pub fn first_word(text: &str) -> &str {
    let is_inside = |character| is_word_character(character) || matches!(character, '-' | '_');
    &text[..text.len() - text.trim_start_matches(is_inside).len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_grammars_have_these_words() {
        let parser = include_str!("../../grammar/lgrs.pest");
        let (_, rule) = parser.split_once("\nkeyword =").unwrap();
        let (rule, _) = rule.split_once('}').unwrap();
        let mut refused: Vec<_> = rule.split('"').skip(1).step_by(2).collect();
        refused.sort_unstable();
        assert_eq!(refused, KEYWORDS);

        let editor =
            include_str!("../../grammar/lgrs.tmLanguage.json").replace("\\uF0E0", "\u{F0E0}");
        let coloured: Vec<_> = editor.split(['(', '|', ')']).collect();
        let elements = META_ELEMENTS.map(|(element, _)| element);
        for word in KEYWORDS.iter().chain(&elements).chain(&ARROW_HEADS) {
            let is_coloured = |choice: &&str| choice.trim_start_matches("?:") == *word;
            assert!(coloured.iter().any(is_coloured), "{word}");
        }
    }
}
