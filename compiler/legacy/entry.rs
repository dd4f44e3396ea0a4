//! One line of data: a code point, sequence or range, and its columns of variants.

use super::caption::{Latitude, latitude_needed};
use super::detect::starts_with_code_point;
use super::line::{Line, is_blank, is_padding};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::model::{Name, Text};
use crate::unicode::{code_points, is_mark};

type Parsed<T> = Result<T, Box<Diagnostic>>;

/// A code point or sequence, with the numbers of the references that it cites.
#[derive(Default)]
pub struct Item {
    pub text: Text,
    pub refs: Vec<Name>,
}

#[derive(Default)]
pub struct Entry {
    pub subject: Item,
    /// The end of the range that `subject` starts.
    pub last: Option<char>,
    /// What ends the first column: `;` in RFC 3743, `|` in RFC 4290.
    pub separator: Option<char>,
    pub columns: Vec<Vec<Item>>,
    /// What follows without a `#`, such as the glyph or name of the subject.
    pub caption: String,
    /// The caption says more than what Unicode does.
    pub has_further_columns: bool,
}

impl Entry {
    fn code_points(&self) -> impl Iterator<Item = char> {
        let variants = self.columns.iter().flatten().flat_map(|item| &item.text);
        let subject = self.subject.text.iter().chain(&self.last);
        subject.chain(variants).copied()
    }

    /// The two code points of a sequence whose hyphen may have been meant as a range.
    pub fn possible_range(&self, line: &Line) -> Option<[char; 2]> {
        let [first, second] = self.subject.text[..] else {
            return None;
        };
        let has_variants = self.columns.iter().any(|column| !column.is_empty());
        let written = line.data.replacen(&self.caption, "", 1);
        (first < second && !has_variants && written.contains(['-', '–'])).then_some([first, second])
    }
}

pub fn range_or_sequence(ends: [char; 2]) -> String {
    let [first, second] = ends.map(|end| code_points(&[end]));
    format!("write `{first}..{second}` for the range, or `{first} {second}` for the sequence")
}

const FORMS: &str = "write a code point as `U+00E4`, its variants after `|` (RFC 4290) or `;` \
    (RFC 3743), and anything else after `#`; a spreadsheet needs headings such as `Code point,Variant`";

/// A caption starts at one of the first so many blanks and separators of a line.
const MOST_BREAKS: usize = 64;

pub fn parse(line: &Line, latitude: Latitude) -> Parsed<Entry> {
    let end = line.data.len();
    let whole = Cursor { line, at: 0, end }.entry();
    // In a list, what looks like variants is a caption too.
    let has_variants = |entry: &Entry| entry.columns.iter().any(|column| !column.is_empty());
    if whole
        .as_ref()
        .is_ok_and(|entry| latitude != Latitude::Any || !has_variants(entry))
    {
        return whole;
    }
    let other = captioned(line, 0, latitude).or_else(|| glyph_first(line, latitude));
    other.map_or(whole, Ok)
}

/// `U+0061 a LATIN SMALL LETTER A`
fn captioned(line: &Line, at: usize, latitude: Latitude) -> Option<Entry> {
    let breaks = line.data[at..]
        .match_indices(|character| is_padding(character) || "(<[)".contains(character));
    breaks.take(MOST_BREAKS).find_map(|(offset, _)| {
        let (end, tail) = (at + offset, &line.data[at + offset..]);
        // More of the entry follows, if only a damaged part.
        let next = tail
            .trim_start_matches(is_blank)
            .trim_start_matches(['-', '–', '.'])
            .trim_start();
        let is_in_cell = !tail.starts_with('\t');
        if is_in_cell
            && starts_with_code_point(next)
            && next.contains(|character: char| character.is_ascii_digit())
        {
            return None;
        }
        let mut entry = Cursor { line, at, end }.entry().ok()?;
        let needed = match tail {
            ")" if at > 0 => Latitude::True,
            _ => latitude_needed(entry.code_points(), entry.last, tail),
        };
        entry.caption = tail.trim_start_matches(')').trim_matches(is_padding).into();
        entry.has_further_columns = needed != Latitude::True;
        (needed <= latitude).then_some(entry)
    })
}

/// `ä U+00E4`, or `ä (U+00E4)`
fn glyph_first(line: &Line, latitude: Latitude) -> Option<Entry> {
    let (glyph, rest) = line.data.split_once(is_padding)?;
    let end = line.data.len();
    let at = end
        - rest
            .trim_start_matches(|character| is_padding(character) || character == '(')
            .len();
    let entry = Cursor { line, at, end }
        .entry()
        .ok()
        .or_else(|| captioned(line, at, latitude))?;
    let letters = glyph.trim_start_matches('◌').chars();
    letters
        .eq(entry.subject.text.iter().copied())
        .then_some(entry)
}

/// `0622; 0627(FI:T)`: the positions in a word at which a variant holds, and how alike the two look.
pub fn is_positional(data: &str) -> bool {
    let mut brackets = data
        .split('(')
        .skip(1)
        .filter_map(|rest| rest.split_once(')'));
    data.contains(';')
        && brackets.any(|(inside, _)| {
            let positions = inside.split(':').next().unwrap_or_default().trim();
            !positions.is_empty() && positions.chars().all(|letter| "BMFI, ".contains(letter))
        })
}

struct Cursor<'l, 'a> {
    line: &'l Line<'a>,
    at: usize,
    /// Where a caption starts, or the line ends.
    end: usize,
}

