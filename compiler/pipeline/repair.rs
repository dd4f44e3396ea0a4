//! Makes the repairs that diagnostics offer, in memory, and checks the result.

use std::collections::BTreeMap;
use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::{Compilation, Document, Options, Overlay};
use crate::check::Settings;
use crate::diagnostic::{Diagnostic, Edit, Fix};
use crate::source::{FileId, Files, Sources, is_xml};

/// One repair can uncover another, but not for long.
const PASSES: usize = 10;

/// The text of a file before and after.
pub struct Change {
    pub old: String,
    pub new: String,
}

/// Repairs `document` and its modules, and checks the result. `None` if a repair would have made new errors.
pub fn repair(
    mut document: Document,
    files: &dyn Files,
    options: &Options,
    settings: &Settings,
) -> Option<(Compilation, BTreeMap<PathBuf, Change>)> {
    let mut overlay = Overlay::new(files);
    let mut changes: BTreeMap<PathBuf, Change> = BTreeMap::new();
    let mut earlier_damage = None;
    for pass in 0..=PASSES {
        let mut compilation = Compilation::read_document(document.clone(), &overlay, options);
        let damage = (compilation.ruleset.is_none(), compilation.errors().count());
        if earlier_damage
            .replace(damage)
            .is_some_and(|earlier| damage > earlier)
        {
            break;
        }
        compilation.check(settings);
        let findings = compilation.diagnostics.iter();
        let fixes = findings.filter_map(|found| applicable_fix(found, &compilation.sources));
        let edits = distinct_edits(fixes);
        if edits.is_empty() || pass == PASSES {
            return Some((compilation, changes));
        }
        for edits in edits.chunk_by(|left, right| left.span.file == right.span.file) {
            let id = edits[0].span.file;
            let file = compilation.sources.file(id);
            let path = file.path.clone()?;
            let new = apply(&file.text, edits)?;
            if id == FileId::default() {
                document.text.clone_from(&new);
            }
            overlay.insert(&path, new.clone());
            let old = changes
                .remove(&path)
                .map_or_else(|| file.text.to_string(), |change| change.old);
            changes.insert(path, Change { old, new });
        }
    }
    None
}

/// The repair for `diagnostic`, if it has one that touches only the user's shorthand.
pub fn applicable_fix<'a>(diagnostic: &'a Diagnostic, sources: &Sources) -> Option<&'a Fix> {
    let is_editable = |id| {
        let file = sources.file(id);
        (id == FileId::default() || file.path.is_some()) && !is_xml(&file.text)
    };
    diagnostic.fix.as_ref().filter(|fix| {
        !is_xml(&sources.file(FileId::default()).text)
            && fix.edits.iter().all(|edit| is_editable(edit.span.file))
    })
}

/// Each edit once, in the order of its place and then of its offer.
pub fn distinct_edits<'a>(fixes: impl IntoIterator<Item = &'a Fix>) -> Vec<&'a Edit> {
    let mut seen = FxHashSet::default();
    let offered = fixes.into_iter().flat_map(|fix| &fix.edits);
    let mut edits: Vec<_> = offered
        .filter(|edit| seen.insert((edit.span, &edit.text)))
        .collect();
    edits.sort_by_key(|edit| edit.span);
    edits
}

/// An edit that overlaps an earlier one waits for the next pass.
fn apply(text: &str, edits: &[&Edit]) -> Option<String> {
    let mut result = String::with_capacity(text.len());
    let mut done = 0;
    for edit in edits {
        let range = edit.span.range();
        if range.start >= done {
            result.push_str(text.get(done..range.start)?);
            result.push_str(&edit.text);
            done = range.end;
        }
    }
    Some(result + text.get(done..)?)
}
