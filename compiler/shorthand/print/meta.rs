//! The `meta` block.

use super::layout::{Line, Page};
use crate::model::{Meta, MetaValue, Scope};
use crate::shorthand::words;

pub fn write(meta: &Meta, page: &mut Page) {
    let plain = |key: &str, value: &MetaValue| format!("{key} {}", words::name(&value.text));
    let each = |key, values: &[MetaValue]| -> Vec<String> {
        values.iter().map(|value| plain(key, value)).collect()
    };
    let mut lines = Vec::new();
    for version in each("version", meta.version.as_slice()) {
        lines.push(Line::commented(version, meta.version_comment.as_deref()).to_string());
    }
    lines.extend(each("date", meta.date.as_slice()));
    lines.extend(each("language", &meta.languages));
    for Scope { kind, value } in &meta.scopes {
        lines.push(plain(&format!("scope {}", words::name(kind)), value));
    }
    lines.extend(each("validity-start", meta.validity_start.as_slice()));
    lines.extend(each("validity-end", meta.validity_end.as_slice()));
    lines.extend(each("unicode-version", meta.unicode_version.as_slice()));
    lines.extend(meta.description.iter().map(|description| {
        let media_type = description
            .media_type
            .as_ref()
            .map(|name| words::string(name) + " ");
        format!(
            "description {}{}",
            media_type.unwrap_or_default(),
            prose(&description.value.text)
        )
    }));
    lines.extend(meta.references.iter().map(|reference| {
        let code = format!(
            "reference {} {}",
            words::name(&reference.id),
            prose(&reference.value.text)
        );
        Line::commented(code, reference.comment.as_deref()).to_string()
    }));
    if !lines.is_empty() {
        page.block("meta", |page| lines.iter().for_each(|line| page.text(line)));
    }
}

/// Raw, where that saves escapes and would be read back unchanged.
fn prose(text: &str) -> String {
    let is_hazard = |character: char| {
        (character.is_control() && character != '\n' && character != '\t')
            || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
    };
    match text.contains(['\n', '"']) && !text.contains("\"\"\"") && !text.contains(is_hazard) {
        true => format!("\"\"\"{text}\"\"\""),
        false => words::string(text),
    }
}
