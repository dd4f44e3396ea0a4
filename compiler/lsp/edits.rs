//! Quick fixes and formatting.

use std::collections::BTreeMap;

use lsp_types::{CodeActionParams, DocumentFormattingParams, TextEdit};
use serde_json::{Value, json};

use super::buffer::Buffer;
use super::workspace::Workspace;
use super::{diagnostics, positions};
use crate::diagnostic::{Diagnostic, Fix};
use crate::pipeline::{self, Kind};
use crate::source::{FileId, Span};

/// The repairs for the diagnostics on the lines asked about.
pub fn quick_fixes(workspace: &Workspace<'_>, params: CodeActionParams) -> Option<Vec<Value>> {
    let view = workspace.view(&params.text_document.uri)?;
    let is_asked_about = |found: &&Diagnostic| {
        let span = found.place.span;
        let range = positions::range(&view.compilation.sources, span);
        span.file == view.file
            && range.start.line <= params.range.end.line
            && params.range.start.line <= range.end.line
    };
    let actions = view.compilation.diagnostics.iter().filter_map(|found| {
        let fix = view
            .compilation
            .fix_for(found)
            .filter(|_| is_asked_about(&found))?;
        Some(json!({
            "title": fix.title,
            "kind": "quickfix",
            "diagnostics": [diagnostics::convert(workspace, view.root, found).1],
            "edit": { "changes": changes(workspace, view.root, fix)? },
        }))
    });
    Some(actions.collect())
}

/// By URI.
fn changes(
    workspace: &Workspace<'_>,
    root: &Buffer,
    fix: &Fix,
) -> Option<BTreeMap<String, Vec<TextEdit>>> {
    let mut changes: BTreeMap<String, Vec<TextEdit>> = BTreeMap::new();
    for edit in pipeline::distinct_edits([fix]) {
        let location = workspace.location(root, edit.span)?;
        let text = workspace
            .buffer(&location.uri)
            .unwrap_or(root)
            .with_own_line_ends(&edit.text);
        changes
            .entry(location.uri.to_string())
            .or_default()
            .push(TextEdit::new(location.range, text));
    }
    Some(changes)
}

/// Nothing for text with syntax errors, which the editor shows already.
pub fn formatting(
    workspace: &Workspace<'_>,
    params: DocumentFormattingParams,
) -> Option<Vec<TextEdit>> {
    let buffer = workspace.buffer(&params.text_document.uri)?;
    buffer
        .compilation
        .kind
        .filter(|&kind| kind == Kind::Shorthand)?;
    let old = &buffer.document.text;
    let new =
        pipeline::reformat(&buffer.document, &workspace.overlay(), &workspace.options).ok()?;
    let whole = positions::range(
        &buffer.compilation.sources,
        Span::new(FileId::default(), 0..old.len()),
    );
    let edit = (new != *old).then(|| TextEdit::new(whole, buffer.with_own_line_ends(&new)));
    Some(edit.into_iter().collect())
}
