//! Rows of cells, as CSV and TSV write them: RFC 4180.

use crate::legacy::line::{Line, is_blank};
use crate::source::{FileId, Span};

/// No spreadsheet has more columns, so the rest of such a row is one cell.
const WIDEST: usize = 1 << 14;

pub struct Cell {
    /// Without its quotes, and trimmed.
    pub text: String,
    pub span: Span,
}

pub struct Row<'a> {
    /// The first of its lines.
    pub line: Line<'a>,
    pub cells: Vec<Cell>,
    /// What follows a `#`, in the tables whose cells are parted as those of the RFCs are.
    pub comment: Option<&'a str>,
    /// Where the next row starts.
    pub end: usize,
    /// A quotation mark that is never closed would hide all the rows after it.
    pub is_cut_off: bool,
}

impl<'a> Row<'a> {
    /// The row that starts with `line` of `text`.
    pub fn at(text: &'a str, line: Line<'a>, delimiter: char) -> Self {
        let file: FileId = line.span.file;
        let mut row = Self {
            line,
            cells: Vec::new(),
            comment: None,
            end: line.span.start as usize,
            is_cut_off: false,
        };
        loop {
            let start = row.end;
            let (quoted, rest) = match text[start..].trim_start_matches(' ').strip_prefix('"') {
                Some(inside) => unquote(inside, delimiter).unwrap_or_else(|| {
                    row.is_cut_off = true;
                    (String::new(), inside)
                }),
                None => (String::new(), &text[start..]),
            };
            let stop = if row.cells.len() < WIDEST {
                delimiter
            } else {
                '\n'
            };
            let length = rest.find([stop, '\n']).unwrap_or(rest.len());
            let (mut plain, mut after) = rest.split_at(length);
            if let Some(hash) = comment_start(plain).filter(|_| matches!(delimiter, ';' | '|')) {
                let line_end = rest.find('\n').unwrap_or(rest.len());
                row.comment = Some(rest[hash + 1..line_end].trim());
                (plain, after) = (&plain[..hash], &rest[line_end..]);
            }
            let end = text.len() - after.len();
            row.cells.push(Cell {
                text: (quoted + plain)
                    .trim_matches(|character| character != '"' && is_blank(character))
                    .to_owned(),
                span: Span::new(file, start..end),
            });
            row.end = text.len().min(end + 1);
            if !after.starts_with(delimiter) {
                return row;
            }
        }
    }

    pub fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }
}

/// The content of a quoted cell, and what follows it. `None` unless a quotation mark ends the cell.
fn unquote(mut rest: &str, delimiter: char) -> Option<(String, &str)> {
    let mut content = String::new();
    loop {
        let (part, after) = rest.split_once('"')?;
        content.push_str(part);
        match after.strip_prefix('"') {
            Some(after) => rest = after,
            None => {
                let next = after.trim_start_matches(' ').chars().next();
                let is_end = next.is_none_or(|next| next == delimiter || next == '\n');
                return (is_end || !content.contains('\n')).then_some((content, after));
            }
        }
        content.push('"');
    }
}

/// A `#` with a blank beside it, unlike that of `#NAME?` or `no.#3`.
fn comment_start(cell: &str) -> Option<usize> {
    let mut hashes = cell.match_indices('#').map(|(at, _)| at);
    hashes.find(|&at| {
        cell[..at].ends_with(char::is_whitespace) || cell[at + 1..].starts_with(char::is_whitespace)
    })
}

/// Adds one row, with its line end.
pub fn push_row(
    out: &mut String,
    cells: impl IntoIterator<Item = impl AsRef<str>>,
    delimiter: char,
) {
    for (column, cell) in cells.into_iter().enumerate() {
        let cell = cell.as_ref();
        out.extend((column > 0).then_some(delimiter));
        if cell.contains([delimiter, '"', '\n']) {
            out.extend(["\"", &cell.replace('"', "\"\""), "\""]);
        } else {
            out.push_str(cell);
        }
    }
    out.push('\n');
}
