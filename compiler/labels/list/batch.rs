//! A part of a list that one thread can turn into labels on its own.

use std::borrow::Cow;

use super::domain::{self, Name};
use super::records;
use super::tally::{Remark, Tally};
use super::text::Lines;
use crate::label::{self, Unreadable};
use crate::labels::plain::is_plain;
use crate::limits::LABEL_LENGTH;

/// A run of labels that owns its text, so that it can be sent to another thread.
pub struct Batch {
    pub(super) content: Content,
    pub(super) normalize: bool,
}

pub(super) enum Content {
    /// Taken exactly as they were given.
    Arguments(Vec<String>),
    /// Of a list without columns.
    Lines(Lines),
    /// The cells of the column of labels, each with its line.
    Cells(Vec<(usize, String)>),
    /// Likewise, of the rows that were taken for titles or a header.
    Header(Vec<(usize, String)>),
}

/// One label of a list.
pub struct Entry<'a> {
    /// As it was written, without quotes or padding.
    pub input: &'a str,
    /// `None` for an argument.
    pub line: Option<usize>,
    /// The label, or why the input spells none.
    pub code_points: Result<&'a [char], Unreadable>,
    /// Whether `input` is known to be the U-label itself, with nothing in it to escape.
    pub is_as_written: bool,
    /// Whether it is more likely a title or header than a label.
    pub is_header: bool,
    is_domain_name: bool,
}

impl Entry<'_> {
    /// The U-label, or the input if that spells none.
    pub fn name(&self) -> String {
        let label = self.code_points.as_deref();
        label.map_or_else(|_| self.input.to_owned(), String::from_iter)
    }

    /// The domain name that the label was taken from, if there was one.
    pub fn full_name(&self) -> Option<&str> {
        self.is_domain_name.then_some(self.input)
    }
}

/// The labels of one batch. Each is lent, so that reading the next allocates nothing.
pub struct Entries<'a> {
    content: &'a Content,
    normalize: bool,
    /// How many arguments, bytes or cells have been read.
    position: usize,
    lines_read: usize,
    input: Cow<'a, str>,
    code_points: Vec<char>,
    tally: Tally,
}

impl Batch {
    /// Hands the labels to `work`. Gives what it came to, and the tally of those that it took.
    pub fn read<T>(&self, work: impl FnOnce(&mut Entries) -> T) -> (T, Tally) {
        let mut entries = Entries {
            content: &self.content,
            normalize: self.normalize,
            position: 0,
            lines_read: 0,
            input: "".into(),
            code_points: Vec::new(),
            tally: Tally::default(),
        };
        (work(&mut entries), entries.tally)
    }
}

impl<'a> Entries<'a> {
    /// The next label.
    // Inlined, it is handed over in registers.
    #[expect(clippy::should_implement_trait, reason = "an iterator cannot lend")]
    #[inline(always)]
    pub fn next(&mut self) -> Option<Entry<'_>> {
        let Some((input, line)) = self.next_plain_line() else {
            return self.next_with_care();
        };
        self.tally.entries += 1;
        let is_as_written = !self.fold();
        Some(Entry {
            input,
            line: Some(line),
            code_points: Ok(&self.code_points),
            is_as_written,
            is_header: false,
            is_domain_name: false,
        })
    }

    /// Reads the next line, if it is a U-label and nothing else.
    #[inline(always)]
    fn next_plain_line(&mut self) -> Option<(&'a str, usize)> {
        let Content::Lines(lines) = self.content else {
            return None;
        };
        let text = &lines.text[self.position..];
        if text.starts_with("xn--") {
            return None;
        }
        let (length, has_digit) = read_plain(text, &mut self.code_points)?;
        let input = &text[..length];
        // Normalizing may treble the length.
        let is_ordinary = (1..=LABEL_LENGTH / 3).contains(&self.code_points.len());
        if !is_ordinary || (has_digit && label::could_be_a_code_point(input)) {
            return None;
        }
        self.position += input.len() + 1;
        self.lines_read += 1;
        Some((input, lines.first + self.lines_read - 1))
    }

    #[inline(never)]
    fn next_with_care(&mut self) -> Option<Entry<'_>> {
        let line = self.advance()?;
        let is_header = matches!(self.content, Content::Header(_));
        let name = line.map_or(Name::Label, |_| domain::read(&self.input));
        let (text, mut remark) = match name {
            Name::Label => (&*self.input, None),
            Name::Host => (&*self.input, Some(Remark::Host)),
            Name::Domain(first) => (first, Some(Remark::Domain)),
        };
        let is_domain_name = remark == Some(Remark::Domain);
        let mut read = label::parse(text, &mut self.code_points);
        if read.is_ok() && self.fold() && self.code_points.len() > LABEL_LENGTH {
            read = Err(Unreadable::TooLong);
        }
        match read {
            Err(Unreadable::TooLong) => remark = Some(Remark::TooLong),
            Err(Unreadable::Damaged) => remark = Some(Remark::Damaged),
            _ if label::could_be_a_code_point(&self.input) => remark = Some(Remark::Hexadecimal),
            _ => {}
        }
        if !is_header {
            self.tally.add_entry(remark, line, &self.input);
        }
        Some(Entry {
            input: &self.input,
            line,
            code_points: read.map(|()| &self.code_points[..]),
            is_as_written: false,
            is_header,
            is_domain_name,
        })
    }

    /// Finds the next input, and gives its line.
    fn advance(&mut self) -> Option<Option<usize>> {
        loop {
            let line = match self.content {
                Content::Arguments(arguments) => {
                    self.input = arguments.get(self.position)?.into();
                    self.position += 1;
                    return Some(None);
                }
                Content::Cells(cells) | Content::Header(cells) => {
                    let (line, cell) = cells.get(self.position)?;
                    self.input = cell.into();
                    self.position += 1;
                    if cell.is_empty() {
                        self.tally.add(Remark::EmptyCell, Some(*line), cell);
                    }
                    *line
                }
                Content::Lines(lines) => {
                    let (text, _) = lines.text[self.position..].split_once('\n')?;
                    self.input = records::only_cell(text);
                    self.position += text.len() + 1;
                    self.lines_read += 1;
                    lines.first + self.lines_read - 1
                }
            };
            if !self.input.is_empty() {
                return Some(Some(line));
            }
        }
    }

    /// Gives whether the label changed.
    #[inline]
    fn fold(&mut self) -> bool {
        let changes = self.normalize && label::abnormality(&self.code_points).is_some();
        if changes {
            label::normalize(&mut self.code_points);
        }
        changes
    }
}

/// Decodes a line of plain code points. Gives its length in bytes, and whether it has a digit.
#[inline]
fn read_plain(text: &str, buffer: &mut Vec<char>) -> Option<(usize, bool)> {
    // As a local, the buffer's length stays in a register.
    let mut code_points = std::mem::take(buffer);
    code_points.clear();
    let (mut rest, mut has_digit) = (text.chars(), false);
    let end = loop {
        match rest.next() {
            Some(letter @ 'a'..='z') => code_points.push(letter),
            Some(plain) if is_plain(plain) => {
                has_digit |= plain.is_ascii_digit();
                code_points.push(plain);
            }
            other => break other,
        }
    };
    *buffer = code_points;
    (end == Some('\n')).then(|| (text.len() - rest.as_str().len() - 1, has_digit))
}
