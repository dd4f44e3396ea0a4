//! Writes tokens and comments, and works out the space and indent between them.

use super::INDENT;
use super::spacing::{Gap, Spacing};
use crate::shorthand::parse::scan::line_length;
use crate::shorthand::vocabulary::{ARROW_HEADS, first_word, is_space};

#[derive(Default)]
pub struct Writer {
    written: String,
    blocks: usize,
    /// Whether a token of the current statement has been written.
    is_inside: bool,
    /// For each open bracket, the indent of the lines inside it.
    brackets: Vec<usize>,
    /// The indent of the current line, within its statement.
    level: usize,
    /// The line ends that have been read and not yet written.
    line_ends: usize,
    is_at_block_start: bool,
    has_space: bool,
    /// Whether the last token must, or must not, have a space after it.
    wants_space: Option<bool>,
    ends_in_comment: bool,
}

impl Writer {
    pub fn start_statement(&mut self, closes_block: bool) {
        self.line_ends = if closes_block {
            1
        } else {
            self.line_ends.max(1)
        };
        self.blocks = self.blocks.saturating_sub(usize::from(closes_block));
    }

    pub fn end_statement(&mut self, opens_block: bool) {
        self.blocks += usize::from(opens_block);
        self.is_at_block_start = opens_block;
        self.is_inside = false;
        self.brackets.clear();
    }

    /// Writes what the grammar gives no pair for. `text` starts at `offset` in its statement.
    pub fn between(&mut self, text: &str, offset: usize, spacing: &Spacing) {
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let gap = spacing.before(offset + text.len() - rest.len());
            let mut length = first.len_utf8();
            if first == '\n' {
                self.line_ends += 1;
            } else if is_space(first) {
                self.has_space = true;
            } else if first == '#' {
                length = line_length(rest);
                self.comment(&rest[..length]);
            } else if let Some(head) = ARROW_HEADS.iter().find(|&head| rest.starts_with(head)) {
                length = head.len();
                self.token("-->", gap, false);
            } else {
                length = if rest.starts_with("..") {
                    2
                } else {
                    first_word(rest).len().max(length)
                };
                let gap = match (&rest[..length], gap) {
                    (",", _) => Gap::Suffix,
                    (":", Gap::AsWritten) => Gap::Around,
                    (".", _) => Gap::None,
                    (word, Gap::AsWritten) if word.starts_with(char::is_alphabetic) => Gap::Around,
                    _ => gap,
                };
                self.token(&rest[..length], gap, false);
            }
            rest = &rest[length..];
        }
    }

    pub fn token(&mut self, token: &str, gap: Gap, opens_block: bool) {
        let closes = matches!(token, ")" | "]" | "}");
        let opens = matches!(token, "(" | "[" | "{") && !opens_block;
        let inner = if closes { self.brackets.pop() } else { None };
        if self.line_ends > 0 && (!opens_block || self.ends_in_comment) {
            self.break_line(inner.map_or(self.next_level(), |inner| inner - 1));
        } else {
            let has_space = match (self.wants_space, gap) {
                (Some(false), _) | (_, Gap::None | Gap::Suffix | Gap::Tight) => false,
                (Some(true), _) | (_, Gap::Before | Gap::Around | Gap::Prefix) => true,
                (None, Gap::AsWritten) => self.has_space,
            };
            if has_space && !closes {
                self.written.push(' ');
            }
        }
        if opens {
            self.brackets.push(self.level + 1);
        }
        self.written.push_str(token);
        self.wants_space = match gap {
            _ if opens => Some(false),
            Gap::Prefix | Gap::Tight => Some(false),
            Gap::Around | Gap::Suffix => Some(true),
            _ => None,
        };
        (
            self.is_inside,
            self.has_space,
            self.ends_in_comment,
            self.line_ends,
        ) = (true, false, false, 0);
    }

    pub fn comment(&mut self, comment: &str) {
        if self.line_ends > 0 || self.written.is_empty() {
            self.break_line(self.next_level());
        } else {
            self.written.push_str("  ");
        }
        self.written.push_str(comment.trim_end());
        self.ends_in_comment = true;
    }

    fn next_level(&self) -> usize {
        self.brackets
            .last()
            .copied()
            .unwrap_or(usize::from(self.is_inside))
    }

    /// At most one blank line is kept, and none at the start of a file or block.
    fn break_line(&mut self, level: usize) {
        let is_at_block_start = std::mem::take(&mut self.is_at_block_start);
        let most = match self.written.is_empty() {
            true => 0,
            false if is_at_block_start => 1,
            false => 2,
        };
        let line_ends = std::mem::take(&mut self.line_ends).min(most);
        self.written += &"\n".repeat(line_ends);
        self.written += &INDENT.repeat(self.blocks + level);
        self.level = level;
    }

    pub fn finish(mut self) -> String {
        if !self.written.is_empty() {
            self.written.push('\n');
        }
        self.written
    }
}
