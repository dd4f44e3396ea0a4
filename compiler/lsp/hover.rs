//! What a code point or a name is. In plain text, so that nothing of the user's is taken for markup.

use lsp_types::{Hover, HoverContents, HoverParams, MarkupContent, MarkupKind};

use super::definition::symbol_at;
use super::positions;
use super::workspace::{View, Workspace};
use crate::model::{Ruleset, Text};
use crate::shorthand::{Symbol, SymbolKind, print};
use crate::source::{Sources, Span};
use crate::unicode::{self, escape_for_terminal};

/// Lines in one list.
const SHOWN: usize = 24;

pub fn answer(workspace: &Workspace<'_>, params: HoverParams) -> Option<Hover> {
    let (view, offset) = workspace.cursor(&params.text_document_position_params)?;
    let sources = &view.compilation.sources;
    let name = symbol_at(view, offset).map(|(symbol, span)| (about_name(symbol, sources), span));
    let text = text_at(view, offset)
        .map(|(text, span)| (about_text(&text, view.compilation.ruleset.as_ref()), span));
    // A placeholder is both.
    let (parts, spans): (Vec<_>, Vec<_>) = name.into_iter().chain(text).unzip();
    Some(Hover {
        range: Some(positions::range(sources, *spans.first()?)),
        contents: HoverContents::Markup(MarkupContent {
            kind: MarkupKind::PlainText,
            value: escape_for_terminal(&parts.join("\n\n")).into_owned(),
        }),
    })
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
    let mut parts = vec![list(text.iter().map(|&code_point| {
        format!(
            "{}, {} script",
            unicode::describe(&[code_point]),
            unicode::script(code_point).name
        )
    }))];
    match ruleset.map(|ruleset| ruleset.member(text)) {
        Some(Some(member)) => {
            if member.is_out_of_repertoire() {
                parts.push("Out of the repertoire: listed only as a variant".to_owned());
            }
            let mut set: Vec<&[char]> = member
                .mappings
                .iter()
                .map(|mapping| &mapping.target[..])
                .collect();
            set.push(text);
            set.sort();
            set.dedup();
            parts.push(match set.len() {
                1 => "No variants".to_owned(),
                _ => format!(
                    "Variant set:\n{}",
                    list(set.into_iter().map(unicode::describe))
                ),
            });
            if !member.mappings.is_empty() {
                let mappings = member
                    .mappings
                    .iter()
                    .map(|mapping| print::mapping(text, mapping));
                parts.push(format!("Mappings:\n{}", list(mappings)));
            }
        }
        Some(None) if text.len() == 1 => parts.push("Not in the repertoire".to_owned()),
        _ => {}
    }
    parts.join("\n\n")
}

/// The defining statement, under the comment that stands above it. For a module, its opening comment.
fn about_name(symbol: &Symbol, sources: &Sources) -> String {
    let file = sources.file(symbol.statement.file);
    if symbol.kind == SymbolKind::Module {
        let heading: Vec<_> = file
            .text
            .lines()
            .take_while(|line| line.starts_with('#'))
            .collect();
        return format!(
            "{}\n{}",
            file.name,
            list(heading.into_iter().map(str::to_owned))
        );
    }
    let before = file
        .text
        .get(..symbol.statement.start as usize)
        .unwrap_or_default();
    let above = before.trim_end_matches([' ', '\t']).lines().rev();
    let mut lines: Vec<&str> = above
        .map(str::trim)
        .take_while(|line| line.starts_with('#'))
        .collect();
    lines.reverse();
    lines.extend(sources.excerpt(symbol.statement).lines());
    let line = sources.position(symbol.statement).line;
    format!(
        "{}\n\nDefined in {}, line {line}",
        list(lines.into_iter().map(str::to_owned)),
        file.name
    )
}

fn list(lines: impl ExactSizeIterator<Item = String>) -> String {
    let left_out = lines.len().saturating_sub(SHOWN);
    let rest = (left_out > 0).then(|| format!("and {left_out} more"));
    lines.take(SHOWN).chain(rest).collect::<Vec<_>>().join("\n")
}
