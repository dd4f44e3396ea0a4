//! The `meta` block.

use super::layout::{Line, Page};
use crate::model::{Meta, MetaValue, Notes};
use crate::shorthand::words;

pub fn write(meta: &Meta, page: &mut Page) {
    let plain = |key: &str, value: &MetaValue| format!("{key} {}", words::name(&value.text));
    let mut lines = Vec::new();
    lines.extend(
        meta.version
            .iter()
            .map(|version| commented(plain("version", version), &meta.version_comment)),
    );
    lines.extend(meta.date.iter().map(|date| plain("date", date)));
    lines.extend(
        meta.languages
            .iter()
            .map(|language| plain("language", language)),
    );
    lines.extend(
        meta.scopes
            .iter()
            .map(|scope| plain(&format!("scope {}", words::name(&scope.kind)), &scope.value)),
    );
    lines.extend(
        meta.validity_start
            .iter()
            .map(|date| plain("validity-start", date)),
    );
    lines.extend(
        meta.validity_end
            .iter()
            .map(|date| plain("validity-end", date)),
    );
    lines.extend(
        meta.unicode_version
            .iter()
            .map(|version| plain("unicode-version", version)),
    );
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
        commented(code, &reference.comment)
    }));
    if !lines.is_empty() {
        page.block("meta", |page| lines.iter().for_each(|line| page.text(line)));
    }
}

fn commented(code: String, comment: &Option<String>) -> String {
    let notes = Notes {
        comment: comment.as_deref().map(Into::into),
        ..Notes::default()
    };
    Line::new(code, &notes).to_string()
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
