//! Finds its way through text that the grammar has not accepted, or not yet seen.

use crate::limits;
use crate::shorthand::vocabulary::{KEYWORDS, first_word, is_space};

/// The length of the string or backquoted name that `text` starts with, and whether it is closed.
pub fn string_length(text: &str) -> Option<(usize, bool)> {
    if let Some(raw) = text.strip_prefix("\"\"\"") {
        return Some(match raw.find("\"\"\"") {
            Some(end) => (text.len() - raw[end..].trim_start_matches('"').len(), true),
            None => (text.len(), false),
        });
    }
    let mut characters = text.char_indices();
    let closers: &[char] = match characters.next()?.1 {
        '"' => &['"'],
        '`' => &['`'],
        '“' | '”' | '„' => &['“', '”', '"'],
        '‘' | '’' => &['’'],
        _ => return None,
    };
    let mut is_escaped = false;
    for (offset, character) in characters {
        if character == '\n' {
            return Some((offset, false));
        } else if !is_escaped && closers.contains(&character) {
            return Some((offset + character.len_utf8(), true));
        }
        is_escaped = !is_escaped && character == '\\';
    }
    Some((text.len(), false))
}

pub fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// The characters outside comments, with their offsets. A whole string is one `"`.
pub fn code(text: &str) -> impl Iterator<Item = (usize, char)> + '_ {
    let mut offset = 0;
    std::iter::from_fn(move || {
        let byte = *text.as_bytes().get(offset)?;
        if byte.is_ascii() && !matches!(byte, b'#' | b'"' | b'`') {
            offset += 1;
            return Some((offset - 1, byte.into()));
        }
        if text[offset..].starts_with('#') {
            offset += line_length(&text[offset..]);
        }
        let (start, rest) = (offset, &text[offset..]);
        let character = rest.chars().next()?;
        let (length, seen) = match string_length(rest) {
            Some((length, _)) => (length, '"'),
            None => (character.len_utf8(), character),
        };
        offset += length;
        Some((start, seen))
    })
}

/// The length of the space, line ends and comments that `text` starts with.
pub fn blank_length(text: &str) -> usize {
    code(text)
        .find(|&(_, character)| character != '\n' && !is_space(character))
        .map_or(text.len(), |(offset, _)| offset)
}

/// The offset of the first bracket that lies too deep for the parser to be let loose on `text`.
pub fn too_deep(text: &str) -> Option<usize> {
    let mut depth = 0usize;
    let found = code(text).find(|&(_, character)| {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > limits::NESTING
    });
    found.map(|(offset, _)| offset)
}

/// The brackets that are still open at the end of `text`, outermost first.
pub fn open_brackets(text: &str) -> Vec<(usize, char)> {
    let mut open = Vec::new();
    for (offset, character) in code(text) {
        match character {
            '(' | '[' | '{' => open.push((offset, character)),
            ')' | ']' | '}' => drop(open.pop()),
            _ => {}
        }
    }
    open
}

/// Where to take up reading after the statement at the start of `text` failed at `fault`.
pub fn resume(text: &str, fault: usize) -> usize {
    let mut depth = 0usize;
    let mut last = ' ';
    let mut starts_line = false;
    for (offset, character) in code(text) {
        if character == '\n' || is_space(character) {
            starts_line |= character == '\n';
            continue;
        }
        if std::mem::take(&mut starts_line) && offset >= fault {
            let word = first_word(&text[offset..]);
            let goes_on = depth > 0
                || ",|&^~=>".contains(last)
                || "|&^~=⇒\u{F0E8})]".contains(character)
                || matches!(word, "or" | "and");
            if !goes_on || character == '}' || KEYWORDS.contains(&word) {
                return offset;
            }
        }
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        last = character;
    }
    text.len()
}
