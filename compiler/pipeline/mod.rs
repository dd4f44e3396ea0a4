//! From the bytes of a file to a checked ruleset. Every front end goes through here.

mod checks;
mod document;
mod overlay;
mod reformat;
mod repair;
mod tables;

use std::path::{Path, PathBuf};

pub use checks::run_checks;
pub use document::{Document, Input, Kind};
pub use overlay::Overlay;
pub use reformat::reformat;
pub use repair::{Change, applicable_fix, distinct_edits, repair};

use crate::check::conformance;
use crate::diagnostic::{Code, Diagnostic};
use crate::legacy::Layout;
use crate::limits::FILE_BYTES;
use crate::model::Ruleset;
use crate::shorthand::{self, Outline, ReadOptions};
use crate::source::workbook::is_workbook;
use crate::source::{Cause, DecodeError, Encoding, FileId, Files, Sources, Span};
use crate::unicode::Version;
use crate::{legacy, xml};

/// The way forward when lgrc catches a mistake of its own.
pub const REPORT_THE_FAULT: &str = "this is a fault in lgrc: please report it, with the file";

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// For files that do not tell their own.
    pub encoding: Option<&'static Encoding>,
    /// Stands in for the version that the ruleset declares.
    pub unicode_version: Option<Version>,
    /// Whether a legacy table is read, rather than refused.
    pub read_tables: bool,
    /// That of a table, in place of what its content suggests.
    pub layout: Option<Layout>,
    /// Whether to record names and literals for an editor.
    pub outline: bool,
}

/// What has been learned about one input. The input is the first of `sources`.
#[derive(Debug, Default)]
pub struct Compilation {
    pub sources: Sources,
    /// `None` if the input is not text.
    pub kind: Option<Kind>,
    /// `None` if the input could not be read, or passes a limit. Otherwise it may still have errors.
    pub ruleset: Option<Ruleset>,
    pub diagnostics: Vec<Diagnostic>,
    /// The modules named, including any that are missing.
    pub wanted_paths: Vec<PathBuf>,
    pub outline: Outline,
    /// The one that a table was read in.
    pub layout: Option<Layout>,
}

impl Compilation {
    /// Reads `input` and finds where it breaks RFC 7940. No level has been applied yet.
    pub fn read(input: Input, files: &dyn Files, options: &Options) -> Self {
        if options.read_tables && is_workbook(&input.bytes) {
            return Self::read_workbook(input, files, options);
        }
        match Document::decode(input, options.encoding) {
            Ok(document) => Self::read_document(document, files, options),
            Err(undecodable) => *undecodable,
        }
    }

    pub fn read_document(mut document: Document, files: &dyn Files, options: &Options) -> Self {
        let mut kind = Kind::of(&document.text);
        if kind == Kind::Table && options.read_tables && legacy::is_page(&document.text) {
            document.text = legacy::text_of_page(&document.text);
        } else if kind == Kind::Shorthand && options.layout.is_some() {
            kind = Kind::Table;
        }
        // An editor's buffer, and text that was formatted or repaired, have not been through `decode`.
        if document.text.len() > FILE_BYTES {
            let (line, cause) = (1, Cause::TooLarge);
            return Self::undecodable(document.name, document.path, &DecodeError { line, cause });
        }
        let mut this = Self {
            kind: Some(kind),
            ..Self::default()
        };
        let file = this
            .sources
            .add(document.name, document.path, document.text);
        let text = &this.sources.file(file).text;
        match kind {
            Kind::Xml if options.read_tables => this.read_any_xml(file),
            Kind::Xml | Kind::DraftXml => (this.ruleset, this.diagnostics) = xml::read(text, file),
            Kind::Table if options.read_tables => this.read_table(file, options.layout),
            Kind::Table => this.diagnostics = vec![needs_import(&this.sources, file)],
            Kind::Shorthand => {
                let options = ReadOptions {
                    outline: options.outline,
                    encoding: options.encoding,
                };
                let reading = shorthand::read(&mut this.sources, file, files, &options);
                (this.wanted_paths, this.outline) = (reading.wanted_paths, reading.outline);
                (this.ruleset, this.diagnostics) = (reading.ruleset, reading.diagnostics);
            }
        }
        if let Some(ruleset) = &this.ruleset {
            this.diagnostics
                .extend(conformance::check(ruleset, options.unicode_version));
        }
        // Whatever came next would meet the very size that the limit is there to keep out.
        if this.passed_limit().is_some() {
            this.ruleset = None;
        }
        this
    }

    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|found| found.is_error())
    }

    /// The first refusal for size, if there is one.
    pub fn passed_limit(&self) -> Option<&Diagnostic> {
        self.errors()
            .find(|error| error.code == Code::LimitExceeded)
    }
}

fn needs_import(sources: &Sources, file: FileId) -> Diagnostic {
    let path = sources.file(file).path.as_deref().unwrap_or(Path::new("-"));
    let message = "this is a table of code points in a format older than RFC 7940, not a ruleset";
    let help = format!(
        "convert it first: lgrc import {} -o table.lgrs",
        path.display()
    );
    Diagnostic::error(Code::LegacyTable, Span::new(file, 0..0), message).help(help)
}
