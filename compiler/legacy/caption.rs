//! What may follow an entry without a `#`.

use super::detect::starts_with_code_point;

use super::line::is_padding;
use crate::unicode::{has_value, name};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Latitude {
    /// Glyphs, names and properties, if they are those of the entry.
    True,
    /// Also further columns that cannot be variants, and the words for a range.
    Columns,
    /// Anything, since the user has said that the table has no variants.
    Any,
}

/// With one of these, a line may list what is not allowed.
const EXCLUSIONS: [&str; 12] = [
    "blocked",
    "disallowed",
    "exclude",
    "excluded",
    "false",
    "forbidden",
    "invalid",
    "not",
    "prohibited",
    "removed",
    "reserved",
    "unassigned",
];

/// Further texts of an entry are not looked for in its caption.
const MOST_NAMED: usize = 64;

/// The least latitude under which `tail` is a caption of an entry that has these code points.
/// `last` ends its range, if it is one.
pub fn latitude_needed(
    named: impl Iterator<Item = char>,
    last: Option<char>,
    tail: &str,
) -> Latitude {
    let code_points: Vec<char> = named.take(MOST_NAMED).collect();
    let rest = without_names(tail, &code_points);

    let is_glyph = |word: &str| {
        word.chars()
            .all(|character| code_points.contains(&character))
    };
    let is_true = |word: &str| {
        let counts = |last| word.parse() == Ok((code_points[0]..=last).count());
        is_glyph(word)
            || has_value(code_points[0], word.trim_end_matches('.'))
            || last.is_some_and(|last| {
                counts(last) || ["to", "through"].contains(&&*word.to_lowercase())
            })
    };
    let is_filler =
        |character| is_padding(character) || "()<>[]'-–—◌+…\u{200E}\u{200F}".contains(character);
    let words: Vec<&str> = (rest.split(is_filler).flat_map(|word| word.split("..")))
        .filter(|word| !word.is_empty())
        .collect();
    let cells = || {
        rest.split([';', '|', ',', '\t'])
            .map(|cell| cell.trim_matches(is_padding))
    };
    if words
        .iter()
        .any(|word| EXCLUSIONS.contains(&&*word.to_lowercase()))
        || cells().any(|cell| ["no", "n"].contains(&&*cell.to_lowercase()))
    {
        return Latitude::Any;
    }
    let says_something =
        rest.len() < tail.len() || !words.is_empty() || tail.contains(code_points[0]);
    if says_something && words.iter().all(|word| is_true(word)) {
        return Latitude::True;
    }

    let could_be_number = |word: &&str| {
        let has_digit = word.contains(|character: char| character.is_ascii_digit());
        !is_true(word) && (starts_with_code_point(word) || has_digit && word.len() >= 3)
    };
    let could_be_glyph = |cell: &str| {
        let is_abbreviation =
            cell.starts_with(|first: char| first.is_ascii_uppercase() || first.is_ascii_digit());
        (1..=2).contains(&cell.chars().count())
            && !is_abbreviation
            && !is_glyph(cell)
            && cell != "-"
    };
    // Prose may start with a code point, but hardly with a range.
    let is_column = last.is_some()
        || tail
            .trim_start_matches([' ', '"'])
            .starts_with([';', '|', ',', '\t']);
    if is_column
        && !tail.contains("U+")
        && !words.iter().any(could_be_number)
        && !cells().any(could_be_glyph)
    {
        Latitude::Columns
    } else {
        Latitude::Any
    }
}

fn without_names(tail: &str, code_points: &[char]) -> String {
    let mut names: Vec<String> = code_points
        .iter()
        .filter_map(|&code_point| name(code_point))
        .collect();
    // One name may be the start of another.
    names.sort_by_key(|name| std::cmp::Reverse(name.len()));
    let mut rest = tail.to_owned();
    for name in names {
        if let Some(start) = rest.to_ascii_uppercase().find(&name) {
            rest.replace_range(start..start + name.len(), " ");
        }
    }
    rest
}
