//! Results as rows, in which a label is always one cell and always text.

use super::plain::{FORMULA_STARTS, is_plain};
use crate::render::escape;

#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum RowFormat {
    /// For people
    Human,
    /// One object a line
    Json,
    /// Cells between tabs, with no header
    Tsv,
    /// For spreadsheets, with a header
    Csv,
}

impl RowFormat {
    /// What comes before the first row.
    pub fn header(self, headings: &[&str]) -> String {
        match self {
            // Without the byte order mark, Excel reads UTF-8 as a legacy code page.
            Self::Csv => format!("\u{FEFF}{}\n", headings.join(",")),
            _ => String::new(),
        }
    }

    /// A row of CSV, or else of TSV.
    pub fn push_row(self, out: &mut String, cells: &[&str]) {
        for (column, cell) in cells.iter().enumerate() {
            if column > 0 {
                out.push(if self == Self::Csv { ',' } else { '\t' });
            }
            let needs_quotes = self == Self::Csv && cell.contains([',', ';', '"']);
            out.extend(needs_quotes.then_some('"'));
            if self == Self::Csv && cell.trim_start().starts_with(FORMULA_STARTS) {
                out.push('\'');
            }
            if needs_quotes {
                push_cell(out, cell.replace('"', "\"\"").chars());
                out.push('"');
            } else {
                push_cell(out, cell.chars());
            }
        }
        out.push('\n');
    }
}

pub fn string(code_points: &[char]) -> String {
    code_points.iter().collect()
}

/// A label as a line for people shows it.
pub fn shown(code_points: &[char]) -> String {
    match code_points {
        [] => "\"\"".to_owned(),
        _ => escape(&string(code_points)).into_owned(),
    }
}

/// Appends a cell, with each control or invisible character as `\u{9}`. The two joiners stay as
/// they are: valid labels have them, and they steer nothing.
#[inline]
pub fn push_cell(out: &mut String, cell: impl IntoIterator<Item = char>) {
    for code_point in cell {
        if is_plain(code_point) || matches!(code_point, '\u{200C}' | '\u{200D}') {
            out.push(code_point);
        } else {
            *out += &escape(code_point.encode_utf8(&mut [0; 4]));
        }
    }
}
