//! Tells a table from shorthand.

use super::{entry, header, line};
use crate::source::FileId;

/// The words that start a statement of the shorthand. Every other statement has an operator.
const KEYWORDS: [&str; 16] = [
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
const OPERATORS: [&str; 6] = ["-->", "→", "=>", "⇒", "~", "˜"];

/// How many telling lines are weighed.
const SAMPLE: usize = 200;

#[derive(PartialEq)]
enum Sign {
    Table,
    Shorthand,
}

/// Whether `text` is a table, perhaps a damaged one.
///
/// Shorthand can hold lines that look like entries, but only after the start of a statement, so
/// the first telling line decides. The rest only rescue shorthand whose first line is broken.
pub fn detect(text: &str) -> bool {
    if text.trim_start().starts_with('<') {
        return false;
    }
    let mut signs = line::split(text, FileId::default()).filter_map(|line| sign(line.data));
    if signs.next() != Some(Sign::Table) {
        return false;
    }
    let (table, shorthand): (Vec<_>, Vec<_>) =
        signs.take(SAMPLE).partition(|sign| *sign == Sign::Table);
    table.len() >= shorthand.len()
}

fn sign(data: &str) -> Option<Sign> {
    let after_context = data
        .split_once(':')
        .map_or("", |(_, rest)| rest.trim_start());
    let has_keyword = KEYWORDS.contains(&first_word(data))
        || ["char", "outside"].contains(&first_word(after_context));
    // The `~` of a web address in a header is no operator.
    let before_address = data.split("://").next()?;
    if has_keyword || OPERATORS.iter().any(|own| before_address.contains(own)) {
        Some(Sign::Shorthand)
    } else {
        (header::fact(data).is_none() && entry::resembles(data)).then_some(Sign::Table)
    }
}

fn first_word(text: &str) -> &str {
    let end = text.find(|own: char| !own.is_alphanumeric());
    &text[..end.unwrap_or(text.len())]
}
