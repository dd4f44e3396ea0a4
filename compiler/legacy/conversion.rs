//! Gathers what the lines or rows of a table say, and makes a ruleset of it.

use super::header::Header;
use super::line::{self, Line};
use super::repertoire::{Listing, Repertoire};
use super::{Layout, Reading, actions, notes, prose, targets};
use crate::diagnostic::{Code, Diagnostic, has_errors};
use crate::model::{Remark, Ruleset};
use crate::source::{FileId, Span};

/// Reading stops after this many bad lines, since the file is then no table at all.
const MOST_UNREADABLE: usize = 1_000;

#[derive(Default)]
pub struct Conversion {
    pub repertoire: Repertoire,
    errors: Vec<Diagnostic>,
    notes: Vec<Diagnostic>,
    /// The comments that stand on their own, adjacent lines joined.
    remarks: Vec<Remark>,
    /// The first and last line of each run of prose, and its place.
    paragraphs: Vec<([usize; 2], Span)>,
    /// The refusal that is due if an entry comes next.
    ban: Option<Box<Diagnostic>>,
    /// The layout of the table is past mending line by line.
    is_hopeless: bool,
}

impl Conversion {
    pub fn add(&mut self, listing: Listing) {
        let span = listing.span;
        self.errors.extend(self.ban.take().map(|error| *error));
        match self.repertoire.add(listing) {
            Ok(spare_comment) => self.remark(spare_comment.as_deref(), span),
            Err(error) => self.refuse(*error),
        }
    }

    pub fn refuse(&mut self, error: Diagnostic) {
        match error.code {
            Code::LimitExceeded => self.give_up(error),
            _ => self.errors.push(error),
        }
    }

    /// `error` stands for all the others.
    pub fn give_up(&mut self, error: Diagnostic) {
        (self.errors, self.is_hopeless) = (vec![error], true);
    }

    /// Whether to read no further than `line`.
    pub fn stops_at(&mut self, line: &Line) -> bool {
        let has_had_enough = self.errors.len() > MOST_UNREADABLE;
        self.errors
            .extend(has_had_enough.then(|| notes::given_up(line)));
        has_had_enough || self.is_hopeless
    }

    pub fn note(&mut self, note: Option<Diagnostic>) {
        if self.notes.len() < MOST_UNREADABLE {
            self.notes.extend(note);
        }
    }

    pub fn remark(&mut self, comment: Option<&str>, span: Span) {
        let Some(comment) = comment else { return };
        let text = comment.replace(char::is_control, " ");
        match self.remarks.last_mut() {
            Some(last) if last.span.end + 1 == span.start => {
                last.text.extend(["\n", &text]);
                last.span.end = span.end;
            }
            _ => self.remarks.push(Remark { text, span }),
        }
    }

    /// Keeps a line that is no entry, and says so once for its paragraph.
    pub fn prose(&mut self, line: &Line) {
        self.ban = prose::heads_exclusions(line.data).then(|| {
            let why = "it seems to head code points that are not allowed";
            line.unreadable(
                0..line.data.len(),
                why,
                "remove those entries; or if they are allowed, start this line with `#`",
            )
        });
        self.remark(
            Some(line.text.trim_end_matches([',', ';', '\t'])),
            line.span,
        );
        match self.paragraphs.last_mut() {
            Some(([_, last], _)) if *last + 1 == line.number => *last = line.number,
            _ => self.paragraphs.push(([line.number; 2], line.span)),
        }
    }

    /// Deals with a line that is blank, a comment or a field of the header. False for any other.
    pub fn passes_over(&mut self, line: &Line, header: &Header) -> bool {
        let is_taken = header.has_taken(line);
        // The comment after a fact is kept, as in `Version 1 20130412  # April`.
        if is_taken != line.data.is_empty() {
            self.remark(line.comment, line.span);
        }
        is_taken || line.data.is_empty()
    }

    pub fn finish(self, text: &str, file: FileId, header: Header, layout: Layout) -> Reading {
        let mut diagnostics = self.errors;
        if diagnostics.is_empty() && self.repertoire.is_empty() {
            let error = Diagnostic::error(
                Code::EmptyRepertoire,
                Span::new(file, 0..0),
                "the table lists no code point",
            );
            diagnostics.push(error.help("give each member a line, such as `U+00E4`"));
        }
        let mut ruleset = None;
        if !has_errors(&diagnostics) {
            let paragraphs = self.paragraphs.into_iter().take(MOST_UNREADABLE);
            diagnostics.extend(paragraphs.map(|(lines, span)| notes::prose(lines, span)));
            diagnostics.extend(header.notes.into_iter().chain(self.notes));
            // A spreadsheet has a row for each variant.
            diagnostics.extend(
                self.repertoire
                    .repeats()
                    .filter(|_| layout != Layout::Sheet),
            );
            let has_forms = layout == Layout::Canonical || self.repertoire.has_forms;
            let mut read = Ruleset {
                meta: header.meta,
                members: self.repertoire.into_members(),
                ..Ruleset::default()
            };
            read.authoring.remarks = self.remarks;
            read.normalize();
            diagnostics.extend(notes::declare_missing_references(&mut read));
            diagnostics.extend(notes::rules_in_prose(&mut read, line::split(text, file)));
            let closed = if has_forms {
                targets::close_variant_sets(&mut read)
            } else {
                Ok(())
            };
            let end = Span::new(file, text.len()..text.len());
            match closed.and_then(|()| complete(&mut read, layout, end)) {
                Ok(notes) => {
                    diagnostics.extend(notes);
                    ruleset = Some(read);
                }
                Err(error) => diagnostics = vec![*error],
            }
        }
        Reading {
            ruleset,
            diagnostics,
            layout,
        }
    }
}

/// Adds what a table leaves unsaid and RFC 7940 needs. `end` is where actions are said to stand.
pub fn complete(
    ruleset: &mut Ruleset,
    layout: Layout,
    end: Span,
) -> Result<Vec<Diagnostic>, Box<Diagnostic>> {
    let notes = [
        targets::list_as_outside(ruleset)?,
        actions::add(ruleset, layout, end),
        notes::one_way_variants(ruleset),
    ];
    Ok(notes.into_iter().flatten().collect())
}
