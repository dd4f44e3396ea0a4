//! Finds from the first rows of a list where its labels are: which column, and below what.

use super::cells::{
    could_be_a_label, is_heading, is_named, is_number_or_date, is_other_heading, is_prose,
};
use super::pattern::RowPattern;
use super::records::{Record, Records, SAMPLE_ROWS, Shape, count};
use super::{ListError, ListOptions};
use crate::labels::plain::beginning;

const MOST_TITLE_ROWS: usize = 5;
/// Of equally good ones, the last wins: cells hold commas more often than tabs.
const DELIMITERS: [char; 4] = ['|', ',', ';', '\t'];

#[derive(Default)]
pub struct Layout {
    /// `None` if a line is one cell.
    pub delimiter: Option<char>,
    pub shape: Shape,
    pub pattern: RowPattern,
    /// The bytes and the lines above the first label.
    pub start: (usize, usize),
    /// The rows that were taken for titles or a header on a guess.
    pub guesses: Vec<Guess>,
    /// The heading of the column, if it was chosen among several on a guess.
    pub guessed_heading: Option<String>,
}

pub struct Guess {
    pub line: usize,
    pub row: String,
    /// What the label is, if the guess is wrong.
    pub cell: String,
}

#[derive(Clone, Copy)]
enum Wanted<'a> {
    Any,
    Number(usize),
    Named(&'a str),
}

impl Layout {
    /// `delimiter` is given for a sheet, where it is known.
    pub fn of(
        name: &str,
        head: &str,
        delimiter: Option<char>,
        options: &ListOptions,
    ) -> Result<Self, ListError> {
        let mut wanted = match options.column.as_deref().map(|text| (text, text.parse())) {
            None => Wanted::Any,
            Some((_, Ok(number))) => Wanted::Number(number),
            Some((name, Err(_))) => Wanted::Named(name),
        };
        let is_sheet = delimiter.is_some();
        let (delimiter, rows, end) = match declared_delimiter(head) {
            Some((delimiter, below)) => sample(below, 2, Some(delimiter)),
            None => sample(
                head,
                1,
                delimiter.or_else(|| likeliest_delimiter(head, wanted)),
            ),
        };
        // The column may be meant for the other list, and its heading be a label in this one.
        let may_be_meant_for_other = options.is_shared && delimiter.is_none();
        let is_at_top = |row| {
            rows[..row]
                .iter()
                .all(|above: &Record| is_prose(above.cell(0)))
        };
        if may_be_meant_for_other && !header_row(&rows, wanted).is_some_and(is_at_top) {
            wanted = Wanted::Any;
        }

        let header = header_row(&rows, wanted).filter(|_| !options.no_header);
        let titles = header.unwrap_or_else(|| title_rows(&rows, options));
        let header = header.or_else(|| {
            let is_likely = !options.no_header && looks_like_a_header(&rows[titles..]);
            is_likely.then_some(titles)
        });
        let (above, data) = rows.split_at(header.map_or(titles, |row| row + 1));
        let header = header.map(|row| &rows[row]);
        let column = column(name, header, data, wanted)?;

        let is_named = matches!(wanted, Wanted::Named(_));
        let is_certain = header.is_some() && is_named && !may_be_meant_for_other;
        let is_guessed = matches!(wanted, Wanted::Any)
            && rows[titles..].iter().any(|row| row.filled_cells() > 1);
        let guesses = above[..above.len() - usize::from(is_certain)].iter();
        let guess = |row: &Record| Guess {
            line: row.line,
            row: row.first_line().to_owned(),
            cell: match row.filled_cells() {
                1 => row.cells.concat(),
                _ => row.cell(column).to_owned(),
            },
        };
        let rest = match header {
            // What looked like a comment below it may be a row.
            Some(header) if column > 0 => header.below,
            _ => data.first().map_or(end, |row| row.source),
        };
        let start = head.len() - rest.len();
        let width = data.first().or(header).map_or(0, |row| row.cells.len());
        let is_only_column = matches!(wanted, Wanted::Any) && !is_guessed;
        Ok(Self {
            delimiter,
            shape: Shape { column, width },
            pattern: match is_only_column {
                true => RowPattern::of_only_column(column),
                false => RowPattern::of(column, header, data.first(), is_sheet),
            },
            start: (start, count(b'\n', &head.as_bytes()[..start])),
            guesses: guesses.map(guess).collect(),
            guessed_heading: header
                .filter(|_| is_guessed)
                .map(|row| row.cell(column).to_owned()),
        })
    }
}

/// Excel's `sep=;`, and the text below it.
fn declared_delimiter(head: &str) -> Option<(char, &str)> {
    let (first, below) = head.split_once('\n')?;
    let declared = first.trim_matches('"').strip_prefix("sep=")?;
    Some((declared.parse().ok()?, below))
}

/// The first rows, and the text below them.
fn sample(
    text: &str,
    line: usize,
    delimiter: Option<char>,
) -> (Option<char>, Vec<Record<'_>>, &str) {
    let mut records = Records::new(text, line, delimiter, None);
    let rows = std::iter::from_fn(|| records.next().ok()?);
    let rows = rows.take(SAMPLE_ROWS).collect();
    (delimiter, rows, records.rest)
}

