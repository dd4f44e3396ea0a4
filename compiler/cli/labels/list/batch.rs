//! A part of a list that one thread can turn into labels on its own.

use std::borrow::Cow;

use super::domain::{self, Name};
use super::records;
use super::remarks::{Remark, Remarks};
use super::text::Lines;
use crate::cli::labels::plain::is_plain;
use crate::cli::labels::rows::string;
use crate::label::{self, Unreadable};
use crate::limits::LABEL_LENGTH;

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
    /// Whether `input` is known to be the U-label itself, with nothing in it to escape.
    pub is_as_written: bool,
}

impl Label<'_> {
    /// The U-label, or the input if that spells none.
    pub fn name(&self) -> String {
        let own = self.code_points.as_deref();
        own.map_or_else(|_| self.input.to_owned(), string)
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

    // Inlined, the label is handed over in registers.
    #[inline(always)]
    pub fn next(&mut self) -> Option<Label<'_>> {
        let Some((input, line)) = self.next_plain_line() else {
            return self.next_with_care();
        };
        let is_as_written = self.folding != Folding::Normalize || !self.fold();
        Some(Label {
            input,
            line: Some(line),
            code_points: Ok(&self.code_points),
            is_as_written,
        })
    }

    /// Reads the next line, if it is a U-label and nothing else.
    #[inline(always)]
    fn next_plain_line(&mut self) -> Option<(&'a str, usize)> {
        let Batch::Lines(lines) = self.batch else {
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
    fn next_with_care(&mut self) -> Option<Label<'_>> {
        let line = self.advance()?;
        let mut read = self.parse(line);
        if read.is_ok() && self.fold() && self.code_points.len() > LABEL_LENGTH {
            read = Err(Unreadable::TooLong);
        }
        let remark = match read {
            Err(Unreadable::TooLong) => Some(Remark::TooLong),
            Err(Unreadable::Damaged) => Some(Remark::Damaged),
            _ => label::could_be_a_code_point(&self.input).then_some(Remark::Hexadecimal),
        };
        if let Some(remark) = remark {
            self.remarks.add(remark, line, &self.input);
        }
        Some(Label {
            input: &self.input,
            line,
            code_points: read.map(|()| &self.code_points[..]),
            is_as_written: false,
        })
    }

    /// Finds the next input, and gives its line.
    fn advance(&mut self) -> Option<Option<usize>> {
        loop {
            let line = match self.batch {
                Batch::Arguments(arguments) => {
                    self.input = arguments.get(self.position)?.into();
                    self.position += 1;
                    return Some(None);
                }
                Batch::Cells(cells) => {
                    let (line, cell) = cells.get(self.position)?;
                    self.input = cell.into();
                    self.position += 1;
                    if cell.is_empty() {
                        self.remarks.add(Remark::EmptyCell, Some(*line), cell);
                    }
                    *line
                }
                Batch::Lines(lines) => {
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
        match self.folding {
            Folding::Normalize if label::abnormality(label).is_some() => label::normalize(label),
            Folding::AsciiCase if label.iter().any(char::is_ascii_uppercase) => {
                label.iter_mut().for_each(char::make_ascii_lowercase);
            }
            _ => return false,
        }
        true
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
            Some(own @ 'a'..='z') => code_points.push(own),
            Some(own) if is_plain(own) => {
                has_digit |= own.is_ascii_digit();
                code_points.push(own);
            }
            other => break other,
        }
    };
    *buffer = code_points;
    (end == Some('\n')).then(|| (text.len() - rest.as_str().len() - 1, has_digit))
}
