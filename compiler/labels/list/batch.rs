//! A part of a list that one thread can turn into labels on its own.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::cells::is_one_name;
use super::domain::{self, Name, ZoneName};
use super::json::Field;
use super::records;
use super::tally::{Remark, Tally};
use super::text::Lines;
use crate::label::{self, Unreadable};
use crate::labels::plain::{DOTS, is_plain};
use crate::limits::LABEL_LENGTH;

/// A run of labels that owns its text, so that it can be sent to another thread.
pub struct Batch {
    pub(super) content: Content,
    /// Of the lines that have been dealt with already.
    pub(super) tally: Tally,
    pub(super) settings: Arc<Settings>,
}

#[derive(Clone, Default)]
pub struct Settings {
    pub normalize: bool,
    pub zone: Option<ZoneName>,
    /// If the list is read as names to compare, the punctuation and the like that these may have.
    pub signs_in_names: Option<Vec<char>>,
}

pub enum Content {
    /// Taken exactly as they were given.
    Arguments(Vec<String>),
    /// Of a list without columns.
    Lines(Lines),
    Json(Lines, Arc<Field>),
    /// Of the column of labels.
    Cells(Vec<Cell>),
    /// Likewise, of the rows that were taken for titles or a header.
    Header(Vec<Cell>),
    Owners(Vec<Owner>),
}

pub struct Cell {
    pub line: usize,
    pub text: String,
    /// About its row.
    pub remark: Option<Remark>,
}

/// A name in a master file.
#[derive(Clone)]
pub struct Owner {
    pub line: usize,
    pub name: String,
    pub label: String,
}

