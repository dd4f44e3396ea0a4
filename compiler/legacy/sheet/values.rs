//! What one cell of a spreadsheet says: letters, code points, variants, tags, or yes or no.

use super::cells::{Cell, Row};
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::legacy::caption::Latitude;
use crate::legacy::entry::{self, Entry, Item};
use crate::legacy::line::Line;
use crate::model::{Name, Text};

pub type Read<T> = Result<T, Box<Diagnostic>>;

/// What people write for nothing.
const BLANKS: [&str; 9] = ["", "-", "--", "–", "—", "n/a", "na", "none", "no"];
const YES: [&str; 15] = [
    "yes",
    "y",
    "true",
    "1",
    "x",
    "✓",
    "ok",
    "include",
    "included",
    "allowed",
    "permitted",
    "valid",
    "pvalid",
    "contextj",
    "contexto",
];
const NO: [&str; 11] = [
    "no",
    "n",
    "false",
    "0",
    "exclude",
    "excluded",
    "disallowed",
    "not allowed",
    "invalid",
    "rejected",
    "removed",
];

pub fn is_nothing(text: &str) -> bool {
    BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(text))
}

/// To be asked before a list is parted, or `n/a` would be two items.
pub fn unless_nothing(text: &str) -> &str {
    if is_nothing(text) { "" } else { text }
}

pub fn unreadable(row: &Row, cell: &Cell, why: &str, help: &str) -> Box<Diagnostic> {
    let message = format!("line {} cannot be read: {why}", row.line.number);
    Diagnostic::error(Code::UnreadableLine, cell.span, message)
        .help(help)
        .into()
}

/// The letters of a cell, without what is there only to show them or to keep them from being a formula.
pub fn letters(text: &str) -> Text {
    let text = text
        .strip_prefix('\'')
        .filter(|rest| !rest.is_empty())
        .unwrap_or(text);
    text.chars()
        .filter(|character| !"◌\u{200E}\u{200F} \u{A0}".contains(*character))
        .collect()
}

/// `a-z`, `a..z`, `A a` or `a/ä`
pub fn lists_letters(text: &str) -> bool {
    let parts = text.split(|character| "-–—….,;/ \u{A0}".contains(character));
    let is_letter = |part: &&str| letters(part).len() == 1;
    let parts = Vec::from_iter(parts.filter(|part| !letters(part).is_empty()));
    parts.len() > 1 && parts.iter().all(is_letter)
}

/// Reads `text`, which is all or part of `cell`, as a line of a plain list.
pub fn parse(row: &Row, cell: &Cell, text: &str) -> Read<Entry> {
    let line = Line::of_cell(row.line, text.trim_start_matches('\''));
    let entry = entry::parse(&line, Latitude::True).map_err(|mut error| {
        error.place.span = cell.span;
        if text.parse::<f64>().is_ok() {
            error.help =
                vec!["a spreadsheet turns `0061` and `00E4` into numbers: write `U+0061`".into()];
        }
        error
    })?;
    match entry.columns.iter().all(Vec::is_empty) {
        true => Ok(entry),
        false => Err(unreadable(
            row,
            cell,
            "a cell has several code points",
            "give each member a row",
        )),
    }
}

/// Parts a list at its commas and the like, but not within `(1,3)`.
pub fn pieces(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    let is_separator = move |character| {
        match character {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && ",;:|/\n、".contains(character)
    };
    (unless_nothing(text).split(is_separator))
        .map(str::trim)
        .filter(|piece| !is_nothing(piece))
}

/// Without the `'` that keeps a cell from being taken for a formula.
pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'')
        .filter(|rest| rest.starts_with(['-', '=', '+', '@']))
        .unwrap_or(text)
}

pub fn is_allowed(row: &Row, cell: &Cell, heading: &str) -> Read<bool> {
    let (word, excludes) = (
        cell.text.to_lowercase(),
        heading.to_lowercase().contains("exclude"),
    );
    match &*word {
        "" if excludes => Ok(true),
        "exclude" | "excluded" => Ok(false),
        word if YES.contains(&word) => Ok(!excludes),
        word if NO.contains(&word) => Ok(excludes),
        _ => {
            let why = format!(
                "{} under {} is neither yes nor no",
                quoted(&cell.text),
                quoted(heading)
            );
            Err(unreadable(
                row,
                cell,
                &why,
                "write `yes` or `no`; or head the column `Comment`, if every row counts",
            ))
        }
    }
}

pub fn range_end(row: &Row, cell: &Cell, first: &Item) -> Read<char> {
    match (
        &first.text[..],
        &parse(row, cell, &cell.text)?.subject.text[..],
    ) {
        ([first], &[last]) if *first <= last => Ok(last),
        _ => Err(unreadable(
            row,
            cell,
            "this is no range",
            "give two code points, the lower first",
        )),
    }
}

/// One that XML does not allow is left to `check`.
pub fn tags(cell: &Cell) -> impl Iterator<Item = Name> {
    let words = unguarded(&cell.text)
        .split(|character: char| character.is_whitespace() || ",;|".contains(character));
    words.filter(|word| !word.is_empty()).map(Name::from)
}

pub fn variants(row: &Row, cell: &Cell) -> Read<Vec<Item>> {
    let variant = |piece: &str| {
        let text = letters(piece);
        let is_short_word = text.len() <= 2 && text.iter().all(char::is_ascii_lowercase);
        let is_foreign =
            text.len() <= 4 && text.iter().any(|part| !part.is_ascii()) && !piece.contains(' ');
        if is_short_word && !text.is_empty() && !piece.contains(' ') || is_foreign {
            return Ok(Item {
                text,
                refs: Vec::new(),
            });
        }
        // Among variants, a hyphen joins a sequence as in RFC 4290.
        let entry = parse(row, cell, &piece.replace("-U+", " U+")).map_err(|mut error| {
            if piece.parse::<f64>().is_err() {
                let help = "write variants as `U+00E4` or as small letters, with commas between them; \
                            leave the cell empty if there are none";
                error.help = vec![help.into()];
            }
            error
        });
        match entry? {
            Entry {
                last: None,
                subject,
                ..
            } => Ok(subject),
            _ => Err(unreadable(
                row,
                cell,
                "a variant cannot be a range",
                "list the variants with commas between them",
            )),
        }
    };
    pieces(&cell.text).map(variant).collect()
}
