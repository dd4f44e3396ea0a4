//! The rows of an Excel workbook (.xlsx).

use std::fmt::Display;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use crate::limits::WORKBOOK_BYTES;

/// Excel has no more rows and columns than these.
const GRID: (u32, u32) = (1 << 20, 1 << 14);

pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// Those that hold something, from the top.
    pub rows: Vec<Row>,
}

pub struct Row {
    /// From 1.
    pub number: usize,
    /// From column A to the last that holds something.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cell {
    Empty,
    Text(String),
    /// Without its format: what was typed as `0061` is `61`.
    Number(String),
    /// A date, a truth value, an error, or a formula that has not been worked out.
    Other(String),
}

impl Cell {
    pub fn text(&self) -> &str {
        match self {
            Self::Empty => "",
            Self::Text(text) | Self::Number(text) | Self::Other(text) => text,
        }
    }

    fn of(value: DataRef, has_formula: bool) -> Self {
        match value {
            DataRef::Empty if has_formula => Self::Other("a formula without its value".into()),
            DataRef::Empty | DataRef::SharedString("") => Self::Empty,
            DataRef::String(text) if text.is_empty() => Self::Empty,
            DataRef::String(text) => Self::Text(text),
            DataRef::SharedString(text) => Self::Text(text.to_owned()),
            DataRef::Int(number) => Self::Number(number.to_string()),
            DataRef::Float(number) => Self::Number(number.to_string()),
            DataRef::Bool(truth) => Self::Other(truth.to_string().to_uppercase()),
            // Beyond the year 9999, Excel shows no date either.
            DataRef::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                Self::Other(format!("{year:04}-{month:02}-{day:02}"))
            }
            DataRef::DateTime(date) => Self::Other(date.as_f64().to_string()),
            DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => Self::Other(text),
            DataRef::Error(error) => Self::Other(error.to_string()),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum WorkbookError {
    #[error("the file is a ZIP archive, but no .xlsx workbook that can be read ({0})")]
    Unreadable(String),
    #[error("unpacked, the workbook is larger than the limit of {} MB", WORKBOOK_BYTES >> 20)]
    TooLarge,
}

impl WorkbookError {
    /// The way forward.
    pub fn help(&self) -> &'static str {
        "unpack it if it is an archive; save a spreadsheet as CSV, in UTF-8"
    }
}

/// Whether a file starts as a workbook does, and any other ZIP archive.
pub fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(b"PK\x03\x04")
}

/// The sheets that hold something, hidden ones too.
pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, WorkbookError> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let (mut sheets, mut room) = (Vec::new(), WORKBOOK_BYTES);
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ == SheetType::WorkSheet {
            sheets.push(Sheet {
                rows: rows(&mut workbook, &sheet.name, &mut room)?,
                is_hidden: sheet.visible != SheetVisible::Visible,
                name: sheet.name,
            });
        }
    }
    sheets.retain(|sheet| !sheet.rows.is_empty());
    Ok(sheets)
}

/// The sizes that an archive states need not be true, so it is unpacked to see. That also tests
/// its checksums.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), WorkbookError> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut room = WORKBOOK_BYTES as u64;
    for number in 0..archive.len() {
        let mut part = archive.by_index(number).map_err(unreadable)?.take(room + 1);
        let size = io::copy(&mut part, &mut io::sink()).map_err(unreadable)?;
        room = room.checked_sub(size).ok_or(WorkbookError::TooLarge)?;
    }
    Ok(())
}

/// Gaps and shared strings take more `room` here than in the file.
fn rows(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &str,
    room: &mut usize,
) -> Result<Vec<Row>, WorkbookError> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let (mut rows, mut previous) = (Vec::<Row>::new(), None);
    while let Some(found) = reader
        .next_cell_with_formula_metadata()
        .map_err(unreadable)?
    {
        let (row, column) = found.pos;
        if row >= GRID.0 || column >= GRID.1 || previous.replace(found.pos) >= Some(found.pos) {
            return Err(unreadable(format!("a cell of `{sheet}` is out of place")));
        }
        let cell = Cell::of(found.value, found.formula.is_some());
        if cell == Cell::Empty {
            continue;
        }
        let (number, column) = (row as usize + 1, column as usize);
        let cells = Vec::new();
        let mut row = (rows.pop_if(|last| last.number == number)).unwrap_or(Row { number, cells });
        let size = (column + 1 - row.cells.len()) * size_of::<Cell>() + cell.text().len();
        *room = room.checked_sub(size).ok_or(WorkbookError::TooLarge)?;
        row.cells.resize(column, Cell::Empty);
        row.cells.push(cell);
        rows.push(row);
    }
    Ok(rows)
}

fn unreadable(cause: impl Display) -> WorkbookError {
    WorkbookError::Unreadable(cause.to_string())
}
