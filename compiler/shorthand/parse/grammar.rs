//! The parser that pest generates, and the few facts of the grammar that other code needs too.

#[derive(pest_derive::Parser)]
#[grammar = "grammar/lgrs.pest"]
pub struct Grammar;

pub type Pair<'a> = pest::iterators::Pair<'a, Rule>;
pub type Pairs<'a> = pest::iterators::Pairs<'a, Rule>;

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

/// The next pair, which the grammar guarantees.
pub fn next<'a>(pairs: &mut Pairs<'a>) -> Pair<'a> {
    pairs.next().expect("the grammar requires this part")
}

/// The next pair, if it is a `rule`.
pub fn optional<'a>(pairs: &mut Pairs<'a>, rule: Rule) -> Option<Pair<'a>> {
    pairs.peek().filter(|pair| pair.as_rule() == rule)?;
    pairs.next()
}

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
