//! The formats that only `import` reads.

use super::{Compilation, Input, Kind, Options};
use crate::diagnostic::{Code, Diagnostic};
use crate::legacy::{self, Layout};
use crate::source::{FileId, Files, Span};
use crate::xml;

impl Compilation {
    pub(super) fn read_table(&mut self, file: FileId, layout: Option<Layout>) {
        let reading = legacy::read(&self.sources.file(file).text, file, layout);
        (self.ruleset, self.diagnostics) = (reading.ruleset, reading.diagnostics);
        self.layout = Some(reading.layout);
    }

    pub(super) fn read_workbook(input: Input, files: &dyn Files, options: &Options) -> Self {
        match legacy::text_of_workbook(&input.bytes, |text| Kind::of(text) == Kind::Table) {
            Ok(text) => {
                let bytes = Input::of_text(&text).bytes;
                Self::read(Input { bytes, ..input }, files, options)
            }
            Err(error) => {
                let mut failed = Self::default();
                failed.sources.add(input.name, input.path, "…".into());
                failed.diagnostics.push(*error);
                failed
            }
        }
    }

    /// XML as `import` takes it: of RFC 7940, or of a draft before it.
    pub(super) fn read_any_xml(&mut self, file: FileId) {
        let text = &self.sources.file(file).text;
        let Some(draft) = xml::read_draft(text, file) else {
            (self.ruleset, self.diagnostics) = xml::read(text, file);
            if legacy::is_page(text) {
                let message = "this is a web page, and it shows no table of code points";
                let error = Diagnostic::error(Code::InvalidXml, Span::new(file, 0..0), message);
                self.diagnostics = vec![error.help("if it links to the table, download that file")];
            }
            return;
        };
        (self.ruleset, self.diagnostics) = draft;
        self.kind = Some(Kind::DraftXml);
        if let Some(ruleset) = &mut self.ruleset {
            match legacy::modernize(ruleset, Span::new(file, text.len()..text.len())) {
                Ok(notes) => self.diagnostics.extend(notes),
                Err(error) => self.diagnostics.push(*error),
            }
        }
    }
}
