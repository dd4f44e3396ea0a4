//! Tells the prose around a table from its entries, damaged ones included.

use super::caption::Latitude;
use super::detect::{resembles_entry, starts_with_code_point};
use super::line::{self, Line};
use super::{dates, entry};

/// A line that has a code point is an entry or a damaged one, unless it reads as prose.
pub fn is_meant_as_entry(line: &Line, latitude: Latitude) -> bool {
    let is_date = || line.data.contains(['-', '.', '/', ' ']) && dates::read(line.data).is_some();
    resembles_entry(line.data)
        && (!(is_sentence(line.data) || line.data.ends_with('.') || is_date())
            || entry::is_positional(line.data)
            || entry::parse(line, latitude).is_ok())
}

fn is_sentence(data: &str) -> bool {
    let words = data.split(|character: char| !character.is_alphanumeric());
    let weight = |word: &str| match word.chars().count() {
        _ if !word.chars().all(char::is_alphabetic) => 0,
        _ if word.bytes().all(|byte| matches!(byte, b'A'..=b'F')) => 0,
        0 | 1 => 0,
        // Some scripts do not part their words.
        4.. if !word.is_ascii() => 2,
        _ => 1,
    };
    words.map(weight).sum::<usize>() >= 2
}

/// A line of dashes or the like.
pub fn is_ruling(data: &str) -> bool {
    data.len() >= 3
        && data
            .chars()
            .all(|character| "-=_*+|: \t".contains(character))
}

/// One letter, or one word that is nearly a code point: `2013`, `OOE4`, `+00E4`.
pub fn could_be_a_member(data: &str) -> bool {
    let first_cell = data
        .split([',', ';', '\t'])
        .next()
        .filter(|_| !data.contains(", "));
    let word = first_cell
        .unwrap_or(data)
        .trim_matches(line::is_padding)
        .trim_start_matches(['U', 'u', '+']);
    let is_nearly_hex = word
        .chars()
        .all(|character| character.is_ascii_hexdigit() || "Oo".contains(character));
    data.chars().count() == 1
        || is_nearly_hex && word.contains(|character: char| character.is_ascii_digit())
}

/// Whether prose starts as the entries of its table do. Words such as `Added` are hexadecimal too.
pub fn starts_as_entry(data: &str, has_prefixes: bool) -> bool {
    let first = data
        .split(|character: char| !character.is_alphanumeric())
        .next();
    let has_digit =
        first.is_some_and(|word| word.contains(|character: char| character.is_ascii_digit()));
    data.starts_with("U+")
        || data.starts_with("u+")
        || !has_prefixes && has_digit && starts_with_code_point(data)
}

/// The code point that prose starts with, or else the first that it writes with `U+`.
/// A damaged one at the start gives U+0000, which no table lists.
pub fn first_mention(data: &str, is_at_start: bool) -> Option<char> {
    let from = match is_at_start {
        true => data
            .trim_start_matches(['U', 'u', '+'])
            .trim_start_matches("0x"),
        false => data.split_once("U+")?.1,
    };
    let digits = from
        .split(|character: char| !character.is_alphanumeric())
        .next()?;
    let code_point = u32::from_str_radix(digits, 16)
        .ok()
        .and_then(char::from_u32);
    code_point.or(is_at_start.then_some('\0'))
}

/// `Not allowed:`, or `Excluded code points`
pub fn heads_exclusions(data: &str) -> bool {
    const BANS: [&str; 11] = [
        "not allowed",
        "not permitted",
        "not included",
        "excluded",
        "disallowed",
        "prohibited",
        "forbidden",
        "withdrawn",
        "removed",
        "deleted",
        "rejected",
    ];
    let text = data.trim_matches(line::is_padding).to_lowercase();
    let is_heading =
        text.ends_with(':') || !text.ends_with('.') && text.split_whitespace().count() <= 4;
    is_heading && !text.contains("u+") && BANS.iter().any(|ban| text.contains(ban))
}
