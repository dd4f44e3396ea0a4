//! A list of one label a line, or with a column of labels.

use std::io::Read;

use super::batch::{Cell, Content};
use super::layout::{Guess, Layout};
use super::records::{self, QuoteFault, Records};
use super::tally::{Remark, Tally};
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
    /// `head` is what has been read of `text`.
    pub fn new(
        mut text: Text<R>,
        mut head: String,
        delimiter: Option<char>,
        options: &ListOptions,
    ) -> Result<Self, ListError> {
        let rows = head
            .lines()
            .filter(|line| !records::only_cell(line).is_empty())
            .take(2)
            .count();
        // Lines that are refused still show whether the row above them is a header.
        let sample = format!("{head}{}", text.withheld().unwrap_or_default());
        let layout = match Layout::of(&text.name, &sample, delimiter, options) {
            // One line that waits for its answer is an odd label, and not an unclear table.
            Err(_) if text.is_paused && rows == 1 && options.column.is_none() => Layout::default(),
            layout => layout.map_err(|fault| text.failure.take().unwrap_or(fault))?,
        };
        let (bytes, lines) = layout.start;
        Ok(Self {
            text,
            is_empty: rows == 0 && head.len() < ROW_BYTES && layout.delimiter.is_none(),
            layout,
            held: Lines {
                text: head.split_off(bytes.min(head.len())),
                first: lines + 1,
            },
        })
    }

    /// The words of the rows that were taken for titles or a header on a guess.
    pub fn header(&self) -> (Content, Tally) {
        let mut cells = Vec::new();
        for &Guess { line, ref cell, .. } in &self.layout.guesses {
            let words =
                cell.split(|sign: char| sign.is_whitespace() || matches!(sign, ',' | ';' | ':'));
            cells.extend(words.filter(|word| !word.is_empty()).map(|word| Cell {
                line,
                text: word.to_owned(),
                remark: None,
            }));
        }
        (Content::Header(cells), Tally::of(&self.text.name))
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
            self.layout.shape.column + 1,
            beginning(heading)
        ));
        let emptiness = self.is_empty.then(|| format!("note: {name} has no labels"));
        guesses.chain(column).chain(emptiness).collect()
    }

    pub fn next(&mut self) -> Result<Option<(Content, Tally)>, ListError> {
        if self.held.text.is_empty() {
            let Some(lines) = self.text.next()? else {
                return Ok(None);
            };
            self.held = lines;
        }
        let mut tally = Tally::of(&self.text.name);
        let (layout, held) = (&self.layout, &self.held);
        if layout.delimiter.is_none() {
            return Ok(Some((
                Content::Lines(std::mem::take(&mut self.held)),
                tally,
            )));
        }
        let mut records =
            Records::new(&held.text, held.first, layout.delimiter, Some(layout.shape));
        let mut cells = Vec::new();
        let fault = loop {
            let record = match records.next() {
                Ok(Some(record)) => record,
                ended => break ended.err(),
            };
            let (line, text) = (record.line, record.cell(layout.shape.column).to_owned());
            let remark = layout.pattern.doubt_about(&record);
            match text.is_empty() {
                true => tally.add(Remark::EmptyCell, Some(line), record.first_line()),
                false => cells.push(Cell { line, text, remark }),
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
        Ok(Some((Content::Cells(cells), tally)))
    }
}

fn stray_quote(name: &str, line: usize) -> ListError {
    let cause = "a cell of this row starts with a quote, and does not end with one";
    let help = "close the quote; a quote within a quoted cell is written twice";
    ListError::new(name, Some(line), cause, help)
}
