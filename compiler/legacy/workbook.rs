//! The table in a workbook, as text with a line for each row and tabs between the cells.

use super::sheet::push_row;
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::source::Span;
use crate::source::workbook::{Cell, Sheet, WorkbookError, sheets};

/// The text of the one visible sheet that `is_table`. An error points at the start of the input.
pub fn text_of_workbook(
    bytes: &[u8],
    is_table: impl Fn(&str) -> bool,
) -> Result<String, Box<Diagnostic>> {
    let refuse = |code, message: String, help: &str| {
        Box::new(Diagnostic::error(code, Span::default(), message).help(help))
    };
    let sheets = sheets(bytes).map_err(|error| {
        let code = if error == WorkbookError::TooLarge {
            Code::LimitExceeded
        } else {
            Code::Encoding
        };
        refuse(code, error.to_string(), error.help())
    })?;
    let visible = sheets.iter().filter(|sheet| !sheet.is_hidden);
    let mut tables: Vec<_> = visible
        .map(|sheet| (sheet, text(sheet)))
        .filter(|(_, text)| is_table(text))
        .collect();
    match &tables[..] {
        [_] => Ok(tables.remove(0).1),
        [] => {
            let help = "give a sheet headings such as `Code point` and `Variant`, and write code points as `U+00E4`";
            Err(refuse(
                Code::UnreadableLine,
                "no sheet of the workbook holds a table of code points".into(),
                help,
            ))
        }
        // One of them may well list what is not allowed.
        [(one, _), (other, _), ..] => {
            let message = format!(
                "the sheets {} and {} both hold code points",
                quoted(&one.name),
                quoted(&other.name)
            );
            Err(refuse(
                Code::UnreadableLine,
                message,
                "hide all but the one to import, or save that one as CSV",
            ))
        }
    }
}

fn text(sheet: &Sheet) -> String {
    let shown = |cell: &Cell| match cell {
        // What was typed as `1E03` is 1000 now, which must not pass for U+1000.
        Cell::Number(number) if number.len() >= 4 && number.ends_with("00") => {
            format!("{number}.0")
        }
        _ => cell
            .text()
            .trim()
            .lines()
            .collect::<Vec<_>>()
            .join(", ")
            .replace(char::is_control, " "),
    };
    let (mut text, mut lines) = (String::new(), 0);
    for row in &sheet.rows {
        text += &"\n".repeat(row.number - lines - 1);
        push_row(&mut text, row.cells.iter().map(shown), '\t');
        lines = row.number;
    }
    text
}
