//! Where a name, a member or a module is defined.

use std::fs;

use lsp_types::{GotoDefinitionParams, Location, Range};

use super::buffer::Buffer;
use super::workspace::{View, Workspace};
use super::{positions, uri};
use crate::shorthand::{Symbol, SymbolKind};
use crate::source::{SourceFile, Span};

const LIBRARY_FOLDER_PREFIX: &str = "lgrc-std-";

pub fn answer(workspace: &Workspace<'_>, params: GotoDefinitionParams) -> Option<Location> {
    let (view, offset) = workspace.cursor(&params.text_document_position_params)?;
    let span = symbol_at(view, offset)
        .map(|(symbol, _)| symbol.span)
        .or_else(|| member_at(view, offset))?;
    workspace.location(view.root, span).or_else(|| {
        let sources = &view.compilation.sources;
        workspace.library_copy(sources.file(span.file), positions::range(sources, span))
    })
}

/// The symbol that is used or defined under the cursor, and the span of that name.
pub fn symbol_at(view: View<'_>, offset: usize) -> Option<(&Symbol, Span)> {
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
    Some(
        view.compilation
            .ruleset
            .as_ref()?
            .member(&literal.text)?
            .span,
    )
}

impl Workspace<'_> {
    /// A standard module lives in the binary, so the editor is shown a copy that lasts for the session.
    fn library_copy(&self, module: &SourceFile, range: Range) -> Option<Location> {
        let make_folder = || {
            tempfile::Builder::new()
                .prefix(LIBRARY_FOLDER_PREFIX)
                .tempdir()
                .ok()
        };
        let folder = self.library_folder.get_or_init(make_folder).as_ref()?;
        let name = module
            .name
            .replace(|own: char| !own.is_ascii_alphanumeric(), "-");
        let path = folder.path().join(name.replace("--", "-") + ".lgrs");
        fs::write(&path, module.text.as_bytes()).ok()?;
        Some(Location::new(uri::from_path(&path)?, range))
    }
}

/// Judged by its folder's name, since the editor may start a second server for that folder.
pub fn is_library_copy(buffer: &Buffer) -> bool {
    let folder = buffer
        .path()
        .and_then(|path| path.parent()?.file_name()?.to_str());
    folder.is_some_and(|name| name.starts_with(LIBRARY_FOLDER_PREFIX))
}
