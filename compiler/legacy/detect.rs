//! Tells a table from shorthand, and its entries from its other lines.

use super::{header, line};
use crate::source::FileId;

/// A statement of the shorthand that starts with no keyword has one of these.
const OPERATORS: [&str; 10] = ["->", "–>", "—>", "⟶", "\u{F0E0}", "→", "=>", "⇒", "~", "˜"];

/// How many telling lines are weighed.
const SAMPLE: usize = 200;

#[derive(PartialEq)]
enum Sign {
    Table,
    Shorthand,
}

/// Whether `text` is a table, perhaps a damaged one. `keywords` are those of the shorthand.
///
/// Shorthand can hold lines that look like entries, but only after the start of a statement, so
/// the first telling line decides. The rest only rescue shorthand whose first line is broken.
pub fn detect(text: &str, keywords: &[&str]) -> bool {
    if text.trim_start().starts_with('<') {
        return false;
    }
    let mut signs = line::split(text, FileId::default())
        .filter(|line| !line.data.is_empty())
        .filter_map(|line| sign(line.data, keywords));
    if signs.next() != Some(Sign::Table) {
        return false;
    }
    let (table, shorthand): (Vec<_>, Vec<_>) =
        signs.take(SAMPLE).partition(|sign| *sign == Sign::Table);
    table.len() >= shorthand.len()
}

fn sign(data: &str, keywords: &[&str]) -> Option<Sign> {
    let after_context = data
        .split_once(':')
        .map_or("", |(_, rest)| rest.trim_start());
    let has_keyword = keywords.contains(&first_word(data))
        || ["char", "outside"].contains(&first_word(after_context));
    // The `~` of a web address in a header is no operator.
    let before_address = data.split("://").next()?;
    if has_keyword
        || OPERATORS
            .iter()
            .any(|operator| before_address.contains(operator))
    {
        Some(Sign::Shorthand)
    } else {
        starts_with_code_point(data).then_some(Sign::Table)
    }
}

fn first_word(text: &str) -> &str {
    let end = text.find(|character: char| !character.is_alphanumeric());
    &text[..end.unwrap_or(text.len())]
}

/// Whether `data` is meant as an entry, though it may be a damaged one. `keywords` are those of the shorthand.
pub fn resembles_entry(data: &str) -> bool {
    let mut words = data.split(|character: char| !character.is_alphanumeric());
    let has_columns = data.contains([';', '|']) && !data.contains(' ');
    header::fact(data).is_none()
        && (starts_with_code_point(data)
            || data.contains("U+")
            || (has_columns && words.any(is_number)))
}

/// Whether an entry may as well be years or a word, as `1996 2013` and `FACE` may.
pub fn could_be_a_title(data: &str) -> bool {
    let data = data.trim_end_matches(line::is_padding);
    let is_mixed = data.contains(char::is_numeric) && data.contains(char::is_alphabetic);
    !is_mixed && !data.starts_with('0') && !data.contains([';', '|', '+'])
}

/// Whether the entries have `U+`, but for those that could be titles.
pub fn has_prefixes<'a>(entries: impl Iterator<Item = &'a str>) -> bool {
    let mut certain = entries.filter(|data| !could_be_a_title(data)).peekable();
    certain.peek().is_some() && certain.all(|data| data.contains("U+") || data.contains("u+"))
}

pub fn starts_with_code_point(data: &str) -> bool {
    data.starts_with("U+") || data.starts_with("u+") || is_number(first_word(data))
}

fn is_number(word: &str) -> bool {
    let digits = word.strip_prefix("0x").unwrap_or(word);
    let is_hex = digits.len() >= 4 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    let is_word = digits.bytes().all(|byte| byte.is_ascii_lowercase());
    (is_hex && !is_word) || digits.starts_with("00")
}
