//! A file that is open in the editor, saved or not.

use std::collections::BTreeSet;
use std::path::PathBuf;

use encoding_rs::UTF_8;

use super::positions::Range;
use crate::model::Name;
use crate::pipeline::{Compilation, Document};
use crate::shorthand::Symbol;
use crate::source::{FileId, Form, Sources};

pub struct Buffer {
    pub uri: String,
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
    pub fn empty(uri: &str, path: Option<PathBuf>) -> Self {
        let name = (path.as_ref()).map_or(uri.to_owned(), |path| path.display().to_string());
        let form = Form {
            encoding: UTF_8,
            has_bom: false,
            line_end: "\n",
        };
        Self {
            uri: uri.to_owned(),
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
        }
    }

    /// Puts `text` in place of `range`, or of all that there is.
    pub fn replace(&mut self, range: Option<Range>, text: &str) {
        self.is_stale = true;
        let with_line_feeds = text.replace("\r\n", "\n").replace('\r', "\n");
        if let Some(range) = range {
            let sources = self.as_sources();
            let file = sources.file(FileId::default());
            let start = range.start.offset_in(file);
            let end = range.end.offset_in(file).max(start);
            return (self.document.text).replace_range(start..end, &with_line_feeds);
        }
        self.document.form.line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
        // A space in place of a byte order mark keeps the columns of the first line.
        self.document.text = match with_line_feeds.strip_prefix('\u{FEFF}') {
            Some(rest) => format!(" {rest}"),
            None => with_line_feeds,
        };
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
        let document = self.document.clone();
        let mut sources = Sources::default();
        sources.add(document.name, document.path, document.text);
        sources
    }

    /// `text` with the line ends that the editor uses here.
    pub fn with_line_ends(&self, text: &str) -> String {
        text.replace('\n', self.document.form.line_end)
    }
}
