//! One line of data: a code point, sequence or range, and its columns of variants.

use super::detect::starts_with_code_point;
use super::line::{Line, is_blank, is_padding};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::model::Text;
use crate::unicode::{code_points, is_mark, name};

type Parsed<T> = Result<T, Box<Diagnostic>>;

/// A code point or sequence, with the numbers of the references that it cites.
#[derive(Default)]
pub struct Item<'a> {
    pub text: Text,
    pub refs: Vec<&'a str>,
}

#[derive(Default)]
pub struct Entry<'a> {
    pub subject: Item<'a>,
    /// The end of the range that `subject` starts.
    pub last: Option<char>,
    /// What ends the first column: `;` in RFC 3743, `|` in RFC 4290.
    pub separator: Option<char>,
    pub columns: Vec<Vec<Item<'a>>>,
    /// The glyph or name of the subject, where that follows it without a `#`.
    pub caption: Option<&'a str>,
}

impl Entry<'_> {
    /// The two code points of a sequence whose hyphen may have been meant as a range.
    pub fn possible_range(&self, line: &Line) -> Option<[char; 2]> {
        let [first, second] = self.subject.text[..] else {
            return None;
        };
        let has_variants = self.columns.iter().any(|column| !column.is_empty());
        (first < second && !has_variants && line.data.contains(['-', '–']))
            .then_some([first, second])
    }
}

pub fn range_or_sequence(ends: [char; 2]) -> String {
    let [first, second] = ends.map(|end| code_points(&[end]));
    format!("write `{first}..{second}` for the range, or `{first} {second}` for the sequence")
}

const FORMS: &str = "write a code point as `U+00E4`, its variants after `|` (RFC 4290) or `;` \
    (RFC 3743), and anything else after `#`";

pub fn parse<'a>(line: &Line<'a>) -> Parsed<Entry<'a>> {
    let cursor = || Cursor { line, at: 0 };
    cursor()
        .entry()
        .or_else(|error| cursor().captioned().ok_or(error))
}

struct Cursor<'l, 'a> {
    line: &'l Line<'a>,
    at: usize,
}

impl<'a> Cursor<'_, 'a> {
    fn entry(&mut self) -> Parsed<Entry<'a>> {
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

    /// `U+0061 a LATIN SMALL LETTER A`: text is taken for a caption only if it is true.
    fn captioned(&mut self) -> Option<Entry<'a>> {
        let mut subject = Item::default();
        subject.text.push(self.code_point().ok()?);
        let caption = self.rest().trim_matches(is_padding);
        let name = name(subject.text[0]).unwrap_or_default();
        let start = caption.to_ascii_uppercase().rfind(&name);
        let besides_name = match start {
            Some(start) => [&caption[..start], &caption[start + name.len()..]].concat(),
            None => caption.to_owned(),
        };
        let glyph = subject.text[0];
        let is_filler = |character| is_padding(character) || "()<>'-–◌".contains(character);
        let mut others = besides_name
            .chars()
            .filter(|&character| !is_filler(character));
        let is_true = others.next().is_none_or(|character| character == glyph)
            && others.next().is_none()
            && (start.is_some() || caption.contains(glyph));
        is_true.then(|| Entry {
            subject,
            caption: Some(caption),
            ..Entry::default()
        })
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

    fn column(&mut self, separators: &[&str]) -> Parsed<Vec<Item<'a>>> {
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
    fn item(&mut self) -> Parsed<Item<'a>> {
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

    fn references(&mut self, item: &mut Item<'a>) -> Parsed<()> {
        loop {
            self.skip_blanks();
            let number = self.take(|character| character.is_ascii_digit());
            item.refs
                .extend(Some(number).filter(|number| !number.is_empty()));
            if self.eat(")") {
                return Ok(());
            } else if !self.eat(",") {
                return Err(self.unexpected("expected reference numbers, as in `(1,3)`"));
            }
        }
    }

    fn rest(&self) -> &'a str {
        &self.line.data[self.at..]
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
        self.at = after.map_or(self.at, |after| self.line.data.len() - after.len());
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
                and give each member a line of its own";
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
