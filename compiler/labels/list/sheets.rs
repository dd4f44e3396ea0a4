//! A workbook, each of whose sheets is read as the table that it would be saved as.

use std::collections::VecDeque;
use std::io::{Cursor, Read};
use std::sync::Arc;

use super::bytes::Bytes;
use super::table::Table;
use super::tally::{Remark, Tally};
use super::text::{Text, unreadable};
use super::{ListError, ListOptions};
use crate::limits::FILE_BYTES;
use crate::source::workbook::{self, Cell, Row, Sheet};

/// Excel keeps no more digits of a number.
const EXACT_DIGITS: usize = 15;

/// A sheet whose layout is unclear is skipped, unless all are.
pub fn tables<R: Read>(
    name: &str,
    reader: Bytes<R>,
    options: &ListOptions,
) -> Result<(VecDeque<Table<R>>, Tally), ListError> {
    let sheets = read(name, reader)?;
    let (mut tables, mut tally, mut first_fault) = (VecDeque::new(), Tally::default(), None);
    for sheet in &sheets {
        let name: Arc<str> = match (sheets.len(), sheet.is_hidden) {
            (1, _) => name.into(),
            (_, false) => format!("{name}, sheet {}", sheet.name).into(),
            (_, true) => format!("{name}, hidden sheet {}", sheet.name).into(),
        };
        let mut remarks = Tally::of(&name);
        match table(&name, sheet, options) {
            Ok(table) => {
                let data = sheet
                    .rows
                    .iter()
                    .filter(|row| row.number > table.layout.start.1);
                for row in data {
                    if let Some(Cell::Number(number)) = row.cells.get(table.layout.shape.column) {
                        remarks.add(Remark::Number, Some(row.number), number);
                    }
                }
                tables.push_back(table);
            }
            Err(fault) => {
                for row in &sheet.rows {
                    remarks.add(Remark::UnclearSheet, Some(row.number), &line(row, false));
                }
                first_fault.get_or_insert(fault);
            }
        }
        tally.append(remarks);
    }
    first_fault
        .filter(|_| tables.is_empty())
        .map_or(Ok((tables, tally)), Err)
}

fn read(name: &str, reader: impl Read) -> Result<Vec<Sheet>, ListError> {
    let mut bytes = Vec::new();
    let read = reader.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| unreadable(name, &error))? > FILE_BYTES {
        let cause = format!(
            "the workbook is larger than the limit of {} MB",
            FILE_BYTES >> 20
        );
        let help = "save it as CSV, which may be of any size";
        return Err(ListError::new(name, None, cause, help));
    }
    workbook::sheets(&bytes).map_err(|fault| ListError::new(name, None, &fault, fault.help()))
}

fn table<R: Read>(
    name: &Arc<str>,
    sheet: &Sheet,
    options: &ListOptions,
) -> Result<Table<R>, ListError> {
    let has_columns = sheet.rows.iter().any(|row| row.cells.len() > 1);
    let (mut saved, mut lines) = ("\u{FEFF}".to_owned(), 0);
    for row in &sheet.rows {
        saved.extend(std::iter::repeat_n('\n', row.number - 1 - lines));
        saved += &line(row, has_columns);
        saved.push('\n');
        lines = row.number;
    }
    let mut text = Text::new(name, Bytes::Sheet(Cursor::new(saved)), None)?;
    let head = text.head()?;
    Table::new(text, head, has_columns.then_some('\t'), options)
}

/// What is not as it was typed goes in brackets, so that it cannot pass for a name.
fn line(row: &Row, has_columns: bool) -> String {
    let is_exact = |number: &str| number.len() <= EXACT_DIGITS && !number.contains('.');
    let cells = row.cells.iter().map(|cell| match cell {
        Cell::Empty => String::new(),
        Cell::Number(number) if is_exact(number) => number.clone(),
        Cell::Number(text) | Cell::Other(text) => {
            format!("({})", text.replace(['\t', '\n', '\r'], " "))
        }
        Cell::Text(text) => match text.replace(['\t', '\n', '\r'], " ") {
            text if has_columns && text.contains('"') => {
                format!("\"{}\"", text.replace('"', "\"\""))
            }
            text => text,
        },
    });
    cells.collect::<Vec<_>>().join("\t")
}