/// An input, before it is decoded.
#[derive(Default)]
struct Found<'a> {
    /// `None` for an argument.
    line: Option<usize>,
    /// Where it is known without a look at the input.
    label: Option<&'a str>,
    remark: Option<Remark>,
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
    /// Whether the tally counts its line as skipped, and not as read.
    pub is_skipped: bool,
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
    settings: &'a Settings,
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
            settings: &self.settings,
            normalize: self.settings.normalize,
            position: 0,
            lines_read: 0,
            input: "".into(),
            code_points: Vec::new(),
            tally: self.tally.clone(),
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
        let is_as_written = !self.fold();
        Some(Entry {
            input,
            line: Some(line),
            code_points: Ok(&self.code_points),
            is_as_written,
            is_header: false,
            is_skipped: false,
            is_domain_name: false,
        })
    }

    /// Reads the next line, if it is a U-label and nothing else.
    #[inline(always)]
    fn next_plain_line(&mut self) -> Option<(&'a str, usize)> {
        let Content::Lines(lines) = self.content else {
            return None;
        };
        let length = read_plain(self.plain_start(lines)?, &mut self.code_points)?;
        let input = self.take_plain_line(length)?;
        Some((input, lines.first + self.lines_read - 1))
    }

    /// The whole lines that are still to come, for a caller that decodes plain ones itself. `None`
    /// if the next label is not simply its line.
    #[inline(always)]
    pub(crate) fn unread_lines(&self) -> Option<&'a str> {
        match self.content {
            Content::Lines(lines) if !self.normalize => self.plain_start(lines),
            _ => None,
        }
    }

    /// The lines that are still to come, unless they start with an A-label.
    #[inline(always)]
    fn plain_start(&self, lines: &'a Lines) -> Option<&'a str> {
        Some(&lines.text[self.position..]).filter(|text| !text.starts_with("xn--"))
    }

    /// Takes the next line, which has `length` bytes of plain code points, if these are its label.
    #[inline(always)]
    pub(crate) fn take_plain_line(&mut self, length: usize) -> Option<&'a str> {
        let Content::Lines(lines) = self.content else {
            return None;
        };
        let input = &lines.text[self.position..][..length];
        // Normalizing may treble the length.
        let is_ordinary = (1..=LABEL_LENGTH / 3).contains(&length);
        if !is_ordinary || label::could_be_a_code_point(input) {
            return None;
        }
        self.position += length + 1;
        self.lines_read += 1;
        self.tally.entries += 1;
        Some(input)
    }

    #[inline(never)]
    fn next_with_care(&mut self) -> Option<Entry<'_>> {
        let is_header = matches!(self.content, Content::Header(_));
        let (found, (range, remark)) = loop {
            let found = self.advance()?;
            match self.locate(&found) {
                Ok(located) => break (found, located),
                Err(Some(remark)) if !is_header => self.tally.add(remark, found.line, &self.input),
                Err(_) => {}
            }
        };
        let text = found.label.unwrap_or(&self.input[range]);
        let is_domain_name = text.len() < self.input.len();
        let mut read = label::parse(text, &mut self.code_points);
        if read.is_ok() && self.fold() && self.code_points.len() > LABEL_LENGTH {
            read = Err(Unreadable::TooLong);
        }
        // Where labels are only evaluated, the row of an invalid one says all that there is to say.
        let is_compared = self.settings.signs_in_names.is_some();
        let remark = match read {
            Err(Unreadable::Damaged) => Some(Remark::Damaged),
            _ if found.remark.is_some() => found.remark,
            Err(Unreadable::TooLong) => Some(Remark::TooLong),
            Err(_) if is_compared => Some(Remark::Misspelled),
            _ if found.label.is_none() && label::could_be_a_code_point(&self.input) => {
                Some(Remark::Hexadecimal)
            }
            _ => remark.filter(|&remark| is_compared || remark != Remark::NotAName),
        };
        if !is_header {
            self.tally.add_entry(remark, found.line, &self.input);
        }
        Some(Entry {
            input: &self.input,
            line: found.line,
            code_points: read.map(|()| &self.code_points[..]),
            is_as_written: false,
            is_header,
            is_skipped: remark.is_some_and(Remark::is_skip),
            is_domain_name,
        })
    }

    /// Where in the input its label stands. Fails for a name that is left out.
    fn locate(&self, found: &Found) -> Result<(Range<usize>, Option<Remark>), Option<Remark>> {
        let (text, whole) = (&*self.input, 0..self.input.len());
        let signs = self.settings.signs_in_names.as_deref().unwrap_or_default();
        if found.line.is_none() || label::is_code_points(text) {
            return Ok((whole, None));
        } else if !is_one_name(found.label.unwrap_or(text), signs) {
            return Ok((whole, Some(Remark::NotAName)));
        } else if found.label.is_some() {
            return Ok((whole, None));
        }
        match domain::read(text, self.settings.zone.as_ref()) {
            Name::Label => Ok((whole, text.contains(DOTS).then_some(Remark::NotAName))),
            Name::Domain(first) => Ok((first, Some(Remark::Domain))),
            Name::Ambiguous(first) => Ok((first, Some(Remark::Ambiguous))),
            Name::Host => Ok((whole, Some(Remark::Host))),
            Name::InZone(label) => Ok((label, None)),
            Name::Apex => Err(None),
            Name::OfOtherZone => Err(Some(Remark::OtherZone)),
        }
    }

    /// Makes the next thing that is not blank the input.
    fn advance(&mut self) -> Option<Found<'a>> {
        let mut found = Found::default();
        match self.content {
            Content::Arguments(arguments) => self.input = self.take(arguments)?.into(),
            Content::Cells(cells) | Content::Header(cells) => {
                let cell = self.take(cells)?;
                self.input = (&cell.text).into();
                (found.line, found.remark) = (Some(cell.line), cell.remark);
            }
            Content::Owners(owners) => {
                let owner = self.take(owners)?;
                self.input = (&owner.name).into();
                (found.line, found.label) = (Some(owner.line), Some(owner.label.as_str()));
            }
            Content::Lines(lines) => {
                let cell = |line| Some(records::only_cell(line)).filter(|cell| !cell.is_empty());
                (self.input, found.line) = self.take_line(lines, cell)?;
            }
            Content::Json(lines, field) => {
                let (text, line) = self.take_line(lines, records::content)?;
                let value = field.value_in(text);
                (found.line, found.remark) = (line, value.is_none().then_some(Remark::NotJson));
                self.input = value.map_or(text.into(), Cow::Owned);
            }
        }
        Some(found)
    }

    fn take<T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        let item = items.get(self.position)?;
        self.position += 1;
        Some(item)
    }

    /// The next line in which `read` finds something, and its number.
    fn take_line<T>(
        &mut self,
        lines: &'a Lines,
        read: impl Fn(&'a str) -> Option<T>,
    ) -> Option<(T, Option<usize>)> {
        loop {
            let (text, _) = lines.text[self.position..].split_once('\n')?;
            self.position += text.len() + 1;
            self.lines_read += 1;
            if let Some(found) = read(text) {
                return Some((found, Some(lines.first + self.lines_read - 1)));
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

/// Decodes a line of plain code points. Gives its length in bytes.
#[inline]
fn read_plain(text: &str, buffer: &mut Vec<char>) -> Option<usize> {
    // As a local, the buffer's length stays in a register.
    let mut code_points = std::mem::take(buffer);
    code_points.clear();
    let mut rest = text.chars();
    let end = loop {
        match rest.next() {
            Some(letter @ 'a'..='z') => code_points.push(letter),
            Some(plain) if is_plain(plain) => code_points.push(plain),
            other => break other,
        }
    };
    *buffer = code_points;
    (end == Some('\n')).then(|| text.len() - rest.as_str().len() - 1)
}