/// One that most rows have, or that sets a heading apart.
fn likeliest_delimiter(head: &str, wanted: Wanted) -> Option<char> {
    let score = |delimiter| {
        let (_, rows, _) = sample(head, 1, Some(delimiter));
        let is_split = |row: &&Record| match delimiter {
            _ if row.cell(0).contains(" #") || row.cell(1).starts_with("# ") => false,
            '\t' => row.filled_cells() > 1,
            _ => row.cells.len() > 1,
        };
        let split = rows.iter().filter(is_split).count();
        let is_headed = header_row(&rows, wanted).is_some_and(|row| is_split(&&rows[row]));
        (is_headed || 2 * split > rows.len()).then_some((is_headed, split))
    };
    let scores = DELIMITERS.map(|delimiter| Some((score(delimiter)?, delimiter)));
    let best = scores.into_iter().flatten().max_by_key(|&(score, _)| score);
    best.map(|(_, delimiter)| delimiter)
}

/// The row with the wanted heading, or with a usual one and only titles above it.
fn header_row(rows: &[Record], wanted: Wanted) -> Option<usize> {
    let top = &rows[..rows.len().min(MOST_TITLE_ROWS + 1)];
    if let Wanted::Named(name) = wanted {
        return top.iter().position(|row| column_named(row, name).is_some());
    }
    let heads = |row: &Record, column| {
        // A word that comes again below is a value, as `domain` is in a column of kinds.
        let alike = rows
            .iter()
            .filter(|other| other.cell(column) == row.cell(column));
        is_heading(row.cell(column)) && (row.cells.len() == 1 || alike.count() == 1)
    };
    let is_header = |row: &Record| {
        (0..row.cells.len()).any(|column| heads(row, column))
            && !row.cells.iter().any(|cell| is_number_or_date(cell))
    };
    // One word with nothing below it is a list of one label.
    let has_more = |&row: &usize| rows[row].cells.len() > 1 || row + 1 < rows.len();
    let header = top.iter().position(is_header).filter(has_more)?;
    let is_title = |row: &Record| {
        is_prose(row.first_line()) || (row.filled_cells() == 1 && top[header].filled_cells() > 1)
    };
    top[..header].iter().all(is_title).then_some(header)
}

/// How many rows of prose stand above the labels.
fn title_rows(rows: &[Record], options: &ListOptions) -> usize {
    let is_title = |row: &Record| row.filled_cells() == 1 && is_prose(row.cell(0));
    let titles = rows.iter().position(|row| !is_title(row));
    titles
        .filter(|&titles| titles <= MOST_TITLE_ROWS && !options.no_header)
        .unwrap_or(0)
}

/// Whether the first row has a word above a column of numbers or dates, and no number itself.
fn looks_like_a_header(rows: &[Record]) -> bool {
    let has_digit = |cell: &str| cell.contains(|digit: char| digit.is_ascii_digit());
    let [first, below @ ..] = rows else {
        return false;
    };
    let heads_numbers = |column| {
        !first.cell(column).is_empty() && below.iter().all(|row| has_digit(row.cell(column)))
    };
    first.filled_cells() > 1
        && !below.is_empty()
        && !has_digit(first.first_line())
        && (0..first.cells.len()).any(heads_numbers)
}

fn column(
    list_name: &str,
    header: Option<&Record>,
    data: &[Record],
    wanted: Wanted,
) -> Result<usize, ListError> {
    let rows = || header.into_iter().chain(data);
    let Some(width) = rows().map(|row| row.cells.len()).max() else {
        return Ok(0);
    };
    let only = |accepts: &dyn Fn(usize) -> bool| {
        let mut accepted = (0..width).filter(|&column| accepts(column));
        accepted.next().filter(|_| accepted.next().is_none())
    };
    let heading = |column| header.map_or("", |header| header.cell(column));
    let could_hold_labels = |column| {
        is_heading(heading(column))
            || (!is_other_heading(heading(column))
                && data.iter().any(|row| could_be_a_label(row.cell(column))))
    };
    let (found, message) = match wanted {
        Wanted::Number(number) => (
            number.checked_sub(1).filter(|&column| column < width),
            format!("there is no column {number}"),
        ),
        Wanted::Named(name) => (
            only(&|column| is_named(heading(column), name)),
            format!("no single column has the heading `{name}`"),
        ),
        Wanted::Any => (
            only(&|column| rows().any(|row| !row.cell(column).is_empty()))
                .or_else(|| only(&could_hold_labels).filter(|&column| is_heading(heading(column)))),
            "the list has several columns, and it is not clear which holds the labels".to_owned(),
        ),
    };
    found.ok_or_else(|| {
        let columns = (1..).zip(rows().take(1).flat_map(|row| &row.cells));
        let columns = columns.map(|(number, cell)| format!("{number} `{}`", beginning(cell)));
        let columns = columns.take(12).collect::<Vec<_>>().join(", ");
        let help = format!("give --column with a number or a heading; the first row has {columns}");
        ListError::new(list_name, None, message, &help)
    })
}

fn column_named(row: &Record, name: &str) -> Option<usize> {
    row.cells.iter().position(|cell| is_named(cell, name))
}
