//! Where a name, a member or a module is defined.

use super::positions::{Location, Position};
use super::workspace::{View, Workspace};
use crate::shorthand::{Symbol, SymbolKind};
use crate::source::Span;

impl Workspace<'_> {
    /// A standard module is no file: its name stands for a URI, and its text comes with it.
    pub fn definition(&self, uri: &str, position: Position) -> Option<(Location, Option<&str>)> {
        let (view, offset) = self.cursor(uri, position)?;
        let span = (symbol_at(view, offset).map(|(symbol, _)| symbol.span))
            .or_else(|| member_at(view, offset))?;
        let file = view.compilation.sources.file(span.file);
        Some(match self.location(view.root, span) {
            Some(location) => (location, None),
            None => {
                let (uri, range) = (file.name.clone(), view.range(span));
                (Location { uri, range }, Some(file.text.as_str()))
            }
        })
    }
}

/// The symbol that is used or defined under the cursor, and the span of that name.
pub(super) fn symbol_at(view: View<'_>, offset: usize) -> Option<(&Symbol, Span)> {
    let outline = &view.compilation.outline;
    let uses = outline
        .mentions
        .iter()
        .map(|mention| (&outline.symbols[mention.symbol], mention.span));
    let named = outline
        .symbols
        .iter()
        .filter(|symbol| symbol.kind != SymbolKind::Module);
    let definitions = named.map(|symbol| (symbol, symbol.span));
    let under = uses
        .chain(definitions)
        .filter(|&(_, span)| view.touches(span, offset));
    under.max_by_key(|&(_, span)| span.start)
}

fn member_at(view: View<'_>, offset: usize) -> Option<Span> {
    let mut literals = view.compilation.outline.literals.iter();
    let literal = literals.find(|literal| view.touches(literal.span, offset))?;
    let ruleset = view.compilation.ruleset.as_ref()?;
    Some(ruleset.member(&literal.text)?.span)
}
