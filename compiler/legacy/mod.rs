//! The tables that registries kept before RFC 7940: RFC 3743, RFC 4290 and plain lists.

mod dates;
mod detect;
mod entry;
mod header;
mod language;
mod layout;
mod line;
mod notes;
mod repertoire;

pub use detect::detect;

use crate::diagnostic::{Code, Diagnostic, has_errors};
use crate::model::{Remark, Ruleset};
use crate::source::{FileId, Span};
use header::Header;
use layout::Layout;
use line::Line;
use repertoire::Repertoire;

/// Reading stops after this many bad lines, since the file is then no table at all.
const MOST_UNREADABLE: usize = 1_000;

/// Returns no ruleset if a line cannot be read, so that none is ever left out unnoticed.
pub fn read(text: &str, file: FileId) -> (Option<Ruleset>, Vec<Diagnostic>) {
    let lines = || line::split(text, file);
    let entries = lines()
        .map(|line| line.data)
        .filter(|data| detect::resembles_entry(data));
    let has_prefixes = detect::has_prefixes(entries);
    let lacks_prefix = |line: &Line| {
        has_prefixes && detect::could_be_a_title(line.data) && detect::resembles_entry(line.data)
    };
    let is_entry = |line: &Line| detect::resembles_entry(line.data) && !lacks_prefix(line);
    let layout = Layout::of(
        lines()
            .filter(is_entry)
            .flat_map(|line| entry::parse(&line)),
    );
    let body_start = lines()
        .find(is_entry)
        .map_or(u32::MAX, |line| line.span.start);
    let header = Header::read(lines(), body_start);

    let mut diagnostics = Vec::new();
    let mut repertoire = Repertoire::new(layout);
    let mut remarks = Remarks::default();
    let mut hyphens = Vec::new();
    for line in lines() {
        if header.has_taken(&line) {
            remarks.add_if_both(&line);
        } else if line.data.is_empty() {
            remarks.add(line.comment, line.span);
        } else if line.span.start < body_start || header::fact(line.data).is_some() {
            let is_header_field = line.span.start < body_start && header::fact(line.data).is_some();
            if !is_header_field || line.data.contains("U+") {
                diagnostics.push(notes::title(&line));
            }
            remarks.add(Some(line.text), line.span);
        } else if lacks_prefix(&line) {
            let why = "it has no `U+`, unlike the other entries";
            let help = "put `U+` before a code point, or `#` before anything else";
            diagnostics.push(*line.unreadable(0..line.data.len(), why, help));
        } else {
            let added = entry::parse(&line).and_then(|entry| {
                hyphens.extend(notes::hyphen(&entry, &line));
                repertoire.add(entry, &line)
            });
            match added {
                Ok(spare_comment) => remarks.add(spare_comment, line.span),
                Err(error) if error.code == Code::LimitExceeded => return (None, vec![*error]),
                Err(error) => diagnostics.push(*error),
            }
        }
        if diagnostics.len() > MOST_UNREADABLE {
            diagnostics.push(notes::given_up(&line));
            break;
        }
    }
    if has_errors(&diagnostics) {
        return (None, diagnostics);
    }

    let end = Span::new(file, text.len()..text.len());
    diagnostics.extend(header.notes);
    diagnostics.extend(hyphens.into_iter().take(MOST_UNREADABLE));
    diagnostics.extend(repertoire.repeats());
    let mut ruleset = Ruleset {
        meta: header.meta,
        members: repertoire.into_members(),
        actions: layout.actions(end),
        ..Ruleset::default()
    };
    ruleset.authoring.remarks = remarks.0;
    ruleset.normalize();
    diagnostics.extend(notes::declare_missing_references(&mut ruleset));
    diagnostics.extend(notes::rules_in_prose(&mut ruleset, lines()));
    diagnostics.extend(notes::unusable_variants(&ruleset));
    diagnostics.extend(notes::one_way_variants(&ruleset));
    (Some(ruleset), diagnostics)
}

/// The comments that stand on their own, adjacent lines joined.
#[derive(Default)]
struct Remarks(Vec<Remark>);

impl Remarks {
    fn add(&mut self, comment: Option<&str>, span: Span) {
        let Some(comment) = comment else { return };
        let text = comment.replace(char::is_control, " ");
        match self.0.last_mut() {
            Some(last) if last.span.end + 1 == span.start => {
                last.text.extend(["\n", &text]);
                last.span.end = span.end;
            }
            _ => self.0.push(Remark { text, span }),
        }
    }

    /// Keeps the comment after a fact, as in `Version 1 20130412  # April`.
    fn add_if_both(&mut self, line: &Line) {
        self.add(line.comment.filter(|_| !line.data.is_empty()), line.span);
    }
}
