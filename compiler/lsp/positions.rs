//! Between byte offsets and the protocol's lines and UTF-16 columns.

use lsp_types::{Position, Range};

use crate::source::{SourceFile, Sources, Span};

/// A position past the end of its line, or of the file, means that end.
pub fn offset(file: &SourceFile, position: Position) -> usize {
    let Some(&start) = file.line_starts().get(position.line as usize) else {
        return file.text.len();
    };
    let mut units = 0;
    let found = file.text[start..].find(|character: char| {
        units += character.len_utf16();
        character == '\n' || units > position.character as usize
    });
    found.map_or(file.text.len(), |index| start + index)
}

pub fn range(sources: &Sources, span: Span) -> Range {
    let file = sources.file(span.file);
    Range::new(
        position(file, span.start as usize),
        position(file, span.end as usize),
    )
}

fn position(file: &SourceFile, offset: usize) -> Position {
    let offset = file.text.floor_char_boundary(offset);
    let starts = file.line_starts();
    let line = starts.partition_point(|&start| start <= offset) - 1;
    let column = file.text[starts[line]..offset].encode_utf16().count();
    Position::new(line as u32, column as u32)
}
