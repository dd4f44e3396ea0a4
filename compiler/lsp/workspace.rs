//! The open buffers, each compiled with the others standing in for their files.

use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use lsp_types::{
    DidChangeTextDocumentParams, Location, TextDocumentItem, TextDocumentPositionParams, Uri,
};
use tempfile::TempDir;

use super::buffer::Buffer;
use super::{positions, uri};
use crate::check::Settings;
use crate::diagnostic::{Code, Diagnostic};
use crate::pipeline::{Compilation, Options, Overlay, REPORT_THE_FAULT};
use crate::source::{FileId, Files, Sources, Span};

pub struct Workspace<'a> {
    pub buffers: Vec<Buffer>,
    pub options: Options,
    /// Holds copies of standard modules, for the editor to show.
    pub library_folder: OnceCell<Option<TempDir>>,
    files: &'a dyn Files,
    settings: Settings,
}

/// A buffer as one file of the ruleset that it belongs to.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub root: &'a Buffer,
    pub compilation: &'a Compilation,
    pub file: FileId,
}

impl<'a> Workspace<'a> {
    pub fn new(files: &'a dyn Files, options: Options, settings: Settings) -> Self {
        let options = Options {
            outline: true,
            ..options
        };
        Self {
            buffers: Vec::new(),
            options,
            library_folder: OnceCell::new(),
            files,
            settings,
        }
    }

    pub fn open(&mut self, item: TextDocumentItem) {
        let uri = item.uri.clone();
        self.close(&uri);
        self.buffers.push(Buffer::new(item));
        self.doubt_users_of(&uri);
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) {
        let document = params.text_document;
        if let Some(buffer) = self
            .buffers
            .iter_mut()
            .find(|buffer| buffer.uri == document.uri)
        {
            params
                .content_changes
                .iter()
                .for_each(|change| buffer.change(change));
            buffer.version = document.version;
            buffer.is_stale = true;
            self.doubt_users_of(&document.uri);
        }
    }

    pub fn close(&mut self, uri: &Uri) {
        self.buffers.retain(|buffer| buffer.uri != *uri);
        self.doubt_users_of(uri);
    }

    /// Any file on the disk may have changed.
    pub fn doubt_modules(&mut self) {
        for buffer in &mut self.buffers {
            buffer.is_stale |= !buffer.compilation.wanted_paths.is_empty();
        }
    }

    fn doubt_users_of(&mut self, uri: &Uri) {
        let Some(module) = uri::to_path(uri).map(|path| self.files.identity(&path)) else {
            return;
        };
        for buffer in &mut self.buffers {
            let mut wanted = buffer.compilation.wanted_paths.iter();
            buffer.is_stale |= wanted.any(|path| self.files.identity(path) == module);
        }
    }

    pub fn overlay(&self) -> Overlay<'a> {
        let mut overlay = Overlay::new(self.files);
        for buffer in &self.buffers {
            if let Some(path) = buffer.path() {
                overlay.insert(path, buffer.document.text.clone());
            }
        }
        overlay
    }

    /// Compiles what has changed.
    pub fn refresh(&mut self) {
        if !self.buffers.iter().any(|buffer| buffer.is_stale) {
            return;
        }
        let overlay = self.overlay();
        for buffer in self.buffers.iter_mut().filter(|buffer| buffer.is_stale) {
            let compile = || {
                let document = buffer.document.clone();
                let mut compilation = Compilation::read_document(document, &overlay, &self.options);
                compilation.review(&self.settings);
                compilation
            };
            // The next keystroke may well get past whatever went wrong.
            let compiled = catch_unwind(AssertUnwindSafe(compile));
            buffer.set_compilation(compiled.unwrap_or_else(|_| breakdown(buffer.as_sources())));
        }
    }

    pub fn buffer(&self, uri: &Uri) -> Option<&Buffer> {
        self.buffers.iter().find(|buffer| buffer.uri == *uri)
    }

    /// The buffers that are rulesets in their own right: no other uses them, unless they use it too.
    /// A module taken alone would seem to lack its repertoire, and to leave its rules unused.
    pub fn roots(&self) -> impl Iterator<Item = &Buffer> {
        self.buffers.iter().filter(|buffer| {
            let is_above = |other| {
                self.file_in(other, buffer).is_some() && self.file_in(buffer, other).is_none()
            };
            !self.buffers.iter().any(is_above)
        })
    }

    pub fn view(&self, uri: &Uri) -> Option<View<'_>> {
        let buffer = self.buffer(uri)?;
        let within = |root| Some((root, self.file_in(root, buffer)?));
        let (root, file) = self
            .roots()
            .find_map(within)
            .unwrap_or((buffer, FileId::default()));
        Some(View {
            root,
            compilation: &root.compilation,
            file,
        })
    }

    /// The view of a buffer, and the offset of the cursor in it.
    pub fn cursor(&self, at: &TextDocumentPositionParams) -> Option<(View<'_>, usize)> {
        let view = self.view(&at.text_document.uri)?;
        Some((
            view,
            positions::offset(view.compilation.sources.file(view.file), at.position),
        ))
    }

    /// `None` within the standard library.
    pub fn location(&self, root: &Buffer, span: Span) -> Option<Location> {
        let sources = &root.compilation.sources;
        let uri = if span.file == FileId::default() {
            root.uri.clone()
        } else {
            self.uri_of(sources.file(span.file).path.as_ref()?)?
        };
        Some(Location::new(uri, positions::range(sources, span)))
    }

    /// The editor's own spelling, if it has the file open.
    pub fn uri_of(&self, path: &Path) -> Option<Uri> {
        let identity = self.files.identity(path);
        let open = self
            .buffers
            .iter()
            .find(|buffer| self.identity(buffer).as_ref() == Some(&identity));
        open.map(|buffer| buffer.uri.clone())
            .or_else(|| uri::from_path(&identity))
    }

    fn identity(&self, buffer: &Buffer) -> Option<PathBuf> {
        buffer.path().map(|path| self.files.identity(path))
    }

    fn file_in(&self, root: &Buffer, buffer: &Buffer) -> Option<FileId> {
        let wanted = self.identity(buffer)?;
        root.compilation.sources.iter().find_map(|(id, file)| {
            (self.files.identity(file.path.as_ref()?) == wanted).then_some(id)
        })
    }
}

impl View<'_> {
    /// Whether the cursor is on `span`, or just after it.
    pub fn touches(&self, span: Span, offset: usize) -> bool {
        span.contains(Span::new(self.file, offset..offset))
    }
}

fn breakdown(sources: Sources) -> Compilation {
    let fault = Diagnostic::error(
        Code::Internal,
        Span::default(),
        "lgrc could not check this text",
    );
    Compilation {
        sources,
        diagnostics: vec![fault.help(REPORT_THE_FAULT)],
        ..Compilation::default()
    }
}
