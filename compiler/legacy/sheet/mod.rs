//! A table whose columns have headings: CSV, TSV, or the text of a workbook or a web page.

mod cells;
mod columns;
mod headings;
mod reader;
mod values;

pub use cells::push_row;
pub use reader::{find, no_headings};
