//! The words of one directive or record, which parentheses may spread over several lines.

/// An owner, a time to live, a class, a type and the start of the data are all that is looked at.
const KEPT_WORDS: usize = 8;

#[derive(Default)]
pub struct Statement {
    /// On which it starts.
    pub line: usize,
    /// Whether that line starts with a blank, and so has the owner of the record above.
    pub is_indented: bool,
    /// Whether it has a quote that its line does not close, or a `)` too many.
    pub is_faulty: bool,
    /// How many words it has.
    pub length: usize,
    /// The first words, without quotes but with their escapes, one after the other.
    text: String,
    ends: Vec<usize>,
    open_parentheses: usize,
}

impl Statement {
    /// Takes the next line, and gives whether that completes a statement.
    pub fn read(&mut self, line: &str, number: usize) -> bool {
        // Joined files have byte order marks in the middle, and old ones end with Ctrl-Z.
        let mut rest = line.trim_start_matches(['\u{FEFF}', '\u{1A}']);
        if rest.starts_with('#') {
            return false;
        }
        if !self.is_open() {
            (self.line, self.is_indented) = (number, rest.starts_with([' ', '\t']));
            (self.is_faulty, self.length) = (false, 0);
            self.text.clear();
            self.ends.clear();
        }
        while let Some(&first) = rest.as_bytes().first() {
            let mut length = 1;
            match first {
                b';' => break,
                b' ' | b'\t' => {}
                b'(' => self.open_parentheses += 1,
                b')' if self.is_open() => self.open_parentheses -= 1,
                b')' => self.is_faulty = true,
                b'"' => {
                    let inside = length_up_to(&rest[1..], |byte| byte == b'"');
                    self.push(&rest[1..=inside]);
                    self.is_faulty |= inside + 1 == rest.len();
                    length = rest.len().min(inside + 2);
                }
                _ => {
                    let ends = |byte| matches!(byte, b' ' | b'\t' | b';' | b'(' | b')' | b'"');
                    length = length_up_to(rest, ends);
                    self.push(&rest[..length]);
                }
            }
            rest = &rest[length..];
        }
        !self.is_open() && (self.length > 0 || self.is_faulty)
    }

    pub fn is_open(&self) -> bool {
        self.open_parentheses > 0
    }

    /// Empty beyond the last, and beyond the first few.
    pub fn word(&self, number: usize) -> &str {
        let start = number
            .checked_sub(1)
            .and_then(|before| self.ends.get(before));
        let range = (self.ends.get(number)).map(|&end| start.copied().unwrap_or(0)..end);
        &self.text[range.unwrap_or_default()]
    }

    pub fn is_directive(&self) -> bool {
        self.word(0).starts_with('$')
    }

    /// As a message quotes it.
    pub fn beginning(&self) -> String {
        let words: Vec<_> = (0..self.ends.len())
            .map(|number| self.word(number))
            .collect();
        words.join(" ")
    }

    fn push(&mut self, word: &str) {
        self.length += 1;
        if self.length <= KEPT_WORDS {
            self.text += word;
            self.ends.push(self.text.len());
        }
    }
}

/// The distance to the first such byte that no backslash protects, or to the end.
fn length_up_to(text: &str, ends: impl Fn(u8) -> bool) -> usize {
    let mut is_escaped = false;
    let end = text.bytes().position(|byte| {
        let is_end = !is_escaped && ends(byte);
        is_escaped = !is_escaped && byte == b'\\';
        is_end
    });
    end.unwrap_or(text.len())
}
