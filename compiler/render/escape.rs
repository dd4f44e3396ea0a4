//! Keeps users' text from steering a terminal, reordering a line, or going unseen.

use std::borrow::Cow;

use crate::unicode::escape_for_terminal;

/// `text` on one line and in one column, with controls and invisible characters as `\u{202E}`.
pub fn escape(text: &str) -> Cow<'_, str> {
    let escaped = escape_for_terminal(text);
    if escaped.contains(['\n', '\t']) {
        return escaped
            .replace('\n', "\\u{A}")
            .replace('\t', "\\u{9}")
            .into();
    }
    escaped
}

/// `text` without its middle, if it is too long to read. A message may quote a name of any length.
pub fn shorten(text: &str) -> Cow<'_, str> {
    const KEPT_AT_EACH_END: usize = 1_000;
    if text.len() <= 3 * KEPT_AT_EACH_END {
        return Cow::Borrowed(text);
    }
    let head = &text[..text.floor_char_boundary(KEPT_AT_EACH_END)];
    let tail = &text[text.ceil_char_boundary(text.len() - KEPT_AT_EACH_END)..];
    Cow::Owned(format!("{head}…{tail}"))
}

/// `text` as a message may quote it: short, and escaped.
pub fn printable(text: &str) -> String {
    escape(&shorten(text)).into_owned()
}

/// Help keeps its line breaks, since it may hold lines to paste.
pub fn printable_lines(text: &str) -> String {
    escape_for_terminal(&shorten(text)).into_owned()
}
