//! The open buffers, each compiled with the others standing in for their files.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use super::buffer::Buffer;
use super::positions::{Location, Position, Range};
use crate::check::Settings;
use crate::diagnostic::{Code, Diagnostic};
use crate::pipeline::{Compilation, Options, Overlay, REPORT_THE_FAULT};
use crate::source::{FileId, Files, Sources, Span};

/// What the editor would call a module that it has not opened, given the URI of the module's user.
pub type UriOfModule = fn(&Path, &str) -> Option<String>;

/// Questions are answered from the text as it was at the last [`refresh`](Self::refresh).
pub struct Workspace<'a> {
    pub(super) buffers: Vec<Buffer>,
    pub(super) options: Options,
    files: &'a dyn Files,
    uri_of_module: UriOfModule,
    settings: Settings,
}

/// A buffer as one file of the ruleset that it belongs to.
#[derive(Clone, Copy)]
pub(super) struct View<'a> {
    pub root: &'a Buffer,
    pub compilation: &'a Compilation,
    pub file: FileId,
}

impl<'a> Workspace<'a> {
    pub(crate) fn new(
        files: &'a dyn Files,
        uri_of_module: UriOfModule,
        mut options: Options,
        settings: Settings,
    ) -> Self {
        options.outline = true;
        Self {
            buffers: Vec::new(),
            options,
            files,
            uri_of_module,
            settings,
        }
    }

    /// Opens a buffer, or gives an open one new text. `path` is `None` for one that is no file.
    pub fn open(&mut self, uri: &str, path: Option<PathBuf>, text: &str) {
        if self.buffer(uri).is_none() {
            self.buffers.push(Buffer::empty(uri, path));
        }
        self.change(uri, None, text);
    }

    /// Puts `text` in place of `range`, or of the whole buffer.
    pub fn change(&mut self, uri: &str, range: Option<Range>, text: &str) {
        if let Some(buffer) = self.buffers.iter_mut().find(|buffer| buffer.uri == uri) {
            buffer.replace(range, text);
        }
        self.doubt_users_of(uri);
    }

    pub fn close(&mut self, uri: &str) {
        self.doubt_users_of(uri);
        self.buffers.retain(|buffer| buffer.uri != uri);
    }

    /// Any file that is not open may have changed.
    pub fn doubt_modules(&mut self) {
        for buffer in &mut self.buffers {
            buffer.is_stale |= !buffer.compilation.wanted_paths.is_empty();
        }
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
                compilation.check(&self.settings);
                compilation
            };
            // The next keystroke may well get past whatever went wrong.
            let compiled = catch_unwind(AssertUnwindSafe(compile));
            buffer.set_compilation(compiled.unwrap_or_else(|_| breakdown(buffer.as_sources())));
        }
    }

    fn doubt_users_of(&mut self, uri: &str) {
        let Some(module) = self.buffer(uri).and_then(|buffer| self.identity(buffer)) else {
            return;
        };
        for buffer in &mut self.buffers {
            let mut wanted = buffer.compilation.wanted_paths.iter();
            buffer.is_stale |= wanted.any(|path| self.files.identity(path) == module);
        }
    }

    pub(super) fn overlay(&self) -> Overlay<'a> {
        let mut overlay = Overlay::new(self.files);
        for buffer in &self.buffers {
            if let Some(path) = &buffer.document.path {
                overlay.insert(path, buffer.document.text.clone());
            }
        }
        overlay
    }

    pub(super) fn buffer(&self, uri: &str) -> Option<&Buffer> {
        self.buffers.iter().find(|buffer| buffer.uri == uri)
    }

    /// The buffers that are whole rulesets: no other uses them, unless they use it too.
    /// A module taken alone would seem to lack its repertoire, and to leave its rules unused.
    pub(super) fn roots(&self) -> impl Iterator<Item = &Buffer> {
        self.buffers.iter().filter(|buffer| {
            let is_above = |other| {
                self.file_in(other, buffer).is_some() && self.file_in(buffer, other).is_none()
            };
            !self.buffers.iter().any(is_above)
        })
    }

    pub(super) fn view(&self, uri: &str) -> Option<View<'_>> {
        let buffer = self.buffer(uri)?;
        let within = |root| Some((root, self.file_in(root, buffer)?));
        let (root, file) = (self.roots().find_map(within)).unwrap_or((buffer, FileId::default()));
        Some(View {
            root,
            compilation: &root.compilation,
            file,
        })
    }

    /// The view of a buffer, and the offset of the cursor in it.
    pub(super) fn cursor(&self, uri: &str, position: Position) -> Option<(View<'_>, usize)> {
        let view = self.view(uri)?;
        let file = view.compilation.sources.file(view.file);
        Some((view, position.offset_in(file)))
    }

    /// `None` within the standard library. A file that is open keeps the editor's spelling.
    pub(super) fn location(&self, root: &Buffer, span: Span) -> Option<Location> {
        let sources = &root.compilation.sources;
        let uri = if span.file == FileId::default() {
            root.uri.clone()
        } else {
            let module = self.files.identity(sources.file(span.file).path.as_ref()?);
            let is_module = |buffer: &&Buffer| self.identity(buffer).as_ref() == Some(&module);
            match self.buffers.iter().find(is_module) {
                Some(buffer) => buffer.uri.clone(),
                None => (self.uri_of_module)(&module, &root.uri)?,
            }
        };
        let range = Range::of(span, sources);
        Some(Location { uri, range })
    }

    fn identity(&self, buffer: &Buffer) -> Option<PathBuf> {
        Some(self.files.identity(buffer.document.path.as_ref()?))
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

    pub fn range(&self, span: Span) -> Range {
        Range::of(span, &self.compilation.sources)
    }
}

fn breakdown(sources: Sources) -> Compilation {
    let message = "lgrc could not check this text";
    let fault = Diagnostic::error(Code::Internal, Span::default(), message);
    Compilation {
        sources,
        diagnostics: vec![fault.help(REPORT_THE_FAULT)],
        ..Compilation::default()
    }
}
