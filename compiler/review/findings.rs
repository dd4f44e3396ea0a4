//! A finished review, and its text for the terminal.

use std::fmt::Write;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use serde::Serialize;

use super::{Remark, ReviewVerdict};
use crate::render::{count, printable};
use crate::source::{FileId, Sources};

/// Of remarks that differ only in their code points, the terminal shows this many.
const SHOWN: usize = 5;

pub struct Review<'a> {
    /// Each check by name, with one remark or more.
    pub checks: Vec<(&'static str, Vec<Remark>)>,
    pub table: &'a Sources,
    pub reference: Option<&'a Sources>,
}

/// A line of a ruleset's source.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SourceLine {
    /// The name of the file or module.
    pub file: String,
    /// Counted from 1.
    pub line: usize,
    /// What stands there.
    #[serde(skip)]
    pub text: String,
}

/// The remarks of one check, grouped by their way forward.
pub fn kinds(remarks: &[Remark]) -> impl Iterator<Item = Vec<&Remark>> {
    let mut kinds: IndexMap<_, Vec<&Remark>, FxBuildHasher> = IndexMap::default();
    for remark in remarks {
        kinds.entry(&remark.help).or_default().push(remark);
    }
    kinds.into_values()
}

impl Review<'_> {
    /// The names of the table and the reference.
    pub fn names(&self) -> [Option<&str>; 2] {
        [Some(self.table), self.reference]
            .map(|sources| Some(&*sources?.file(FileId::default()).name))
    }

    /// The lines that a remark points at, in the table and in the reference.
    pub fn lines(&self, remark: &Remark) -> [Option<SourceLine>; 2] {
        let places = [
            Some(self.table).zip(remark.in_table),
            self.reference.zip(remark.in_reference),
        ];
        places.map(|place| {
            let (sources, span) = place?;
            let (file, line) = (sources.file(span.file), sources.position(span).line);
            let starts = file.line_starts();
            let end = starts.get(line).copied().unwrap_or(file.text.len());
            // XML may be all on one line.
            let start = match end - starts[line - 1] {
                ..400 => starts[line - 1],
                _ => file.text.floor_char_boundary(span.start as usize),
            };
            let text = String::from_iter(file.text[start..end].trim().chars().take(400));
            Some(SourceLine {
                file: file.name.clone(),
                line,
                text,
            })
        })
    }

    /// The checks whose first remark has that verdict. A failure comes before any doubt.
    fn having(&self, verdict: ReviewVerdict) -> Vec<&'static str> {
        let checks = self
            .checks
            .iter()
            .filter(|(_, remarks)| remarks[0].verdict == verdict);
        checks.map(|&(name, _)| name).collect()
    }

    pub fn fails(&self) -> bool {
        !self.having(ReviewVerdict::Fail).is_empty()
    }

    /// `2 checks fail (labels, bidi)`, and so on for each verdict but `pass`.
    pub fn summary(&self) -> Vec<String> {
        let verbs = [
            (ReviewVerdict::Fail, ["fails", "fail"]),
            (ReviewVerdict::Unknown, ["is undecided", "are undecided"]),
            (ReviewVerdict::Note, ["has notes", "have notes"]),
        ];
        let mut parts = Vec::from_iter((!self.fails()).then(|| "no check fails".to_owned()));
        for (verdict, verbs) in verbs {
            let names = self.having(verdict);
            let (checks, verb) = (
                count(names.len(), "check"),
                verbs[usize::from(names.len() > 1)],
            );
            parts.extend(
                (!names.is_empty()).then(|| format!("{checks} {verb} ({})", names.join(", "))),
            );
        }
        parts
    }

    pub fn in_words(&self) -> String {
        let mut text = String::new();
        for (check, remarks) in &self.checks {
            for kind in kinds(remarks) {
                let shown = if kind.len() > SHOWN + 1 {
                    SHOWN
                } else {
                    kind.len()
                };
                for remark in &kind[..shown] {
                    let _ = writeln!(
                        text,
                        "{check}: {}: {}",
                        remark.verdict,
                        printable(&remark.message)
                    );
                    for SourceLine {
                        file,
                        line,
                        text: source,
                    } in self.lines(remark).into_iter().flatten()
                    {
                        let _ = writeln!(
                            text,
                            "  {}:{line} | {}",
                            printable(&file),
                            printable(&source)
                        );
                    }
                }
                if shown < kind.len() {
                    let rest = kind.len() - shown;
                    let _ = writeln!(
                        text,
                        "  and {rest} more of this kind, which --format json and -o PAGE list"
                    );
                }
                if let Some(help) = &kind[0].help {
                    let _ = writeln!(text, "  help: {}", printable(help));
                }
            }
        }
        text + &self.summary().join("; ") + "\n"
    }
}
