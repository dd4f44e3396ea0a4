//! Finds the headings, and goes through the rows below them.

use super::cells::Row;
use super::columns::Columns;
use super::headings::{self, Column};
use crate::diagnostic::{Code, Diagnostic};
use crate::legacy::caption::Latitude;
use crate::legacy::conversion::Conversion;
use crate::legacy::detect::starts_with_code_point;
use crate::legacy::header::{self, Header};
use crate::legacy::line::{self, Line};
use crate::legacy::{Layout, Reading, entry, prose};
use crate::source::{FileId, Span};

const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

/// The headings are among this many lines with text, and the first entry this many below them.
const ABOVE_HEADINGS: usize = 200;
const BELOW_HEADINGS: usize = 4;
/// No row of headings is this long.
const LONGEST_HEADINGS: usize = 4_000;

pub struct Sheet<'a> {
    text: &'a str,
    delimiter: char,
    headings: Row<'a>,
    columns: Vec<Column>,
}

pub fn no_headings(file: FileId) -> Diagnostic {
    let message = "the table has no row of headings that lgrc knows";
    Diagnostic::error(Code::UnreadableLine, Span::new(file, 0..0), message)
        .help("start it with a row such as `Code point,Variant,Type,Tags,Comment`")
}

pub fn find(text: &str, file: FileId) -> Option<Sheet<'_>> {
    let filled = line::split(text, file).filter(|line| !line.text.chars().all(line::is_padding));
    let top: Vec<Line> = filled.take(ABOVE_HEADINGS + BELOW_HEADINGS).collect();
    for (index, line) in top.iter().enumerate() {
        if is_entry(line) {
            break;
        }
        for delimiter in DELIMITERS {
            let below = top[index + 1..].iter().take(BELOW_HEADINGS);
            if let Some((headings, columns)) = headings_at(text, *line, below.copied(), delimiter) {
                return Some(Sheet {
                    text,
                    delimiter,
                    headings,
                    columns,
                });
            }
        }
    }
    None
}

fn is_entry(line: &Line) -> bool {
    line.data.contains("U+") && entry::parse(line, Latitude::Columns).is_ok()
        || starts_with_code_point(line.data) && line.data.starts_with('0')
}

fn headings_at<'a>(
    text: &'a str,
    line: Line<'a>,
    below: impl Iterator<Item = Line<'a>>,
    delimiter: char,
) -> Option<(Row<'a>, Vec<Column>)> {
    // In the tables of the RFCs, a comment that names the columns is only a comment.
    let is_comment = line.text.starts_with('#') && !line.text[1..].starts_with(delimiter);
    let is_plain = matches!(delimiter, ';' | '|');
    if line.text.len() > LONGEST_HEADINGS || is_comment && is_plain {
        return None;
    }
    let headings = Row::at(text, line, delimiter);
    let mut rows =
        below.filter(|below| below.span.start as usize >= headings.end && !below.data.is_empty());
    let columns = rows.find_map(|below| {
        let row = Row::at(text, below, delimiter);
        // Prose has commas too, above entries that have none but in their comments.
        let has_cells =
            below.data.contains(delimiter) || below.comment.is_none() && row.cells.len() > 1;
        let is_alike = has_cells || !is_comment && !line.text.contains(", ");
        headings::read(&headings, &row).filter(|_| is_alike)
    })?;
    Some((headings, columns))
}

impl Sheet<'_> {
    pub fn read(self) -> Reading {
        let Self {
            text,
            delimiter,
            headings,
            columns,
        } = self;
        let (file, body_start) = (headings.line.span.file, headings.line.span.start);
        let lines = || line::split(text, file);
        let above = lines().take_while(|line| line.span.start < body_start);
        let header = Header::read(above, body_start);

        let mut conversion = Conversion::default();
        let mut next_row = headings.end;
        let mut columns = Columns::new(columns, &headings);
        let mut rest = lines();
        while let Some(line) = rest.next() {
            if line.span.start < body_start {
                if conversion.passes_over(&line, &header) || line.text.starts_with("sep=") {
                } else if header::fact(line.data).is_some() {
                    conversion.remark(Some(line.text.trim_end_matches(delimiter)), line.span);
                } else if starts_with_code_point(line.data) && line.data.contains("U+") {
                    let why = "it stands above the headings";
                    conversion.refuse(*line.unreadable(
                        0..line.data.len(),
                        why,
                        "move it below them",
                    ));
                } else {
                    conversion.prose(&line);
                }
            } else if line.span.start as usize >= next_row {
                let row = Row::at(text, line, delimiter);
                next_row = row.end;
                let below = rest.clone().take(2 * BELOW_HEADINGS);
                if line.text.chars().all(line::is_padding) || prose::is_ruling(line.text) {
                } else if let Some(comment) = line
                    .comment
                    .filter(|_| line.text.starts_with('#') && !columns.has_entry(&row))
                {
                    conversion.remark(Some(comment), line.span);
                } else if row.is_cut_off {
                    let why = "a quotation mark opens a cell, and none closes it";
                    conversion.give_up(*line.unreadable(
                        0..line.data.len(),
                        why,
                        "close it, or save the sheet again",
                    ));
                } else if columns.has_entry(&row) {
                    columns.read(&row, &mut conversion);
                } else if let Some((headings, next)) = headings_at(text, line, below, delimiter) {
                    next_row = headings.end;
                    columns = Columns::new(next, &headings);
                } else if is_prose(&row) {
                    conversion.prose(&line);
                } else {
                    columns.read(&row, &mut conversion);
                }
            }
            if conversion.stops_at(&line) {
                break;
            }
        }
        conversion.finish(text, file, header, Layout::Sheet)
    }
}

/// The title of a section, or a remark below the table.
fn is_prose(row: &Row) -> bool {
    let could_be_data = |text: &str| {
        let text = text.trim_start_matches('\'');
        starts_with_code_point(text) && !text.contains(' ')
            || text.starts_with("U+")
            || prose::could_be_a_member(text)
                && !text.chars().all(|character| character.is_ascii_digit())
    };
    !row.cells.iter().any(|cell| could_be_data(&cell.text))
}
