//! Names, strings and annotations, each in the plainest spelling that reads back as itself.

use crate::model::{Condition, Names, Notes};
use crate::shorthand::vocabulary::{RESERVED, is_word_character};
use crate::unicode::{code_points, is_invisible, is_safe_to_show};

/// A character that may stand outside quotes, and is seen for what it is.
pub fn is_plain(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || (!character.is_ascii() && is_word_character(character) && is_safe_to_show(character))
}

/// Whether it can stand in a comment or between quotes as it is.
pub fn is_visible(character: char) -> bool {
    matches!(character, ' '..='~') || !is_invisible(character)
}

/// `text` between two `quote`s, with escapes for all that `keeps` turns down.
pub fn quoted(
    text: impl IntoIterator<Item = char>,
    quote: char,
    keeps: impl Fn(char) -> bool,
) -> String {
    let mut written = String::from(quote);
    for character in text {
        match character {
            '\n' => written.push_str("\\n"),
            '\t' => written.push_str("\\t"),
            _ if character == quote || character == '\\' => written.extend(['\\', character]),
            _ if keeps(character) => written.push(character),
            _ => written.push_str(&format!("\\u{{{:X}}}", character as u32)),
        }
    }
    written.push(quote);
    written
}

/// Whether it is written as itself where nothing is known of the ruleset.
pub fn is_shown(character: char) -> bool {
    character.is_ascii_graphic() || is_safe_to_show(character)
}

/// Text where a bare word would be a name: in quotes, or by number unless `shows` takes all of it.
pub fn exact_text(text: &[char], shows: impl Fn(char) -> bool) -> String {
    match text {
        _ if text.iter().copied().all(shows) => quoted(text.iter().copied(), '"', |_| true),
        [_] => code_points(text),
        _ => format!("{{{}}}", code_points(text)),
    }
}

/// Prose in quotes, on one line.
pub fn string(text: &str) -> String {
    quoted(text.chars(), '"', is_visible)
}

/// Whether `name` is words joined by single signs out of `joiners`.
fn is_joined(name: &str, joiners: &[char]) -> bool {
    name.split(joiners)
        .all(|word| !word.is_empty() && word.chars().all(is_plain))
}

/// The name of a tag, type, reference or disposition, quoted if it must be.
pub fn name(name: &str) -> String {
    match is_joined(name, &['-', '_', '.', ':']) {
        true => name.to_owned(),
        false => string(name),
    }
}

/// The name of a class or rule, in backquotes if it must be.
pub fn reference(name: &str) -> String {
    match is_joined(name, &['-', '_'])
        && !RESERVED.contains(&name)
        && !matches!(name, "rule" | "class")
    {
        true => name.to_owned(),
        false => quoted(name.chars(), '`', is_visible),
    }
}

pub fn contexts<'a>(conditions: impl IntoIterator<Item = &'a Condition>) -> String {
    let prefix = |condition: &Condition| {
        let not = if condition.negated { "!" } else { "" };
        format!("{not}{}: ", reference(&condition.rule))
    };
    conditions.into_iter().map(prefix).collect()
}

/// ` @key(a, b)`, with its leading space; nothing for no names.
pub fn listing(key: &str, names: &Names) -> String {
    let names: Vec<String> = names.iter().map(|one| name(one)).collect();
    match names.is_empty() {
        true => String::new(),
        false => format!(" @{key}({})", names.join(", ")),
    }
}

/// Whether a comment would be read back unchanged from `## text`.
pub fn fits_after_hashes(text: &str) -> bool {
    !text.is_empty() && text.trim() == text && text.chars().all(is_visible)
}

pub fn comment(text: &str) -> String {
    format!(" @comment({})", string(text))
}

/// ` @ref(0) @comment("…")`, with its leading space.
pub fn notes(notes: &Notes) -> String {
    listing("ref", &notes.refs) + &notes.comment.as_deref().map(comment).unwrap_or_default()
}
