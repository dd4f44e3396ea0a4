//! The rows and cells of a list.
//!
//! Quoting is that of RFC 4180, read strictly: a lenient reader lets one stray quote swallow the
//! labels below it without a word.

use std::borrow::Cow;

use crate::labels::plain::is_converted_by_spreadsheets;

/// How many rows are looked at to tell the layout.
pub const SAMPLE_ROWS: usize = 40;

pub struct Record<'a> {
    pub line: usize,
    /// The row as it was written, and all that follows it.
    pub source: &'a str,
    /// What follows the row.
    pub below: &'a str,
    /// Trimmed and unquoted.
    pub cells: Vec<Cow<'a, str>>,
}

impl Record<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn filled_cells(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    pub fn first_line(&self) -> &str {
        trim(self.source.lines().next().unwrap_or_default())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum QuoteFault {
    /// More text may yet close it.
    Unclosed,
    TextAfterIt,
}

/// What a row that starts like a comment is known by.
#[derive(Clone, Copy, Default)]
pub struct Shape {
    /// Of the labels, from 0.
    pub column: usize,
    /// The number of cells in a row.
    pub width: usize,
}

/// Reads whole lines, passing over blank rows and comments.
pub struct Records<'a> {
    /// After a fault, this starts with the faulty row.
    pub rest: &'a str,
    pub line: usize,
    /// `None` if a line is one cell.
    delimiter: Option<char>,
    /// `None` while it is not known.
    shape: Option<Shape>,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, line: usize, delimiter: Option<char>, shape: Option<Shape>) -> Self {
        Self {
            rest: text,
            line,
            delimiter,
            shape,
        }
    }

    /// Whether a line that starts like a comment is a row all the same, as one numbered `#1` is.
    fn is_row(&self, cells: &[Cow<str>]) -> bool {
        let first = cells.first().map_or("", |cell| cell);
        match self.shape {
            None => {
                let number = first.strip_prefix('#').map(str::parse::<u64>);
                cells.len() > 1 && matches!(number, Some(Ok(_)))
            }
            Some(Shape { column: 0, .. }) => false,
            Some(Shape { column, width }) => {
                cells.len() == width || (cells.len() > column && !first.starts_with("# "))
            }
        }
    }

    pub fn next(&mut self) -> Result<Option<Record<'a>>, QuoteFault> {
        while let Some((first_line, below)) = self.rest.split_once('\n') {
            let (cells, rest) = match self.delimiter {
                None => (vec![only_cell(first_line)], below),
                Some(delimiter) if is_comment(trim(first_line)) => {
                    let row = split(&self.rest[..=first_line.len()], delimiter).ok();
                    let row = row.filter(|(cells, _)| self.is_row(cells));
                    (row.unwrap_or_default().0, below)
                }
                Some(delimiter) => split(self.rest, delimiter)?,
            };
            let (line, source) = (self.line, self.rest);
            self.line += count(b'\n', &source.as_bytes()[..source.len() - rest.len()]);
            self.rest = rest;
            let record = Record {
                line,
                source,
                below: rest,
                cells,
            };
            if record.filled_cells() > 0 {
                return Ok(Some(record));
            }
        }
        Ok(None)
    }
}

/// The line without its padding, unless it is blank or a comment.
pub fn content(line: &str) -> Option<&str> {
    Some(trim(line)).filter(|line| !line.is_empty() && !is_comment(line))
}

/// The label on a line of a list without columns. Empty for a blank line or a comment.
pub fn only_cell(line: &str) -> Cow<'_, str> {
    let line = content(line).unwrap_or_default();
    let mut marks = line.match_indices('#').map(|(at, _)| &line[..at]);
    let before_comment = marks.find(|before| before.ends_with(char::is_whitespace));
    let cell = trim(before_comment.unwrap_or(line));
    match between(cell, '"', '"') {
        Some(quoted) => unescape(quoted),
        None => unwrap(cell).into(),
    }
}

/// The cells of the first row of `text`, which ends with a line end, and the text below that row.
fn split(mut text: &str, delimiter: char) -> Result<(Vec<Cow<'_, str>>, &str), QuoteFault> {
    let ends = [delimiter, '\n'];
    let is_padding = |code_point: char| is_blank(code_point) && !ends.contains(&code_point);
    let mut cells = Vec::new();
    loop {
        text = text.trim_start_matches(is_padding);
        if let Some(quoted) = text.strip_prefix('"') {
            let length = quoted_length(quoted).ok_or(QuoteFault::Unclosed)?;
            cells.push(unescape(&quoted[..length]));
            text = quoted[length + 1..].trim_start_matches(is_padding);
        } else {
            let (cell, rest) = text.split_at(text.find(ends).unwrap_or(text.len()));
            cells.push(unwrap(trim(cell)).into());
            text = rest;
        }
        if let Some(below) = text.strip_prefix('\n') {
            return Ok((cells, below));
        }
        text = text
            .strip_prefix(delimiter)
            .ok_or(QuoteFault::TextAfterIt)?;
    }
}

/// The distance to the first quote that is not doubled.
fn quoted_length(quoted: &str) -> Option<usize> {
    let mut length = quoted.find('"')?;
    while quoted[length + 1..].starts_with('"') {
        length += 2 + quoted[length + 2..].find('"')?;
    }
    Some(length)
}

fn unescape(quoted: &str) -> Cow<'_, str> {
    let cell = unwrap(trim(quoted));
    match cell.contains('"') {
        true => cell.replace("\"\"", "\"").into(),
        false => cell.into(),
    }
}

/// Takes off the quotes that people type, and the marks that keep a cell text in a spreadsheet.
fn unwrap(cell: &str) -> &str {
    let guarded = cell.strip_prefix('\'');
    [('\'', '\''), ('“', '”'), ('‘', '’'), ('„', '“'), ('«', '»')]
        .into_iter()
        .find_map(|(open, close)| between(cell, open, close))
        .or_else(|| between(cell.strip_prefix('=')?, '"', '"'))
        .or(guarded.filter(|rest| is_converted_by_spreadsheets(rest)))
        .map_or(cell, trim)
}

fn between(cell: &str, open: char, close: char) -> Option<&str> {
    cell.strip_prefix(open)?.strip_suffix(close)
}

fn is_comment(line: &str) -> bool {
    line.starts_with('#') || line.starts_with("//")
}

fn trim(text: &str) -> &str {
    text.trim_matches(is_blank)
}

/// Joined files have byte order marks in the middle, and old ones end with Ctrl-Z.
fn is_blank(code_point: char) -> bool {
    code_point.is_whitespace() || matches!(code_point, '\u{FEFF}' | '\u{1A}')
}

pub fn count(byte: u8, text: &[u8]) -> usize {
    memchr::memchr_iter(byte, text).count()
}
