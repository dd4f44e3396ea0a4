//! The usual TSV of `eval`, which is what whole zones are put through.

use super::list::{Entries, Entry};
use super::rows::push_cell;
use super::transducer::{Answer, FEW_LABELS, Transducer};
use super::validity::{Validator, Validity};
use crate::engine::Engine;
use crate::label::protocol;

/// Most cells are no longer than this.
const SHORT_CELL: usize = 64;

/// For one thread, which keeps it from batch to batch.
pub struct TsvWriter<'e> {
    engine: &'e Engine,
    idna: bool,
    validator: Validator<'e>,
    transducer: Option<Transducer<'e>>,
    labels: usize,
    /// By disposition: its name between tabs, with padding, and the length without that.
    middles: Vec<(Vec<u8>, usize)>,
    row: String,
}

impl<'e> TsvWriter<'e> {
    pub fn new(engine: &'e Engine, idna: bool) -> Self {
        let middle = |disposition| {
            let name = engine.cascade.name(disposition);
            (
                format!("\t{name}\t{:SHORT_CELL$}", "").into(),
                name.len() + 2,
            )
        };
        Self {
            engine,
            idna,
            validator: Validator::new(engine, idna),
            transducer: None,
            labels: 0,
            middles: engine.cascade.dispositions().map(middle).collect(),
            row: String::new(),
        }
    }

    /// Shows each invalid label to `invalid`.
    pub fn write(&mut self, entries: &mut Entries, mut invalid: impl FnMut(&Entry)) -> Vec<u8> {
        let mut rows = Vec::with_capacity(3 * entries.unread_lines().map_or(0, str::len));
        loop {
            while !self.idna && self.push_plain_line(&mut rows, entries).is_some() {}
            let Some(entry) = entries.next() else {
                return rows;
            };
            if self.push_decoded(&mut rows, &entry).is_none() {
                let validity = self.validator.check(&entry.code_points);
                if !validity.is_valid() {
                    invalid(&entry);
                }
                push_row(&mut self.row, &entry, &validity);
                rows.extend_from_slice(self.row.as_bytes());
            }
            self.labels += 1;
            if self.labels == FEW_LABELS {
                self.transducer = Some(Transducer::new(self.engine));
            }
        }
    }

    /// Decodes and evaluates a line in one pass.
    #[inline(always)]
    fn push_plain_line(&mut self, rows: &mut Vec<u8>, entries: &mut Entries) -> Option<()> {
        let text = entries.unread_lines()?;
        let mut rest = text.chars();
        let line = rest.by_ref().take_while(|&code_point| code_point != '\n');
        let answer = self.transducer.as_mut()?.read(line)?;
        let length = text.len() - rest.as_str().len() - 1;
        entries.take_plain_line(length)?;
        push_start(rows, text.as_bytes(), length);
        push_answer(rows, &self.middles, answer);
        Some(())
    }

    fn push_decoded(&mut self, rows: &mut Vec<u8>, entry: &Entry) -> Option<()> {
        let label = *entry.code_points.as_ref().ok()?;
        let answer = self.transducer.as_mut()?.read(label.iter().copied())?;
        if self.idna && protocol::fault(label).is_some() {
            return None;
        }
        start_row(&mut self.row, entry);
        rows.extend_from_slice(self.row.as_bytes());
        push_answer(rows, &self.middles, answer);
        Some(())
    }
}

#[inline(always)]
fn push_answer(rows: &mut Vec<u8>, middles: &[(Vec<u8>, usize)], answer: Answer) {
    let (middle, length) = &middles[answer.disposition.number() as usize];
    push_start(rows, middle, *length);
    push_start(rows, answer.index, answer.index_length);
    rows.push(b'\n');
}

/// Appends the first `length` bytes. Copying too many and taking some back spares the branches on the length.
#[inline(always)]
fn push_start(rows: &mut Vec<u8>, bytes: &[u8], length: usize) {
    let end = rows.len() + length;
    match bytes.first_chunk::<SHORT_CELL>() {
        Some(chunk) if length <= SHORT_CELL => rows.extend_from_slice(chunk),
        _ => rows.extend_from_slice(&bytes[..length]),
    }
    rows.truncate(end);
}

/// Makes `row` the cell of the label.
fn start_row(row: &mut String, entry: &Entry) {
    row.clear();
    match entry.code_points {
        _ if entry.is_as_written => row.push_str(entry.input),
        Ok(label) => push_cell(row, label.iter().copied()),
        Err(_) => push_cell(row, entry.input.chars()),
    }
}

fn push_row(row: &mut String, entry: &Entry, validity: &Validity) {
    start_row(row, entry);
    row.extend(["\t", validity.disposition(), "\t"]);
    push_cell(row, validity.index.unwrap_or_default().iter().copied());
    row.push('\n');
}
