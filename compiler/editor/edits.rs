//! Quick fixes and formatting.

use std::collections::BTreeMap;

use serde::Serialize;

use super::buffer::Buffer;
use super::findings::Marker;
use super::positions::{Location, Range, TextEdit};
use super::workspace::Workspace;
use crate::diagnostic::{Diagnostic, Fix};
use crate::pipeline::{self, Kind, applicable_fix};
use crate::source::{FileId, Span};

#[derive(Serialize)]
pub struct QuickFix {
    pub title: String,
    pub marker: Marker,
    /// By URI.
    pub changes: BTreeMap<String, Vec<TextEdit>>,
}

impl Workspace<'_> {
    /// The repairs for the findings on the lines of `range`.
    pub fn quick_fixes(&self, uri: &str, range: Range) -> Option<Vec<QuickFix>> {
        let view = self.view(uri)?;
        let is_asked_about = |span: Span| {
            let Range { start, end } = view.range(span);
            span.file == view.file && start.line <= range.end.line && range.start.line <= end.line
        };
        let quick_fix = |found: &Diagnostic| {
            let fix = applicable_fix(found, &view.compilation.sources)
                .filter(|_| is_asked_about(found.place.span))?;
            Some(QuickFix {
                title: fix.title.clone(),
                marker: self.marker(view.root, found),
                changes: self.changes(view.root, fix)?,
            })
        };
        let findings = view.compilation.diagnostics.iter();
        Some(findings.filter_map(quick_fix).collect())
    }

    fn changes(&self, root: &Buffer, fix: &Fix) -> Option<BTreeMap<String, Vec<TextEdit>>> {
        let mut changes: BTreeMap<String, Vec<TextEdit>> = BTreeMap::new();
        for edit in pipeline::distinct_edits([fix]) {
            let Location { uri, range } = self.location(root, edit.span)?;
            let new_text = self.buffer(&uri).unwrap_or(root).with_line_ends(&edit.text);
            let of_file = changes.entry(uri).or_default();
            of_file.push(TextEdit { range, new_text });
        }
        Some(changes)
    }

    /// Nothing for text with syntax errors, which the editor shows already.
    pub fn formatting(&self, uri: &str) -> Option<Vec<TextEdit>> {
        let buffer = self.buffer(uri)?;
        (buffer.compilation.kind).filter(|&kind| kind == Kind::Shorthand)?;
        let old = &buffer.document.text;
        let new = pipeline::reformat(&buffer.document, &self.overlay(), &self.options).ok()?;
        let whole = Span::new(FileId::default(), 0..old.len());
        let edit = (new != *old).then(|| TextEdit {
            range: Range::of(whole, &buffer.compilation.sources),
            new_text: buffer.with_line_ends(&new),
        });
        Some(edit.into_iter().collect())
    }
}
