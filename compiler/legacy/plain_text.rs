//! A table with one entry a line, and perhaps prose around the entries.

use super::caption::Latitude;
use super::conversion::Conversion;
use super::entry::{self, Entry};
use super::header::{self, Header};
use super::layout::{Hint, Survey};
use super::line::{self, Line};
use super::repertoire::Listing;
use super::{Layout, Reading, detect, notes, prose};
use crate::diagnostic::Diagnostic;
use crate::source::FileId;

struct Table {
    layout: Layout,
    separator: char,
    latitude: Latitude,
    /// Whether the entries have `U+`, so that a bare number is none.
    has_prefixes: bool,
}

pub fn read(text: &str, file: FileId, chosen: Option<Layout>) -> Reading {
    let lines = || line::split(text, file);
    let is_list = chosen == Some(Layout::List);
    let widest = if is_list {
        Latitude::Any
    } else {
        Latitude::Columns
    };
    let candidates = lines().filter(|line| prose::is_meant_as_entry(line, widest));
    let has_prefixes = detect::has_prefixes(candidates.map(|line| line.data));
    let is_entry = |line: &Line| {
        !(has_prefixes && detect::could_be_a_title(line.data))
            && prose::is_meant_as_entry(line, widest)
    };

    let mut body = None;
    let entries = lines()
        .filter(is_entry)
        .inspect(|line| body.get_or_insert([*line; 2])[1] = *line);
    let survey = Survey::of(entries.flat_map(|line| entry::parse(&line, Latitude::True)));
    let (guess, is_in_doubt) = survey.layout(Hint::of(lines().filter(|line| !is_entry(line))));
    let layout = chosen.unwrap_or(guess);
    let table = Table {
        layout,
        separator: survey.separator(),
        latitude: if layout == Layout::List {
            widest
        } else {
            Latitude::True
        },
        has_prefixes,
    };
    let [first, last] = body.map_or([usize::MAX; 2], |ends| ends.map(|line| line.number));
    let header = Header::read(lines(), body.map_or(u32::MAX, |[line, _]| line.span.start));

    let mut conversion = Conversion::default();
    conversion.note(
        body.filter(|_| is_in_doubt && chosen.is_none())
            .map(|[line, _]| notes::doubtful_layout(&line, layout)),
    );
    let mut mentions = Vec::new();
    let (mut follows_entry, mut follows_prose, mut has_further_columns) = (false, false, false);
    let mut rest = lines().peekable();
    while let Some(line) = rest.next() {
        let precedes_entry = |next: Option<&Line>| next.is_some_and(is_entry);
        let (was_entry, was_prose) = (follows_entry, follows_prose);
        (follows_entry, follows_prose) = (is_entry(&line), false);
        if conversion.passes_over(&line, &header) {
            continue;
        } else if follows_entry {
            match table.entry(&line) {
                Ok(entry) => {
                    if entry.has_further_columns
                        && !is_list
                        && !std::mem::replace(&mut has_further_columns, true)
                    {
                        conversion.note(Some(notes::further_columns(&line)));
                    }
                    conversion.note(notes::hyphen(&entry, &line));
                    conversion.add(table.listing(entry, &line));
                }
                Err(error) if entry::is_positional(line.data) => conversion.give_up(*error),
                Err(error) => conversion.refuse(*error),
            }
        } else if header::fact(line.data).is_some()
            && line.number < first
            && !line.data.contains("U+")
            || prose::is_ruling(line.data)
        {
            conversion.remark(Some(line.text), line.span);
        } else {
            // Hemmed in by entries, it is more likely a damaged one than a heading.
            let is_hemmed_in = line.number < last
                && was_entry
                && precedes_entry(rest.peek())
                && !line.data.ends_with(':');
            // Above entries without `U+`, a number may be one that lost its zeros.
            let is_suspect = (line.number > first
                || !has_prefixes && line.data.chars().count() > 1)
                && header::fact(line.data).is_none()
                && (is_hemmed_in || prose::could_be_a_member(line.data));
            if is_suspect {
                conversion.refuse(*table.fault(&line));
            } else {
                let is_wrapped = was_prose && !precedes_entry(rest.peek());
                let starts_as_entry =
                    !is_wrapped && prose::starts_as_entry(line.data, has_prefixes);
                mentions.extend(
                    prose::first_mention(line.data, starts_as_entry)
                        .map(|mention| (mention, starts_as_entry, line)),
                );
                conversion.prose(&line);
                follows_prose = true;
            }
        }
        if conversion.stops_at(&line) {
            mentions.clear();
            break;
        }
    }
    // Prose about a code point that has no entry may be meant as its entry.
    for (code_point, starts_as_entry, line) in mentions {
        match (conversion.repertoire.lists(code_point), starts_as_entry) {
            (true, _) => {}
            (false, true) => conversion.refuse(*table.fault(&line)),
            (false, false) => conversion.note(Some(notes::only_in_prose(code_point, &line))),
        }
        if conversion.stops_at(&line) {
            break;
        }
    }
    conversion.finish(text, file, header, layout)
}

impl Table {
    fn entry(&self, line: &Line) -> Result<Entry, Box<Diagnostic>> {
        let entry = entry::parse(line, self.latitude)?;
        self.layout.admit(&entry, self.separator, line)?;
        Ok(entry)
    }

    /// Why a line that is not meant as an entry is none.
    fn fault(&self, line: &Line) -> Box<Diagnostic> {
        let lacks_prefix = self.has_prefixes
            && detect::resembles_entry(line.data)
            && detect::could_be_a_title(line.data);
        self.entry(line)
            .err()
            .filter(|_| !lacks_prefix)
            .unwrap_or_else(|| {
                let why = "it has no `U+`, unlike the other entries";
                let help = "put `U+` before a code point, or `#` before anything else";
                line.unreadable(0..line.data.len(), why, help)
            })
    }

    fn listing(&self, entry: Entry, line: &Line) -> Listing {
        let columns = entry.columns.into_iter().enumerate();
        let variants = columns.flat_map(|(column, items)| {
            items
                .into_iter()
                .map(move |item| (item, self.layout.role(column)))
        });
        Listing {
            subject: entry.subject,
            last: entry.last,
            variants: variants.collect(),
            tags: Vec::new(),
            comment: [&entry.caption, line.comment.unwrap_or_default()].join(" "),
            span: line.span,
        }
    }
}
