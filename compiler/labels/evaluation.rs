//! The rows of `eval`: each label's disposition, index label and reason.

use serde::Serialize;

use super::Zone;
use super::list::{Entries, Entry};
use super::rows::{RowFormat, push_cell, shown, string};
use super::validity::{Validator, Validity};
use crate::label::abnormality;
use crate::render::{escape, json_line};

pub struct Evaluator<'e> {
    pub zone: &'e Zone,
    pub idna: bool,
    pub format: RowFormat,
}

/// The answers to one batch.
#[derive(Default)]
pub struct Evaluated {
    pub rows: String,
    /// Whether a row without a reason is of an invalid label that is not in lower case and NFC.
    pub needs_normalizing: bool,
}

#[derive(Serialize)]
struct Row<'a> {
    input: &'a str,
    label: Option<String>,
    disposition: &'a str,
    index: Option<String>,
    reason: String,
}

impl Evaluator<'_> {
    pub fn header(&self) -> String {
        self.format
            .header(&["label", "disposition", "index", "reason"])
    }

    pub fn evaluate(&self, entries: &mut Entries) -> Evaluated {
        let (mut validator, mut batch) = (
            Validator::new(&self.zone.engine, self.idna),
            Evaluated::default(),
        );
        while let Some(entry) = entries.next() {
            let validity = validator.check(&entry.code_points);
            if self.format != RowFormat::Tsv {
                push_with_reason(&mut batch.rows, self.format, &entry, &validity);
                continue;
            }
            push_tsv(&mut batch.rows, &entry, &validity);
            if !validity.is_valid() && !batch.needs_normalizing {
                batch.needs_normalizing = entry.code_points.ok().and_then(abnormality).is_some();
            }
        }
        batch
    }
}

/// Copies the input wherever that is the answer, which is faster than encoding it again.
#[inline]
fn push_tsv(rows: &mut String, entry: &Entry, validity: &Validity) {
    match entry.code_points {
        _ if entry.is_as_written => rows.push_str(entry.input),
        Ok(label) => push_cell(rows, label.iter().copied()),
        Err(_) => push_cell(rows, entry.input.chars()),
    }
    rows.push('\t');
    rows.push_str(validity.disposition());
    rows.push('\t');
    match validity.index {
        Some(index) if entry.is_as_written && entry.code_points == Ok(index) => {
            rows.push_str(entry.input)
        }
        index => push_cell(rows, index.unwrap_or_default().iter().copied()),
    }
    rows.push('\n');
}

fn push_with_reason(rows: &mut String, format: RowFormat, entry: &Entry, validity: &Validity) {
    let label = entry.code_points.as_deref().ok();
    let row = Row {
        input: entry.input,
        label: label.map(string),
        disposition: validity.disposition(),
        index: validity.index.map(string),
        reason: validity.reason(),
    };
    let name = row.label.as_deref().unwrap_or(row.input);
    match format {
        RowFormat::Json => *rows += &json_line(&row),
        RowFormat::Human => {
            *rows += &label.map_or_else(|| escape(name).into_owned(), shown);
            if name != row.input {
                *rows += &format!(" ({})", escape(row.input));
            }
            *rows += &format!(": {}", escape(row.disposition));
            if let Some(index) = validity.index {
                *rows += &format!(", index label {}", shown(index));
            }
            *rows += &format!("; {}\n", escape(&row.reason));
        }
        RowFormat::Tsv | RowFormat::Csv => {
            let index = row.index.as_deref().unwrap_or_default();
            format.push_row(rows, &[name, row.disposition, index, &row.reason]);
        }
    }
}
