//! Puts statements on the page: wraps lists, and moves the annotations that neighbours share to `with` blocks.

use std::fmt;
use std::hash::Hash;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::model::{Name, Names, Notes};
use crate::shorthand::format::INDENT;
use crate::shorthand::words;

/// Lists are wrapped to this many characters, before they are indented.
pub const WIDTH: usize = 88;
/// A longer list becomes several statements, so that its annotations are never far away.
pub const LINES_IN_A_STATEMENT: usize = 40;
/// Fewer lines than this are not worth a block.
const LINES_IN_A_BLOCK: usize = 4;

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
    /// Whether it is a variant set, with the other lines of its entry as its block.
    pub opens_block: bool,
    /// What a `with` block around it would make no difference to.
    pub ignores: Option<Shared>,
}

/// Statements that stay together.
pub type Entry = Vec<Line>;

impl Line {
    pub fn commented(code: String, comment: Option<&str>) -> Self {
        let mut line = Self::new(code, &Notes::default());
        line.notes.comment = comment.map(Into::into);
        line
    }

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
        out.write_str(&self.code)?;
        out.write_str(&words::listing("tag", &self.tags))?;
        out.write_str(&words::listing("ref", &self.notes.refs))?;
        let brace = if self.opens_block { " {" } else { "" };
        match self.notes.comment.as_deref() {
            Some(text) if self.aside.is_none() && words::fits_after_hashes(text) => {
                write!(out, "{brace}  ## {text}")?
            }
            Some(text) => write!(out, "{}{brace}", words::comment(text))?,
            None => out.write_str(brace)?,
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
pub fn group_by<T, K: Eq + Hash>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<(K, Vec<T>)> {
    let mut groups = IndexMap::<K, Vec<T>, FxBuildHasher>::default();
    for item in items {
        groups.entry(key(&item)).or_default().push(item);
    }
    groups.into_iter().collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shared {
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

    /// The names that every line of `entry` has. `None` if it makes no difference to any.
    fn among(self, entry: &Entry) -> Option<Names> {
        let lines = entry.iter().filter(|line| line.ignores != Some(self));
        let each = lines.map(|line| match self {
            Self::Tags => line.tags.clone(),
            Self::References => line.notes.refs.clone(),
        });
        each.reduce(|common, listed| keep(&common, &listed, true))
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
        self.indented(inside);
        self.gap();
    }

    /// The inside of a block, and its closing brace.
    fn indented(&mut self, inside: impl FnOnce(&mut Self)) {
        (self.depth, self.is_at_block_start) = (self.depth + 1, true);
        inside(self);
        (self.depth, self.wants_gap) = (self.depth - 1, false);
        self.text("}");
    }

    pub fn entries(&mut self, entries: Vec<Entry>) {
        self.grouped(entries, &[Shared::Tags, Shared::References]);
    }

    fn grouped(&mut self, entries: Vec<Entry>, levels: &[Shared]) {
        let Some((&shared, deeper)) = levels.split_first() else {
            return entries.iter().for_each(|entry| self.entry(entry));
        };
        let mut runs: Vec<(Names, Vec<Entry>)> = Vec::new();
        for entry in entries {
            match (shared.among(&entry), runs.last_mut()) {
                (None, Some((_, run))) => run.push(entry),
                (Some(names), Some((same, run))) if names == *same => run.push(entry),
                (names, _) => runs.push((names.unwrap_or_default(), vec![entry])),
            }
        }
        let mut loose = Vec::new();
        for (names, mut run) in runs {
            let lines = run
                .iter()
                .flatten()
                .filter(|line| line.ignores != Some(shared));
            if names.is_empty() || lines.count() < LINES_IN_A_BLOCK {
                loose.append(&mut run);
                continue;
            }
            self.grouped(std::mem::take(&mut loose), deeper);
            run.iter_mut()
                .flatten()
                .for_each(|line| shared.remove(&names, line));
            let head = format!("with{}", words::listing(shared.key(), &names));
            self.block(&head, |page| page.grouped(run, deeper));
        }
        self.grouped(loose, deeper);
    }

    fn entry(&mut self, entry: &Entry) {
        match &entry[..] {
            [set, block @ ..] if set.opens_block => {
                self.line(set);
                self.indented(|page| block.iter().for_each(|line| page.line(line)));
            }
            lines => lines.iter().for_each(|line| self.line(line)),
        }
    }

    pub fn finish(self) -> String {
        self.written
    }
}
