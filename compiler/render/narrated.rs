//! Sentences for screen readers and braille displays, by miette.

use miette::{
    LabeledSpan, MietteDiagnostic, MietteError, MietteSpanContents, NarratableReportHandler,
    Report, SourceCode, SourceSpan, SpanContents,
};

use super::escape::{printable, printable_lines};
use super::excerpt::{Excerpt, excerpts};
use super::one_line;
use crate::diagnostic::{Diagnostic, Severity};
use crate::source::Sources;

pub fn render(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let mut story = MietteDiagnostic::new(printable(&diagnostic.message))
        .with_code(diagnostic.code.as_str())
        .with_severity(match diagnostic.severity {
            Severity::Warning => miette::Severity::Warning,
            Severity::Error => miette::Severity::Error,
        });
    if !diagnostic.help.is_empty() {
        story = story.with_help(printable_lines(&diagnostic.help.join("\n")));
    }
    let mut rows = Vec::new();
    let mut start = 0;
    for excerpt in excerpts(diagnostic, sources) {
        for pointer in &excerpt.pointers {
            let mut message = pointer.message.clone();
            // miette counts columns within the excerpt, which may start far into its line.
            if excerpt.column > 1 {
                message = format!("{message} (column {} of the whole line)", pointer.column);
            }
            let message = (!message.is_empty()).then(|| message.trim_start().to_owned());
            let offset = start + pointer.range.start;
            story = story.and_label(LabeledSpan::new(message, offset, pointer.range.len()));
        }
        let name = printable(&sources.file(excerpt.file).name);
        let next = start + excerpt.text.len() + 1;
        rows.push(Row {
            start,
            name,
            excerpt,
        });
        start = next;
    }

    let report = Report::new(story).with_source_code(Rows(rows));
    let mut text = String::new();
    match NarratableReportHandler::new().render_report(&mut text, report.as_ref()) {
        Ok(()) => text + "\n",
        Err(_) => one_line(diagnostic, sources),
    }
}

struct Row {
    start: usize,
    name: String,
    excerpt: Excerpt,
}

/// The excerpts of several files laid end to end, since miette knows one source to a diagnostic.
struct Rows(Vec<Row>);

impl SourceCode for Rows {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _lines_before: usize,
        _lines_after: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let holds_span = |row: &&Row| {
            row.start <= span.offset()
                && span.offset() + span.len() <= row.start + row.excerpt.text.len()
        };
        let row = self
            .0
            .iter()
            .find(holds_span)
            .ok_or(MietteError::OutOfBounds)?;
        Ok(Box::new(MietteSpanContents::new_named(
            row.name.clone(),
            row.excerpt.text.as_bytes(),
            (row.start, row.excerpt.text.len()).into(),
            row.excerpt.line - 1,
            row.excerpt.column - 1,
            1,
        )))
    }
}