impl<'a> Cursor<'_, 'a> {
    fn entry(&mut self) -> Parsed<Entry> {
        let mut entry = Entry {
            subject: self.item()?,
            ..Entry::default()
        };
        if self.eat("..") {
            entry.last = Some(self.range_end(&entry.subject)?);
        } else if self.eat("|") {
            entry.separator = Some('|');
            entry.columns.push(self.column(&[":", ",", ";"])?);
        } else {
            while self.eat(";") {
                entry.separator = Some(';');
                entry.columns.push(self.column(&[","])?);
            }
        }
        if !self.rest().chars().all(is_padding) {
            return Err(self.surplus());
        }
        if let Some([first, second]) = entry.possible_range(self.line)
            && (is_mark(first) || !is_mark(second))
        {
            let help = range_or_sequence([first, second]);
            return Err(self.fault(0, "a hyphen could mean a range or a sequence", &help));
        }
        Ok(entry)
    }

    fn range_end(&mut self, first: &Item) -> Parsed<char> {
        let last = self.item()?;
        match (&first.text[..], &last.text[..]) {
            ([start], [end]) if start <= end && first.refs.is_empty() && last.refs.is_empty() => {
                Ok(*end)
            }
            _ => Err(self.fault(
                0,
                "this is no range",
                "write two code points and nothing else, the lower first: `U+0061..U+007A`",
            )),
        }
    }

    fn column(&mut self, separators: &[&str]) -> Parsed<Vec<Item>> {
        let mut items = Vec::new();
        loop {
            self.skip_blanks();
            if !self.rest().is_empty() && !self.rest().starts_with(is_padding) {
                items.push(self.item()?);
            }
            if !separators.iter().any(|separator| self.eat(separator)) {
                return Ok(items);
            }
        }
    }

    /// The code points of a sequence are joined by a space, by a hyphen, or by nothing.
    fn item(&mut self) -> Parsed<Item> {
        let start = self.at;
        let mut item = Item::default();
        loop {
            item.text.push(self.code_point()?);
            if self.eat("(") {
                self.references(&mut item)?;
            }
            if item.text.len() > limits::LABEL_LENGTH {
                let why = format!("a sequence is longer than {}", limits::LABEL_LENGTH);
                return Err(self.fault(start, &why, "put each code point on a line of its own"));
            }
            // A tab or a quote parts cells, whose code points are no sequence.
            let next = self.rest().trim_start_matches([' ', '\u{A0}']);
            let goes_on = next.starts_with(|character: char| character.is_ascii_hexdigit())
                || next.starts_with("U+")
                || next.starts_with("u+");
            if !(goes_on || self.eat("-") || self.eat("–")) {
                return Ok(item);
            }
        }
    }

    fn code_point(&mut self) -> Parsed<char> {
        self.skip_blanks();
        let start = self.at;
        let _ = self.eat("U+") || self.eat("u+") || self.eat("0x");
        let digits = self.take(|character| character.is_ascii_hexdigit());
        let runs_on = self.rest().starts_with(char::is_alphanumeric)
            && !self.rest().starts_with("U+")
            && !self.rest().starts_with("u+");
        if runs_on || !(4..=8).contains(&digits.len()) {
            self.take(char::is_alphanumeric);
            let why = "expected a code point, with four to six hexadecimal digits";
            return Err(self.fault(start, why, FORMS));
        }
        let Some(code_point) = u32::from_str_radix(digits, 16)
            .ok()
            .and_then(char::from_u32)
        else {
            let why = format!("{digits} is not the number of a character");
            let help = "numbers end at 10FFFF and leave out D800 to DFFF; \
                part the code points of a sequence with spaces";
            return Err(self.fault(start, &why, help));
        };
        Ok(code_point)
    }

    fn references(&mut self, item: &mut Item) -> Parsed<()> {
        loop {
            self.skip_blanks();
            let number = self.take(|character| character.is_ascii_digit());
            item.refs
                .extend((!number.is_empty()).then(|| number.into()));
            if self.eat(")") {
                return Ok(());
            } else if is_positional(self.line.data) {
                let why = "this table gives variants by joining position, a layout that lgrc does not import";
                let help = "write such a variant in shorthand, with a context of `std::arabic`, as in \
                    `arabic-final: U+0622 ~ U+0627`";
                return Err(self.line.unreadable(0..self.end, why, help));
            } else if !self.eat(",") {
                return Err(self.unexpected("expected reference numbers, as in `(1,3)`"));
            }
        }
    }

    fn rest(&self) -> &'a str {
        &self.line.data[self.at..self.end]
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest
            .find(|character| !wanted(character))
            .unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn skip_blanks(&mut self) {
        self.take(is_blank);
    }

    /// Passes `token` and the blanks before it, if it comes next.
    fn eat(&mut self, token: &str) -> bool {
        let after = self.rest().trim_start_matches(is_blank).strip_prefix(token);
        self.at = after.map_or(self.at, |after| self.end - after.len());
        after.is_some()
    }

    fn fault(&self, start: usize, why: &str, help: &str) -> Box<Diagnostic> {
        self.line.unreadable(start..self.at, why, help)
    }

    /// Code points in further cells could be more members as well as variants.
    fn surplus(&self) -> Box<Diagnostic> {
        let next_cell = self.rest().trim_start_matches(is_padding);
        if self.rest().starts_with([',', '\t', '"']) && starts_with_code_point(next_cell) {
            let why = "a comma or tab does not say what the next code point is";
            let help = "part the columns with `;` (RFC 3743) or `|` (RFC 4290), \
                or give them headings such as `Code point,Variant`; each member needs a line of its own";
            return self
                .line
                .unreadable(self.at..self.line.data.len(), why, help);
        }
        self.unexpected("the line should end here")
    }

    fn unexpected(&self, why: &str) -> Box<Diagnostic> {
        self.line
            .unreadable(self.at..self.line.data.len(), why, FORMS)
    }
}
