//! A part of a list that one thread can turn into labels on its own.

use std::borrow::Cow;

use super::domain::{self, Name};
use super::records;
use super::remarks::{Remark, Remarks};
use super::text::Lines;
use crate::label::{self, Unreadable};

pub enum Batch {
    /// Taken exactly as they were given.
    Arguments(Vec<String>),
    /// Of a list without columns.
    Lines(Lines),
    /// The cells of the column of labels, each with its line.
    Cells(Vec<(usize, String)>),
}

pub struct Label<'a> {
    /// As it was written, without quotes or padding.
    pub input: &'a str,
    /// `None` for an argument.
    pub line: Option<usize>,
    pub code_points: Result<&'a [char], Unreadable>,
    /// Whether `input` is the U-label itself.
    pub is_as_written: bool,
}

impl Label<'_> {
    /// The U-label, or the input if that spells none.
    pub fn name(&self) -> String {
        let own = self.code_points.as_deref();
        own.map_or_else(|_| self.input.to_owned(), super::rows::string)
    }
}

/// What is done to each label once it is read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Folding {
    Nothing,
    AsciiCase,
    Normalize,
}

/// The labels of one batch. Each is lent, so that reading the next allocates nothing.
pub struct Labels<'a> {
    batch: &'a Batch,
    folding: Folding,
    /// How many arguments, bytes or cells have been read.
    position: usize,
    lines_read: usize,
    input: Cow<'a, str>,
    code_points: Vec<char>,
    pub(super) remarks: Remarks,
}

impl<'a> Labels<'a> {
    pub(super) fn new(batch: &'a Batch, folding: Folding) -> Self {
        Self {
            batch,
            folding,
            position: 0,
            lines_read: 0,
            input: "".into(),
            code_points: Vec::new(),
            remarks: Remarks::default(),
        }
    }

    #[inline]
    pub fn next(&mut self) -> Option<Label<'_>> {
        let (line, is_read) = self.advance()?;
        let mut is_as_written = is_read;
        let read = if is_read { Ok(()) } else { self.parse(line) };
        if self.folding != Folding::Nothing && self.fold() {
            is_as_written = false;
        }
        let is_too_long = self.code_points.len() > crate::limits::LABEL_LENGTH;
        let read = read.and(if is_too_long {
            Err(Unreadable::TooLong)
        } else {
            Ok(())
        });
        match read {
            Err(Unreadable::TooLong) => self.remarks.add(Remark::TooLong, line, &self.input),
            Err(Unreadable::Damaged) => self.remarks.add(Remark::Damaged, line, &self.input),
            Ok(()) if label::could_be_a_code_point(&self.input) => {
                self.remarks.add(Remark::Hexadecimal, line, &self.input);
            }
            _ => {}
        }
        Some(Label {
            input: &self.input,
            line,
            code_points: read.map(|()| &self.code_points[..]),
            is_as_written,
        })
    }

    /// Finds the next input. Gives its line, and whether its code points have been read already.
    #[inline]
    fn advance(&mut self) -> Option<(Option<usize>, bool)> {
        loop {
            match self.batch {
                Batch::Arguments(arguments) => {
                    self.input = arguments.get(self.position)?.into();
                    self.position += 1;
                    return Some((None, false));
                }
                Batch::Cells(cells) => {
                    let (line, cell) = cells.get(self.position)?;
                    self.position += 1;
                    if !cell.is_empty() {
                        self.input = cell.into();
                        return Some((Some(*line), false));
                    }
                    self.remarks.add(Remark::EmptyCell, Some(*line), cell);
                }
                Batch::Lines(lines) => {
                    let rest = &lines.text[self.position..];
                    let plain = read_plain_line(rest, &mut self.code_points);
                    let length = plain.or_else(|| rest.find('\n'))?;
                    let line = lines.first + self.lines_read;
                    self.position += length + 1;
                    self.lines_read += 1;
                    self.input = match plain {
                        Some(_) => rest[..length].into(),
                        None => records::only_cell(&rest[..length]),
                    };
                    if !self.input.is_empty() {
                        return Some((Some(line), plain.is_some()));
                    }
                }
            }
        }
    }

    fn parse(&mut self, line: Option<usize>) -> Result<(), Unreadable> {
        let mut text = &*self.input;
        match line.map(|_| domain::read(text)) {
            None | Some(Name::Label) => {}
            Some(Name::Host) => self.remarks.add(Remark::Host, line, text),
            Some(Name::Domain(first)) => {
                self.remarks.add(Remark::Domain, line, text);
                text = first;
            }
        }
        label::parse(text, &mut self.code_points)
    }

    /// Gives whether the label changed.
    fn fold(&mut self) -> bool {
        let label = &mut self.code_points;
        let changes = match self.folding {
            Folding::Normalize => label::abnormality(label).is_some(),
            _ => label.iter().any(char::is_ascii_uppercase),
        };
        match self.folding {
            _ if !changes => {}
            Folding::Normalize => label::normalize(label),
            _ => label.iter_mut().for_each(char::make_ascii_lowercase),
        }
        changes
    }
}

/// Reads the first line of `text` and gives its length, if it is a U-label and nothing else, as
/// nearly every line of a zone is.
#[inline]
fn read_plain_line(text: &str, label: &mut Vec<char>) -> Option<usize> {
    label.clear();
    if text.starts_with("xn--") {
        return None;
    }
    let mut rest = text.chars();
    loop {
        match rest.next()? {
            '\n' => return Some(text.len() - rest.as_str().len() - 1),
            own if is_plain(own) => label.push(own),
            _ => return None,
        }
    }
}

/// Whether it is surely no blank, quote, dot, sign of damage, or start of another spelling.
#[inline]
fn is_plain(code_point: char) -> bool {
    matches!(code_point,
        'a'..='z' | '0'..='9' | '-'
        | '\u{C0}'..'\u{1680}' | '\u{1681}'..'\u{2000}' | '\u{3001}'..'\u{FEFF}' | '\u{10000}'..)
}
