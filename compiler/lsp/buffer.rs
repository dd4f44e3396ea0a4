//! A file that is open in the editor, saved or not.

use std::collections::BTreeSet;
use std::path::PathBuf;

use encoding_rs::UTF_8;
use lsp_types::{TextDocumentContentChangeEvent, TextDocumentItem, Uri};

use super::{positions, uri};
use crate::model::Name;
use crate::pipeline::{Compilation, Document};
use crate::shorthand::Symbol;
use crate::source::{FileId, Form, Sources};

pub struct Buffer {
    pub uri: Uri,
    pub version: i32,
    /// With LF line ends, which leaves every line and column as the editor counts it.
    pub document: Document,
    /// The buffer taken as a whole ruleset.
    pub compilation: Compilation,
    pub is_stale: bool,
    /// What was defined when the text could last be read, since half-typed text often cannot.
    pub last_symbols: Vec<Symbol>,
    pub last_tags: BTreeSet<Name>,
}

impl Buffer {
    pub fn new(item: TextDocumentItem) -> Self {
        let path = uri::to_path(&item.uri);
        let name = path
            .as_ref()
            .map_or_else(|| item.uri.to_string(), |path| path.display().to_string());
        let form = Form {
            encoding: UTF_8,
            has_bom: false,
            line_end: "\n",
        };
        let mut buffer = Self {
            uri: item.uri,
            version: item.version,
            document: Document {
                name,
                path,
                text: String::new(),
                form,
            },
            compilation: Compilation::default(),
            is_stale: true,
            last_symbols: Vec::new(),
            last_tags: BTreeSet::new(),
        };
        buffer.set_text(&item.text);
        buffer
    }

    pub fn path(&self) -> Option<&PathBuf> {
        self.document.path.as_ref()
    }

    pub fn change(&mut self, change: &TextDocumentContentChangeEvent) {
        let Some(range) = change.range else {
            return self.set_text(&change.text);
        };
        // Whole texts were asked for, but a part must never be taken for the whole.
        let sources = self.as_sources();
        let file = sources.file(FileId::default());
        let start = positions::offset(file, range.start);
        let end = positions::offset(file, range.end).max(start);
        self.document
            .text
            .replace_range(start..end, &with_line_feeds(&change.text));
    }

    pub fn set_compilation(&mut self, compilation: Compilation) {
        if let Some(ruleset) = &compilation.ruleset {
            self.last_symbols.clone_from(&compilation.outline.symbols);
            let tags = ruleset.members.iter().flat_map(|member| member.tags.iter());
            self.last_tags = tags.cloned().collect();
        }
        self.compilation = compilation;
        self.is_stale = false;
    }

    /// The text alone, as the first file.
    pub fn as_sources(&self) -> Sources {
        let Document {
            name, path, text, ..
        } = self.document.clone();
        let mut sources = Sources::default();
        sources.add(name, path, text);
        sources
    }

    /// `text` with the line ends that the editor uses here.
    pub fn with_own_line_ends(&self, text: &str) -> String {
        text.replace('\n', self.document.form.line_end)
    }

    fn set_text(&mut self, text: &str) {
        self.document.form.line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
        self.document.text = with_line_feeds(text);
        // A space in place of a byte order mark keeps the columns of the first line.
        if self.document.text.starts_with('\u{FEFF}') {
            self.document
                .text
                .replace_range(..'\u{FEFF}'.len_utf8(), " ");
        }
    }
}

fn with_line_feeds(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
