//! Between byte offsets and an editor's lines and UTF-16 columns.

use serde::{Deserialize, Serialize};

use crate::source::{SourceFile, Sources, Span};

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize)]
pub struct Position {
    pub line: u32,
    pub character: u32,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, Serialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Clone, PartialEq, Serialize)]
pub struct Location {
    /// Whatever the editor calls the file.
    pub uri: String,
    pub range: Range,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TextEdit {
    pub range: Range,
    pub new_text: String,
}

impl Position {
    /// A position past the end of its line, or of the file, means that end.
    pub(super) fn offset_in(self, file: &SourceFile) -> usize {
        let Some(&start) = file.line_starts().get(self.line as usize) else {
            return file.text.len();
        };
        let mut units = 0;
        let found = file.text[start..].find(|character: char| {
            units += character.len_utf16();
            character == '\n' || units > self.character as usize
        });
        found.map_or(file.text.len(), |index| start + index)
    }

    fn at(file: &SourceFile, offset: u32) -> Self {
        let offset = file.text.floor_char_boundary(offset as usize);
        let line = file.position(offset).line - 1;
        let before = &file.text[file.line_starts()[line]..offset];
        Self {
            line: line as u32,
            character: before.encode_utf16().count() as u32,
        }
    }
}

impl Range {
    pub(crate) fn of(span: Span, sources: &Sources) -> Self {
        let file = sources.file(span.file);
        Self {
            start: Position::at(file, span.start),
            end: Position::at(file, span.end),
        }
    }
}
