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
    let read = |text: &str| {
        let document = Document {
            text: text.to_owned(),
            ..document.clone()
        };
        let compilation = Compilation::read_document(document, files, options);
        // Past a limit there is no meaning to compare.
        match compilation.passed_limit() {
            Some(refusal) => Err(vec![in_first_file(refusal.clone())]),
            None => Ok(compilation),
        }
    };
    let before = read(&document.text)?;
    if text == document.text {
        return Ok(text);
    }
    let meaning = Meaning::of(before);
    if Meaning::of(read(&text)?) != meaning {
        let message = "formatting would change the meaning of this file, so it is left as it is";
        let refusal = Diagnostic::error(Code::Internal, Span::default(), message);
        return Err(vec![refusal.help(super::REPORT_THE_FAULT)]);
    }
    Ok(text)
}

fn in_first_file(mut refusal: Diagnostic) -> Diagnostic {
    refusal.related.clear();
    if refusal.place.span.file != FileId::default() {
        refusal.place.span = Span::default();
        refusal = refusal.help("the place is in a module; `lgrc check` shows it");
    }
    refusal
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
    fn of(compilation: Compilation) -> Self {
        let mut meaning = Self::default();
        meaning
            .faults
            .extend(compilation.errors().map(|error| error.code));
        if let Some(ruleset) = &compilation.ruleset {
            meaning.xml = Some(xml::write(ruleset));
            for test in &ruleset.authoring.tests {
                meaning.tests.push((test.label.clone(), test.kind.clone()));
            }
            let levels = ruleset.authoring.levels.iter();
            let placeless = levels.map(|set| (set.code, set.level, set.statement.is_some()));
            meaning.levels = placeless.collect();
        }
        meaning
    }
}
