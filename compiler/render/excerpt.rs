//! The source lines that a diagnostic points at, cut to size and made safe to print.

use std::ops::Range;

use super::escape::printable;
use crate::diagnostic::{Diagnostic, Place};
use crate::source::{FileId, SourceFile, Sources, Span};
use crate::unicode::{escape_for_terminal, is_invisible, is_mark};

/// Lines of more bytes than this are shown only around the place.
const LONG_LINE: usize = 400;
const BYTES_BEFORE: usize = 60;
const BYTES_AFTER: usize = 120;

/// One line of source, or a part of a long one.
pub struct Excerpt {
    pub file: FileId,
    pub line: usize,
    /// The column at which `text` starts in its line.
    pub column: usize,
    pub text: String,
    pub pointers: Vec<Pointer>,
}

/// A place within an excerpt.
pub struct Pointer {
    /// Never empty: an empty span points at what follows it.
    pub range: Range<usize>,
    /// The column in the source, which escapes do not shift.
    pub column: usize,
    pub message: String,
    pub is_main: bool,
}

/// The excerpts for every place of `diagnostic`: its own file first, each file in line order.
pub fn excerpts(diagnostic: &Diagnostic, sources: &Sources) -> Vec<Excerpt> {
    let main = &diagnostic.place;
    let mut places: Vec<(Span, &Place)> = std::iter::once(main)
        .chain(&diagnostic.related)
        .map(|place| (window(sources.file(place.span.file), place.span), place))
        .collect();
    places.sort_by_key(|&(window, _)| (window.file != main.span.file, window));
    places
        .chunk_by(|left, right| left.0 == right.0)
        .map(|group| excerpt(sources.file(group[0].0.file), group, main))
        .collect()
}

/// What to show of the line on which `span` starts.
fn window(file: &SourceFile, span: Span) -> Span {
    let text = file.text.as_str();
    let at = text.floor_char_boundary(span.start as usize);
    let starts = file.line_starts();
    let next = starts.partition_point(|&start| start <= at);
    let mut line = starts[next - 1]..starts.get(next).map_or(text.len(), |start| start - 1);
    if line.len() > LONG_LINE {
        let start = text.floor_char_boundary(at.saturating_sub(BYTES_BEFORE));
        line = line.start.max(start)..line.end.min(text.floor_char_boundary(at + BYTES_AFTER));
    }
    Span::new(span.file, line)
}

fn excerpt(file: &SourceFile, places: &[(Span, &Place)], main: &Place) -> Excerpt {
    let window = places[0].0;
    let position = file.position(window.start as usize);
    let mut text = String::from(if position.column > 1 { "…" } else { "" });
    // For each character, and for the end: its offset in the source and in `text`.
    let mut offsets = Vec::new();
    let mut has_base = false;
    for (index, character) in file.text[window.range()].char_indices() {
        let offset = window.start + index as u32;
        offsets.push((offset, text.len()));
        let leans = takes_no_column(character);
        let starts_place = places.iter().any(|(_, place)| place.span.start == offset);
        if leans && (starts_place || !has_base) {
            text.push('◌');
        }
        has_base = leans || character.is_alphanumeric() || character == '◌';
        text.push_str(&escape_for_terminal(character.encode_utf8(&mut [0; 4])));
    }
    offsets.push((window.end, text.len()));
    let is_cut = !matches!(
        file.text.as_bytes().get(window.end as usize),
        None | Some(b'\n')
    );
    if is_cut {
        text.push('…');
    }

    let last = offsets.len() - 1;
    let index_of = |wanted| {
        offsets
            .partition_point(|&(offset, _)| offset < wanted)
            .min(last)
    };
    let mut pointers = Vec::new();
    for &(_, place) in places {
        let first = index_of(place.span.start);
        if offsets[first].1 == text.len() {
            text.push(' ');
        }
        let end = offsets.get(index_of(place.span.end).max(first + 1));
        pointers.push(Pointer {
            range: offsets[first].1..end.map_or(text.len(), |&(_, end)| end),
            column: position.column + first,
            message: printable(&place.message),
            is_main: std::ptr::eq(place, main),
        });
    }
    Excerpt {
        file: window.file,
        line: position.line,
        column: position.column,
        text,
        pointers,
    }
}

/// Marks, and the Hangul vowels and finals, are drawn on the character before them.
fn takes_no_column(character: char) -> bool {
    (is_mark(character) && !is_invisible(character))
        || matches!(character, '\u{1161}'..='\u{11FF}' | '\u{D7B0}'..='\u{D7FF}')
}
