//! What can be written at the cursor. Judged by the text before it, which is seldom a whole statement.

use lsp_types::{CompletionItem, CompletionItemKind as ItemKind, CompletionParams, TextEdit};

use super::positions;
use super::workspace::{View, Workspace};
use crate::check::check_level;
use crate::diagnostic::Code;
use crate::model::Level;
use crate::pipeline::Kind;
use crate::shorthand::{SymbolKind, stdlib};
use crate::source::Span;
use crate::unicode::property_spellings;

const STATEMENTS: &str =
    "allow char class deny else if let meta outside reflexive rule test type use warn with";
const META_FIELDS: &str =
    "date description language reference scope unicode-version validity-end validity-start version";
const ANNOTATIONS: &str = "@allow @comment @ref @tag";
const DISPOSITIONS: &str = "activated allocatable blocked invalid valid";
const TRIGGERS: &str = "all-variants and any-variant if match only-variants or";

pub fn answer(workspace: &Workspace<'_>, params: CompletionParams) -> Option<Vec<CompletionItem>> {
    let (view, offset) = workspace.cursor(&params.text_document_position)?;
    view.compilation.kind.filter(|&kind| kind != Kind::Xml)?;
    let sources = &view.compilation.sources;
    let before = &sources.file(view.file).text[..offset];
    let line = before.rsplit('\n').next()?;
    let lead = line.trim_end_matches(|own: char| own.is_alphanumeric() || "-_:$@".contains(own));
    let mut outside_strings = lead.split('"').step_by(2);
    if lead.matches('"').count() % 2 == 1 || outside_strings.any(|part| part.contains('#')) {
        return None;
    }

    let word = &line[lead.len()..];
    let range = positions::range(sources, Span::new(view.file, offset - word.len()..offset));
    let mut offers = offers(view, before, lead.trim(), word);
    offers.sort_by(|left, right| left.label.cmp(&right.label));
    offers.dedup_by(|left, right| left.label == right.label);
    let items = offers.into_iter().map(|item| CompletionItem {
        // Editors do not count `-` or `:` as part of a word, so the range is spelled out.
        text_edit: Some(TextEdit::new(range, item.label.clone()).into()),
        ..item
    });
    Some(items.collect())
}

/// `lead` is what stands on the line before `word`, which is being typed.
fn offers(view: View<'_>, before: &str, lead: &str, word: &str) -> Vec<CompletionItem> {
    let first = lead.split_whitespace().next().unwrap_or_default();
    if word.starts_with('@') {
        keywords(ANNOTATIONS)
    } else if first == "use" {
        offer(
            stdlib::MODULES
                .iter()
                .map(|(name, _)| format!("std::{name}")),
            ItemKind::MODULE,
        )
    } else if matches!(first, "allow" | "warn" | "deny") || lead.ends_with("@allow(") {
        let lints = Code::ALL
            .iter()
            .filter(|&&code| check_level(code, Level::Allow).is_ok());
        offer(lints, ItemKind::CONSTANT)
    } else if lead.ends_with("=>") {
        keywords(DISPOSITIONS)
    } else if word.starts_with("tag:") {
        let tags = &view.root.last_tags;
        offer(
            tags.iter().map(|tag| format!("tag:{tag}")),
            ItemKind::CONSTANT,
        )
    } else if let Some((property, _)) = word.split_once(':') {
        let prefix = format!("{property}:");
        let values = property_spellings().filter(|(spelling, _)| spelling.starts_with(&prefix));
        values
            .map(|(spelling, meaning)| CompletionItem {
                detail: Some(meaning.to_owned()),
                ..item(spelling, ItemKind::PROPERTY)
            })
            .collect()
    } else if is_in_meta(before) {
        keywords(if lead.is_empty() { META_FIELDS } else { "" })
    } else {
        let words = match first {
            "" => STATEMENTS,
            "if" | "else" => TRIGGERS,
            "rule" => "end start",
            "test" => "allocates nothing",
            _ => "",
        };
        [keywords(words), names(view)].concat()
    }
}

fn is_in_meta(before: &str) -> bool {
    let mut lines = before.lines().rev().map(str::trim);
    let opening = lines.find(|line| line.starts_with("meta") || line.ends_with('}'));
    opening.is_some_and(|line| line.ends_with('{'))
}

fn names(view: View<'_>) -> Vec<CompletionItem> {
    let symbols = view
        .compilation
        .outline
        .symbols
        .iter()
        .chain(&view.root.last_symbols);
    let defined = symbols.filter_map(|symbol| {
        let kind = match symbol.kind {
            SymbolKind::Class => ItemKind::CLASS,
            SymbolKind::Rule | SymbolKind::Template => ItemKind::FUNCTION,
            SymbolKind::Placeholder => ItemKind::VARIABLE,
            SymbolKind::TypeAlias => ItemKind::TYPE_PARAMETER,
            SymbolKind::Module => return None,
        };
        Some(item(&symbol.name, kind))
    });
    defined.collect()
}

fn keywords(words: &str) -> Vec<CompletionItem> {
    offer(words.split_whitespace(), ItemKind::KEYWORD)
}

fn offer(labels: impl Iterator<Item = impl ToString>, kind: ItemKind) -> Vec<CompletionItem> {
    labels.map(|label| item(label, kind)).collect()
}

fn item(label: impl ToString, kind: ItemKind) -> CompletionItem {
    CompletionItem {
        label: label.to_string(),
        kind: Some(kind),
        ..CompletionItem::default()
    }
}
