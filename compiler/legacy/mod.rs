//! The tables that registries kept before RFC 7940, and the spreadsheets that panels still keep.

mod actions;
mod caption;
mod conversion;
mod dates;
mod detect;
mod draft;
mod entry;
mod export;
mod header;
mod language;
mod layout;
mod line;
mod notes;
mod page;
mod plain_text;
mod prose;
mod repertoire;
mod sheet;
mod surroundings;
mod targets;
mod workbook;

pub use dates::MONTHS;

pub use detect::detect;
pub use draft::modernize;
pub use export::{TableFormat, export};
pub use layout::Layout;
pub use page::{is_page, text_of_page};
pub use surroundings::surrounds_a_table;
pub use workbook::text_of_workbook;

use crate::diagnostic::Diagnostic;
use crate::model::Ruleset;
use crate::source::FileId;

pub struct Reading {
    /// `None` if a line cannot be read, so that none is ever left out unnoticed.
    pub ruleset: Option<Ruleset>,
    pub diagnostics: Vec<Diagnostic>,
    pub layout: Layout,
}

/// The layout is told from the content, unless one is `chosen`.
pub fn read(text: &str, file: FileId, chosen: Option<Layout>) -> Reading {
    match (chosen, sheet::find(text, file)) {
        (None | Some(Layout::Sheet), Some(sheet)) => sheet.read(),
        (Some(Layout::Sheet), None) => Reading {
            ruleset: None,
            diagnostics: vec![sheet::no_headings(file)],
            layout: Layout::Sheet,
        },
        _ => plain_text::read(text, file, chosen),
    }
}
