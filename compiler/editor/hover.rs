//! What a code point or a name is. In plain text, so that nothing of the user's is taken for markup.

use super::definition::symbol_at;
use super::positions::{Position, Range};
use super::workspace::{View, Workspace};
use crate::diagnostic::first_few;
use crate::model::{Ruleset, Text, VariantSets};
use crate::shorthand::{Symbol, SymbolKind, print};
use crate::source::{Sources, Span};
use crate::unicode::{self, escape_for_terminal};

/// Lines in one list.
const SHOWN: usize = 24;

impl Workspace<'_> {
    pub fn hover(&self, uri: &str, position: Position) -> Option<(Range, String)> {
        let (view, offset) = self.cursor(uri, position)?;
        let (sources, ruleset) = (&view.compilation.sources, view.compilation.ruleset.as_ref());
        let name = symbol_at(view, offset).map(|(name, span)| (about_name(name, sources), span));
        let text = text_at(view, offset).map(|(text, span)| (about_text(&text, ruleset), span));
        // A placeholder is both.
        let (parts, spans): (Vec<_>, Vec<_>) = name.into_iter().chain(text).unzip();
        let text = escape_for_terminal(&parts.join("\n\n")).into_owned();
        Some((view.range(*spans.first()?), text))
    }
}

/// The literal under the cursor, or else any character beyond ASCII, as in a comment or broken text.
fn text_at(view: View<'_>, offset: usize) -> Option<(Text, Span)> {
    let literals = view.compilation.outline.literals.iter();
    let under = literals.filter(|literal| view.touches(literal.span, offset));
    if let Some(literal) = under.max_by_key(|literal| literal.span.start) {
        return Some((literal.text.clone(), literal.span));
    }
    let rest = &view.compilation.sources.file(view.file).text[offset..];
    let character = rest
        .chars()
        .next()
        .filter(|character| !character.is_ascii())?;
    let span = Span::new(view.file, offset..offset + character.len_utf8());
    Some((Text::from_slice(&[character]), span))
}

fn about_text(text: &[char], ruleset: Option<&Ruleset>) -> String {
    if text.is_empty() {
        return "The empty text: as a target, the null variant".to_owned();
    }
    let mut parts = vec![list(text, |&code_point| {
        let script = unicode::script(code_point).name;
        format!("{}, {script} script", unicode::describe(&[code_point]))
    })];
    match ruleset.map(|ruleset| (ruleset, ruleset.member(text))) {
        Some((ruleset, Some(member))) => {
            if member.is_out_of_repertoire() {
                parts.push("Out of the repertoire: listed only as a variant".to_owned());
            }
            let mut sets = VariantSets::of(ruleset).lists().into_iter();
            parts.push(match sets.find(|set| set.contains(&text)) {
                Some(set) => format!("Variant set:\n{}", list(set, unicode::describe)),
                None => "No variants".to_owned(),
            });
            if !member.mappings.is_empty() {
                let mappings = list(&member.mappings, |mapping| print::mapping(text, mapping));
                parts.push(format!("Mappings:\n{mappings}"));
            }
        }
        Some(_) if text.len() == 1 => parts.push("Not in the repertoire".to_owned()),
        _ => {}
    }
    parts.join("\n\n")
}

/// The defining statement, under the comment that stands above it. For a module, its opening comment.
fn about_name(symbol: &Symbol, sources: &Sources) -> String {
    let file = sources.file(symbol.statement.file);
    if symbol.kind == SymbolKind::Module {
        let heading = file.text.lines().take_while(|line| line.starts_with('#'));
        return format!("{}\n{}", file.name, list(heading, str::to_owned));
    }
    let before = &file.text[..symbol.statement.start as usize];
    let above = before.trim_end_matches([' ', '\t']).lines().rev();
    let mut lines: Vec<&str> = above
        .map(str::trim)
        .take_while(|line| line.starts_with('#'))
        .collect();
    lines.reverse();
    lines.extend(sources.excerpt(symbol.statement).lines());
    let line = sources.position(symbol.statement).line;
    let statement = list(lines, str::to_owned);
    format!("{statement}\n\nDefined in {}, line {line}", file.name)
}

fn list<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    first_few(items, SHOWN, show, "and ").join("\n")
}
