//! The workspace's answers, as the protocol spells them.

use serde::Deserialize;
use serde_json::{Value, json};

use super::standard_copies::StandardCopies;
use crate::api::internal::editor::{Marker, Position, Range, Workspace};

/// The parameters of any request about a buffer.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Question {
    text_document: Document,
    position: Option<Position>,
    range: Option<Range>,
}

#[derive(Deserialize)]
pub struct Document {
    pub uri: String,
    pub version: Option<i32>,
    pub text: Option<String>,
}

impl Question {
    pub fn hover(&self, workspace: &Workspace<'_>) -> Option<Value> {
        let (range, text) = workspace.hover(&self.text_document.uri, self.position?)?;
        let contents = json!({ "kind": "plaintext", "value": text });
        Some(json!({ "range": range, "contents": contents }))
    }

    pub fn definition(&self, workspace: &Workspace<'_>, copies: &StandardCopies) -> Option<Value> {
        let (mut location, text) = workspace.definition(&self.text_document.uri, self.position?)?;
        if let Some(text) = text {
            location.uri = copies.write(&location.uri, text)?;
        }
        Some(json!(location))
    }

    pub fn completion(&self, workspace: &Workspace<'_>) -> Option<Value> {
        let (range, offers) = workspace.completions(&self.text_document.uri, self.position?)?;
        let items = offers.into_iter().map(|offer| {
            let edit = json!({ "range": range, "newText": offer.label });
            let mut item =
                json!({ "label": offer.label, "kind": offer.kind as u8, "textEdit": edit });
            if let Some(detail) = offer.detail {
                item["detail"] = detail.into();
            }
            item
        });
        Some(items.collect())
    }

    pub fn code_actions(&self, workspace: &Workspace<'_>) -> Option<Value> {
        let fixes = workspace.quick_fixes(&self.text_document.uri, self.range?)?;
        let actions = fixes.into_iter().map(|fix| {
            json!({
                "title": fix.title,
                "kind": "quickfix",
                "diagnostics": [diagnostic(&fix.marker)],
                "edit": { "changes": fix.changes },
            })
        });
        Some(actions.collect())
    }

    pub fn formatting(&self, workspace: &Workspace<'_>) -> Option<Value> {
        Some(json!(workspace.formatting(&self.text_document.uri)?))
    }
}

pub fn diagnostic(marker: &Marker) -> Value {
    let related = (marker.related.iter())
        .map(|(location, message)| json!({ "location": location, "message": message }));
    json!({
        "range": marker.location.range,
        "severity": if marker.is_error { 1 } else { 2 },
        "code": marker.code,
        "source": "lgrc",
        "message": marker.message,
        "relatedInformation": related.collect::<Value>(),
    })
}
