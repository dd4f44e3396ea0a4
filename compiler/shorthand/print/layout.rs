//! Puts statements on the page: wraps lists, and moves shared annotations to `with` blocks.

use std::fmt;
use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{Name, Names, Notes};
use crate::shorthand::format::INDENT;
use crate::shorthand::words;

/// Lists are wrapped to this many characters, before they are indented.
pub const WIDTH: usize = 88;
/// A longer list becomes several statements, so that its annotations are never far away.
pub const LINES_IN_A_STATEMENT: usize = 40;
/// Fewer lines than this are not worth a block.
const LINES_IN_A_BLOCK: usize = 3;

/// One statement.
#[derive(Default)]
pub struct Line {
    /// For the lines above it.
    pub remarks: Vec<String>,
    /// With a line feed and an indent where it is wrapped.
    pub code: String,
    pub tags: Names,
    pub notes: Notes,
    /// A remark for its end.
    pub aside: Option<String>,
}

/// Statements that stay together.
pub type Entry = Vec<Line>;

impl Line {
    pub fn new(code: String, notes: &Notes) -> Self {
        Self {
            code,
            notes: notes.clone(),
            ..Self::default()
        }
    }
}

impl fmt::Display for Line {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "{}{}{}",
            self.code,
            words::listing("tag", &self.tags),
            words::listing("ref", &self.notes.refs)
        )?;
        match self.notes.comment.as_deref() {
            Some(text) if self.aside.is_none() && words::fits_after_hashes(text) => {
                write!(out, "  ## {text}")?
            }
            Some(text) => out.write_str(&words::comment(text))?,
            None => {}
        }
        self.aside
            .iter()
            .try_for_each(|aside| write!(out, "  # {aside}"))
    }
}

/// Joins `pieces` by `separator` and a space, into lines of which all but the last end with it.
pub fn fill(pieces: impl IntoIterator<Item = String>, separator: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut room = 0;
    for piece in pieces {
        // East Asian characters are twice as wide.
        let width = piece
            .chars()
            .map(|character| if character >= '\u{2E80}' { 2 } else { 1 })
            .sum::<usize>()
            + separator.len()
            + 1;
        if let Some(line) = lines.last_mut() {
            line.push_str(separator);
            if width <= room {
                line.extend([" ", &piece]);
                room -= width;
                continue;
            }
        }
        lines.push(piece);
        room = WIDTH.saturating_sub(width);
    }
    lines
}

pub fn wrapped(lines: &[String]) -> String {
    lines.join(&format!("\n{INDENT}"))
}

/// Gathers the items that have equal keys. Groups are in the order of their first items.
pub fn group_by<T, K: Clone + Eq + Hash>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<(K, Vec<T>)> {
    let mut places = FxHashMap::default();
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for item in items {
        let place = *places.entry(key(&item)).or_insert_with_key(|key| {
            groups.push((key.clone(), Vec::new()));
            groups.len() - 1
        });
        groups[place].1.push(item);
    }
    groups
}

#[derive(Clone, Copy)]
enum Shared {
    Tags,
    References,
}

impl Shared {
    fn key(self) -> &'static str {
        match self {
            Self::Tags => "tag",
            Self::References => "ref",
        }
    }

    /// The names that every line of `entry` has.
    fn among(self, entry: &Entry) -> Names {
        let mut each = entry.iter().map(|line| match self {
            Self::Tags => &line.tags,
            Self::References => &line.notes.refs,
        });
        let first = each.next().cloned().unwrap_or_default();
        each.fold(first, |common, listed| {
            if common == *listed {
                common
            } else {
                keep(&common, listed, true)
            }
        })
    }

    fn remove(self, names: &Names, line: &mut Line) {
        let listed = match self {
            Self::Tags => &mut line.tags,
            Self::References => &mut line.notes.refs,
        };
        *listed = keep(listed, names, false);
    }
}

/// Those of `names` that are, or are not, among `others`.
fn keep(names: &Names, others: &Names, among: bool) -> Names {
    let others: FxHashSet<&Name> = others.iter().collect();
    names
        .iter()
        .filter(|name| others.contains(name) == among)
        .cloned()
        .collect()
}

#[derive(Default)]
pub struct Page {
    written: String,
    depth: usize,
    wants_gap: bool,
    is_at_block_start: bool,
}

impl Page {
    /// Leaves a blank line, if anything comes before and after.
    pub fn gap(&mut self) {
        self.wants_gap = !self.written.is_empty() && !self.is_at_block_start;
    }

    /// Writes `text` as it is, with only its first line indented.
    pub fn text(&mut self, text: &str) {
        if std::mem::take(&mut self.wants_gap) {
            self.written.push('\n');
        }
        self.is_at_block_start = false;
        self.written
            .extend(std::iter::repeat_n(INDENT, self.depth).chain([text, "\n"]));
    }

    pub fn remarks(&mut self, remarks: &[String]) {
        for line in remarks.iter().flat_map(|remark| remark.lines()) {
            let visible: String = line
                .chars()
                .map(|seen| if words::is_visible(seen) { seen } else { ' ' })
                .collect();
            self.text(format!("# {}", visible.trim()).trim_end());
        }
    }

    pub fn line(&mut self, line: &Line) {
        self.remarks(&line.remarks);
        line.to_string().split('\n').for_each(|row| self.text(row));
    }

    pub fn block(&mut self, head: &str, inside: impl FnOnce(&mut Self)) {
        self.gap();
        self.text(&format!("{head} {{"));
        (self.depth, self.is_at_block_start) = (self.depth + 1, true);
        inside(self);
        (self.depth, self.wants_gap) = (self.depth - 1, false);
        self.text("}");
        self.gap();
    }

    pub fn entries(&mut self, entries: Vec<Entry>) {
        self.grouped(entries, &[Shared::Tags, Shared::References]);
    }

    fn grouped(&mut self, entries: Vec<Entry>, levels: &[Shared]) {
        let Some((&shared, deeper)) = levels.split_first() else {
            return entries.iter().for_each(|entry| self.entry(entry));
        };
        let mut groups = group_by(entries.into_iter().enumerate(), |(_, entry)| {
            shared.among(entry)
        });
        let is_too_small = |(names, entries): &mut (Names, Vec<(usize, Entry)>)| {
            let rows = entries
                .iter()
                .flat_map(|(_, entry)| entry)
                .flat_map(|line| line.code.lines());
            names.is_empty() || rows.take(LINES_IN_A_BLOCK).count() < LINES_IN_A_BLOCK
        };
        let mut loose: Vec<_> = groups
            .extract_if(.., is_too_small)
            .flat_map(|(_, entries)| entries)
            .collect();
        for (names, entries) in groups {
            let mut entries: Vec<Entry> = entries.into_iter().map(|(_, entry)| entry).collect();
            entries
                .iter_mut()
                .flatten()
                .for_each(|line| shared.remove(&names, line));
            self.block(
                &format!("with{}", words::listing(shared.key(), &names)),
                |page| page.grouped(entries, deeper),
            );
        }
        loose.sort_by_key(|&(place, _)| place);
        self.grouped(loose.into_iter().map(|(_, entry)| entry).collect(), deeper);
    }

    fn entry(&mut self, entry: &Entry) {
        let stands_apart = entry.len() > 2;
        if stands_apart {
            self.gap();
        }
        entry.iter().for_each(|line| self.line(line));
        if stands_apart {
            self.gap();
        }
    }

    pub fn finish(self) -> String {
        self.written
    }
}
