//! Excerpts with carets, drawn by codespan-reporting.

use std::ops::Range;

use codespan_reporting::diagnostic::{self as codespan, Label, LabelStyle};
use codespan_reporting::files::{Error, Files};
use codespan_reporting::term::{self, termcolor::Buffer};

use super::escape::{printable, printable_lines};
use super::excerpt::{Excerpt, excerpts};
use super::one_line;
use crate::diagnostic::{Diagnostic, Severity};
use crate::source::Sources;

pub fn render(diagnostic: &Diagnostic, sources: &Sources, color: bool) -> String {
    let severity = match diagnostic.severity {
        Severity::Warning => codespan::Severity::Warning,
        Severity::Error => codespan::Severity::Error,
    };
    let mut drawing = codespan::Diagnostic::new(severity)
        .with_code(diagnostic.code)
        .with_message(printable(&diagnostic.message));
    for help in &diagnostic.help {
        drawing
            .notes
            .push(format!("help: {}", printable_lines(help)));
    }
    let mut pages = Pages(Vec::new());
    for of_one_file in excerpts(diagnostic, sources).chunk_by(|left, right| left.file == right.file)
    {
        let mut page = Page {
            name: printable(&sources.file(of_one_file[0].file).name),
            ..Page::default()
        };
        for excerpt in of_one_file {
            page.add(excerpt, pages.0.len(), &mut drawing.labels);
        }
        pages.0.push(page);
    }

    let mut buffer = if color {
        Buffer::ansi()
    } else {
        Buffer::no_color()
    };
    match term::emit_to_write_style(&mut buffer, &term::Config::default(), &pages, &drawing) {
        Ok(()) => String::from_utf8_lossy(buffer.as_slice()).into_owned(),
        Err(_) => one_line(diagnostic, sources),
    }
}

/// Stands in for a file: only its excerpts, under their true line and column numbers.
#[derive(Default)]
struct Page {
    name: String,
    text: String,
    /// The range of each row in `text`, and its line number.
    rows: Vec<(Range<usize>, usize)>,
    /// The column of each offset at which a label starts.
    columns: Vec<(usize, usize)>,
}

impl Page {
    fn add(&mut self, excerpt: &Excerpt, id: usize, labels: &mut Vec<Label<usize>>) {
        if self
            .rows
            .last()
            .is_some_and(|(_, line)| line + 1 != excerpt.line)
        {
            // A gap of one row would be filled in; one of two is drawn as a break.
            self.add_row("", 0);
            self.add_row("", 0);
        }
        for pointer in &excerpt.pointers {
            let style = if pointer.is_main {
                LabelStyle::Primary
            } else {
                LabelStyle::Secondary
            };
            let range = self.text.len() + pointer.range.start..self.text.len() + pointer.range.end;
            self.columns.push((range.start, pointer.column));
            labels.push(Label::new(style, id, range).with_message(&pointer.message));
        }
        self.add_row(&excerpt.text, excerpt.line);
    }

    fn add_row(&mut self, text: &str, line: usize) {
        let start = self.text.len();
        self.text.push_str(text);
        self.text.push('\n');
        self.rows.push((start..self.text.len(), line));
    }
}

struct Pages(Vec<Page>);

impl Pages {
    fn row(&self, id: usize, index: usize) -> Result<&(Range<usize>, usize), Error> {
        self.0[id].rows.get(index).ok_or(Error::FileMissing)
    }
}

impl<'a> Files<'a> for Pages {
    type FileId = usize;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, id: usize) -> Result<&'a str, Error> {
        Ok(&self.0[id].name)
    }

    fn source(&'a self, id: usize) -> Result<&'a str, Error> {
        Ok(&self.0[id].text)
    }

    fn line_index(&self, id: usize, offset: usize) -> Result<usize, Error> {
        Ok(self.0[id]
            .rows
            .partition_point(|(row, _)| row.end <= offset))
    }

    fn line_number(&self, id: usize, index: usize) -> Result<usize, Error> {
        Ok(self.row(id, index)?.1)
    }

    fn column_number(&self, id: usize, _index: usize, offset: usize) -> Result<usize, Error> {
        let known = self.0[id]
            .columns
            .iter()
            .find(|&&(start, _)| start == offset);
        Ok(known.map_or(1, |&(_, column)| column))
    }

    fn line_range(&self, id: usize, index: usize) -> Result<Range<usize>, Error> {
        Ok(self.row(id, index)?.0.clone())
    }
}
