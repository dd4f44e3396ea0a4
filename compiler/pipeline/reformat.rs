//! Formats shorthand, and makes sure that it still means the same.

use super::{Compilation, Document, Options};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Level, TestKind, Text};
use crate::shorthand::format::format;
use crate::source::{FileId, Files, Span};
use crate::xml;

/// The formatted text. Diagnostics point into `document`, as the first file.
pub fn reformat(
    document: &Document,
    files: &dyn Files,
    options: &Options,
) -> Result<String, Vec<Diagnostic>> {
    let text = format(&document.text, FileId::default())?;
    let meaning_of = |text: &str| {
        let document = Document {
            text: text.to_owned(),
            ..document.clone()
        };
        Meaning::of(&Compilation::read_document(document, files, options))
    };
    if text != document.text && meaning_of(&text) != meaning_of(&document.text) {
        let message = "formatting would change the meaning of this file, so it is left as it is";
        let refusal = Diagnostic::error(Code::Internal, Span::default(), message);
        return Err(vec![refusal.help(super::REPORT_THE_FAULT)]);
    }
    Ok(text)
}

/// All that a source says, without its places.
#[derive(Default, PartialEq)]
struct Meaning {
    faults: Vec<Code>,
    xml: Option<String>,
    tests: Vec<(Text, TestKind)>,
    levels: Vec<(Code, Level, bool)>,
}

impl Meaning {
    fn of(compilation: &Compilation) -> Self {
        let mut meaning = Self::default();
        let errors = compilation
            .diagnostics
            .iter()
            .filter(|found| found.is_error());
        meaning.faults.extend(errors.map(|error| error.code));
        if let Some(ruleset) = &compilation.ruleset {
            meaning.xml = Some(xml::write(ruleset));
            for test in &ruleset.authoring.tests {
                meaning.tests.push((test.label.clone(), test.kind.clone()));
            }
            for setting in &ruleset.authoring.levels {
                meaning
                    .levels
                    .push((setting.code, setting.level, setting.statement.is_some()));
            }
        }
        meaning
    }
}
