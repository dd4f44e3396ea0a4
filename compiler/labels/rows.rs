//! Results as rows, in which a label is always one cell and always text.

use std::borrow::Cow;

use super::LabelError;
use super::plain::{is_converted_by_spreadsheets, is_plain};
use crate::render::{escape, json_line};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum RowFormat {
    /// For people
    #[default]
    Human,
    /// One object a line
    Json,
    /// Cells between tabs, with no header
    Tsv,
    /// For spreadsheets, with a header
    Csv,
}

/// A column of TSV or CSV.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    ALabel,
    Count,
    Derivations,
    Disposition,
    Index,
    Input,
    Key,
    Label,
    List,
    Name,
    Reason,
    Tables,
    Types,
    Variant,
}

impl Field {
    fn heading(self) -> &'static str {
        match self {
            Self::ALabel => "a_label",
            Self::Count => "count",
            Self::Derivations => "derivations",
            Self::Disposition => "disposition",
            Self::Index => "index",
            Self::Input => "input",
            Self::Key => "key",
            Self::Label => "label",
            Self::List => "list",
            Self::Name => "name",
            Self::Reason => "reason",
            Self::Tables => "tables",
            Self::Types => "types",
            Self::Variant => "variant",
        }
    }

    fn is_number(self) -> bool {
        matches!(self, Self::Count | Self::Derivations)
    }
}

/// How rows are asked for.
#[derive(Clone, Default)]
pub struct RowOptions {
    pub format: RowFormat,
    /// The headings of the columns of TSV or CSV. If there are none, the usual ones stand.
    pub fields: Vec<String>,
}

/// A format, with its columns.
pub struct Layout {
    pub format: RowFormat,
    pub(super) fields: Vec<Field>,
}

impl Layout {
    /// The rows have the `usual` fields, and on request the `further` ones.
    pub(super) fn new(
        options: &RowOptions,
        usual: &[Field],
        further: &[Field],
    ) -> Result<Self, LabelError> {
        let known = || usual.iter().chain(further).copied();
        let find = |asked: &String| {
            let found = known().find(|field| field.heading() == asked.trim());
            found.ok_or_else(|| LabelError::NoSuchField {
                asked: asked.clone(),
                possible: known().map(Field::heading).collect::<Vec<_>>().join(", "),
            })
        };
        let fields = match (options.format, &options.fields[..]) {
            (_, []) => usual.to_vec(),
            (RowFormat::Tsv | RowFormat::Csv, asked) => {
                asked.iter().map(find).collect::<Result<_, _>>()?
            }
            _ => return Err(LabelError::FieldsWithoutColumns),
        };
        let format = options.format;
        Ok(Self { format, fields })
    }

    /// What comes before the first row.
    pub fn header(&self) -> String {
        let headings: Vec<_> = self.fields.iter().map(|field| field.heading()).collect();
        match self.format {
            // Without the byte order mark, Excel reads UTF-8 as a legacy code page.
            RowFormat::Csv => format!("\u{FEFF}{}\n", headings.join(",")),
            _ => String::new(),
        }
    }

    /// A row of CSV, or else of TSV.
    pub(super) fn push_row<'a>(
        &self,
        out: &mut String,
        mut cell_of: impl FnMut(Field) -> Cow<'a, str>,
    ) {
        let is_csv = self.format == RowFormat::Csv;
        for (column, &field) in self.fields.iter().enumerate() {
            if column > 0 {
                out.push(if is_csv { ',' } else { '\t' });
            }
            let cell = cell_of(field);
            let needs_quotes = is_csv && cell.contains([',', ';', '"']);
            out.extend(needs_quotes.then_some('"'));
            if is_csv && !field.is_number() && is_converted_by_spreadsheets(&cell) {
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
    let mut text = String::with_capacity(code_points.iter().copied().map(char::len_utf8).sum());
    text.extend(code_points);
    text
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

/// Appends a string of JSON, as `json_line` would write it.
#[inline]
pub fn push_json(out: &mut String, text: &str) {
    let is_literal = |code_point| match code_point {
        '"' | '\\' => false,
        ' '..='~' => true,
        _ => is_plain(code_point),
    };
    // Without a branch for each byte, the usual case goes through the processor many bytes at a time.
    let is_special = |byte: u8| !(b' '..=b'~').contains(&byte) | (byte == b'"') | (byte == b'\\');
    if !text.bytes().fold(false, |any, byte| any | is_special(byte)) || text.chars().all(is_literal)
    {
        out.push('"');
        out.push_str(text);
        out.push('"');
    } else {
        out.push_str(json_line(&text).trim_end());
    }
}
