//! A list of one label a line, or with a column of labels.

use std::io::Read;

use super::batch::Content;
use super::layout::{Layout, SAMPLE_ROWS};
use super::records::{self, QuoteFault, Records};
use super::text::{Lines, Text};
use super::{ListError, ListOptions};
use crate::labels::plain::beginning;
use crate::limits::ROW_BYTES;

pub struct Table<R> {
    text: Text<R>,
    pub layout: Layout,
    /// Read, and not yet in a batch: the head at first, later a row that is still open.
    held: Lines,
    is_empty: bool,
}

impl<R: Read> Table<R> {
    pub fn new(mut text: Text<R>, options: &ListOptions) -> Result<Self, ListError> {
        let (mut head, mut rows) = (String::new(), 0);
        while rows < SAMPLE_ROWS
            && head.len() < ROW_BYTES
            && let Some(lines) = text.next_sound()
        {
            let cells = lines.text.lines().map(records::only_cell);
            rows += cells
                .filter(|cell| !cell.is_empty())
                .take(SAMPLE_ROWS)
                .count();
            head += &lines.text;
        }
        if rows == 0
            && let Some(failure) = text.failure.take()
        {
            return Err(failure);
        }
        // Lines that are refused still show whether the row above them is a header.
        let withheld = text.withheld().unwrap_or_default();
        let layout = Layout::of(&text.name, &format!("{head}{withheld}"), options)
            .map_err(|fault| text.failure.take().unwrap_or(fault))?;
        let (bytes, lines) = layout.start;
        Ok(Self {
            text,
            layout,
            is_empty: rows == 0 && head.len() < ROW_BYTES,
            held: Lines {
                text: head.split_off(bytes.min(head.len())),
                first: lines + 1,
            },
        })
    }

    pub fn notes(&self) -> Vec<String> {
        let name = &self.text.name;
        let guesses = self.layout.guesses.iter().map(|guess| format!(
            "note: {name}:{}: `{}` is taken for a title or header; if it is a label, give --no-header",
            guess.line,
            beginning(&guess.row)
        ));
        let column = self.layout.guessed_heading.iter().map(|heading| format!(
            "note: {name}: the labels are taken from column {}, `{}`; for another, give --column",
            self.layout.column + 1,
            beginning(heading)
        ));
        let emptiness = self.is_empty.then(|| format!("note: {name} has no labels"));
        guesses.chain(column).chain(emptiness).collect()
    }

    pub fn next(&mut self) -> Result<Option<Content>, ListError> {
        if self.held.text.is_empty() {
            let Some(lines) = self.text.next()? else {
                return Ok(None);
            };
            self.held = lines;
        }
        let (layout, held) = (&self.layout, &self.held);
        if layout.delimiter.is_none() {
            return Ok(Some(Content::Lines(std::mem::take(&mut self.held))));
        }
        let mut records = Records::new(&held.text, held.first, layout.delimiter, layout.width);
        let mut cells = Vec::new();
        let fault = loop {
            match records.next() {
                Ok(Some(record)) => {
                    cells.push((record.line, record.cell(layout.column).to_owned()))
                }
                ended => break ended.err(),
            }
        };
        let (mut open, first) = (records.rest.to_owned(), records.line);
        if let Some(fault) = fault.filter(|_| cells.is_empty()) {
            let may_close = fault == QuoteFault::Unclosed && open.len() <= ROW_BYTES;
            let more = if may_close { self.text.next()? } else { None };
            open += &more
                .ok_or_else(|| stray_quote(&self.text.name, first))?
                .text;
        }
        self.held = Lines { text: open, first };
        Ok(Some(Content::Cells(cells)))
    }
}

fn stray_quote(name: &str, line: usize) -> ListError {
    let cause = "a cell of this row starts with a quote, and does not end with one";
    let help = "close the quote; a quote within a quoted cell is written twice";
    ListError::new(name, Some(line), cause, help)
}
