//! What can be written at the cursor. Judged by the text before it, which is seldom a whole statement.

use serde::Serialize;

use super::positions::{Position, Range};
use super::workspace::{View, Workspace};
use crate::check::check_level;
use crate::diagnostic::Code;
use crate::model::Level;
use crate::pipeline::Kind;
use crate::shorthand::vocabulary::{ANNOTATIONS, KEYWORDS, META_ELEMENTS};
use crate::shorthand::{SymbolKind, stdlib};
use crate::source::Span;
use crate::unicode::property_spellings;

const DISPOSITIONS: &str = "activated allocatable blocked invalid valid";
const TRIGGERS: &str = "all-variants and any-variant if match only-variants or";

#[derive(Serialize)]
pub struct Completion {
    pub label: String,
    pub kind: CompletionKind,
    pub detail: Option<&'static str>,
}

/// Chooses an icon. The names and numbers are those of the Language Server Protocol.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum CompletionKind {
    Function = 3,
    Variable = 6,
    Class = 7,
    Module = 9,
    Property = 10,
    Keyword = 14,
    Constant = 21,
    TypeParameter = 25,
}

impl Workspace<'_> {
    /// The word being typed, and what could replace it. Editors do not count `-` or `:` in a word.
    pub fn completions(&self, uri: &str, position: Position) -> Option<(Range, Vec<Completion>)> {
        let (view, offset) = self.cursor(uri, position)?;
        view.compilation.kind.filter(|&kind| kind != Kind::Xml)?;
        let before = &view.compilation.sources.file(view.file).text[..offset];
        let line = before.rsplit('\n').next()?;
        let lead =
            line.trim_end_matches(|last: char| last.is_alphanumeric() || "-_:$@".contains(last));
        if enclosure(lead).is_some() {
            return None;
        }

        let word = &line[lead.len()..];
        let mut offers = offers(view, before, lead.trim(), word);
        offers.sort_by(|left, right| left.label.cmp(&right.label));
        offers.dedup_by(|left, right| left.label == right.label);
        let span = Span::new(view.file, offset - word.len()..offset);
        Some((view.range(span), offers))
    }
}

/// Where text is taken as it is.
pub(super) enum Enclosure {
    String,
    Comment,
}

/// What the end of `line` lies in.
pub(super) fn enclosure(line: &str) -> Option<Enclosure> {
    if line.split('"').step_by(2).any(|part| part.contains('#')) {
        return Some(Enclosure::Comment);
    }
    (line.matches('"').count() % 2 == 1).then_some(Enclosure::String)
}

/// `lead` is what stands on the line before `word`, which is being typed.
fn offers(view: View<'_>, before: &str, lead: &str, word: &str) -> Vec<Completion> {
    use CompletionKind::{Constant, Keyword, Module, Property};
    let first = lead.split_whitespace().next().unwrap_or_default();
    if word.starts_with('@') {
        offer(ANNOTATIONS, Keyword)
    } else if first == "use" {
        let names = stdlib::MODULES.iter().map(|(name, _)| name);
        offer(names.map(|name| format!("std::{name}")), Module)
    } else if matches!(first, "allow" | "warn" | "deny") || lead.ends_with("@allow(") {
        let is_lint = |code: &&Code| check_level(**code, Level::Allow).is_ok();
        offer(Code::ALL.iter().filter(is_lint), Constant)
    } else if lead.ends_with("=>") {
        offer(DISPOSITIONS.split(' '), Keyword)
    } else if word.starts_with("tag:") {
        let tags = view.root.last_tags.iter();
        offer(tags.map(|tag| format!("tag:{tag}")), Constant)
    } else if let Some((property, _)) = word.split_once(':') {
        let prefix = format!("{property}:");
        let values = property_spellings().filter(|(spelling, _)| spelling.starts_with(&prefix));
        values
            .map(|(spelling, meaning)| Completion {
                detail: Some(meaning),
                ..completion(spelling, Property)
            })
            .collect()
    } else if is_in_meta(before) {
        let elements = META_ELEMENTS.iter().filter(|_| lead.is_empty());
        offer(elements.map(|(name, _)| name), Keyword)
    } else {
        let mut offers = match first {
            "" => offer(KEYWORDS, Keyword),
            "if" | "else" => offer(TRIGGERS.split(' '), Keyword),
            "rule" => offer(["end", "start"], Keyword),
            "test" => offer(["allocates", "nothing"], Keyword),
            _ => Vec::new(),
        };
        offers.extend(names(view));
        offers
    }
}

fn is_in_meta(before: &str) -> bool {
    let mut lines = before.lines().rev().map(str::trim);
    let opening = lines.find(|line| line.starts_with("meta") || line.ends_with('}'));
    opening.is_some_and(|line| line.ends_with('{'))
}

fn names(view: View<'_>) -> impl Iterator<Item = Completion> {
    let symbols = view.compilation.outline.symbols.iter();
    symbols.chain(&view.root.last_symbols).filter_map(|symbol| {
        let kind = match symbol.kind {
            SymbolKind::Class => CompletionKind::Class,
            SymbolKind::Rule | SymbolKind::Template => CompletionKind::Function,
            SymbolKind::Placeholder => CompletionKind::Variable,
            SymbolKind::TypeAlias => CompletionKind::TypeParameter,
            SymbolKind::Module => return None,
        };
        Some(completion(&symbol.name, kind))
    })
}

fn offer(labels: impl IntoIterator<Item: ToString>, kind: CompletionKind) -> Vec<Completion> {
    let labels = labels.into_iter();
    labels.map(|label| completion(label, kind)).collect()
}

fn completion(label: impl ToString, kind: CompletionKind) -> Completion {
    Completion {
        label: label.to_string(),
        kind,
        detail: None,
    }
}
