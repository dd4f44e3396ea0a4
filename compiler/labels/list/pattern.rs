//! Tells from the top of a table whether the label of a later row may be in another column.

use std::ops::Range;

use super::cells::{is_domain_name, is_heading, is_named, is_other_heading};
use super::records::Record;
use super::tally::Remark;

#[derive(Default)]
pub struct RowPattern {
    /// Of the labels, from 0.
    column: usize,
    /// The columns in which a row may have something, where a cell beyond them casts doubt on it.
    expected_columns: Option<Range<usize>>,
    /// Where even an empty cell too many does.
    most_cells: Option<usize>,
    /// Empty without a header.
    headings: Vec<String>,
    has_domain_names: bool,
}

impl RowPattern {
    /// For a column that was chosen for being the only one with something in it.
    pub fn of_only_column(column: usize) -> Self {
        Self {
            column,
            expected_columns: Some(column..column + 1),
            ..Self::default()
        }
    }

    pub fn of(
        column: usize,
        header: Option<&Record>,
        first: Option<&Record>,
        is_sheet: bool,
    ) -> Self {
        let headings = header.iter().flat_map(|header| &header.cells);
        // A delimiter in a cell to the left shifts the label, except in a sheet.
        let shiftable = header.filter(|_| column > 0);
        let widths = shiftable
            .into_iter()
            .chain(first)
            .map(|row| row.cells.len());
        Self {
            column,
            expected_columns: shiftable.map(|header| 0..header.cells.len()),
            most_cells: widths.max().filter(|_| shiftable.is_some() && !is_sheet),
            headings: headings.map(|cell| cell.to_string()).collect(),
            has_domain_names: first.is_some_and(|row| is_domain_name(row.cell(column))),
        }
    }

    pub fn doubt_about(&self, row: &Record) -> Option<Remark> {
        if self.has_extra_cells(row) {
            Some(Remark::ExtraCells)
        } else if self.has_name_elsewhere(row) || self.is_another_header(row) {
            Some(Remark::OtherColumn)
        } else {
            None
        }
    }

    fn has_extra_cells(&self, row: &Record) -> bool {
        let is_beyond = self.expected_columns.as_ref().is_some_and(|expected| {
            let mut cells = row.cells.iter().enumerate();
            cells.any(|(column, cell)| !cell.is_empty() && !expected.contains(&column))
        });
        is_beyond || self.most_cells.is_some_and(|most| row.cells.len() > most)
    }

    fn has_name_elsewhere(&self, row: &Record) -> bool {
        self.has_domain_names
            && !is_domain_name(row.cell(self.column))
            && row.cells.iter().any(|cell| is_domain_name(cell))
    }

    /// That of a table which is joined on, and has its columns in another order.
    fn is_another_header(&self, row: &Record) -> bool {
        let Some(heading) = self.headings.get(self.column) else {
            return false;
        };
        let label = row.cell(self.column);
        let is_same = |cell: &str| cell.eq_ignore_ascii_case(heading);
        let is_known = |known: &String| is_named(label, known);
        !is_same(label)
            && row.cells.iter().any(|cell| is_same(cell))
            && (is_heading(label) || is_other_heading(label) || self.headings.iter().any(is_known))
    }
}
