//! The index labels of a list of names, and an account of those that have none.

use super::remarks::beginning;
use super::rows::string;
use super::{Folding, List};
use crate::cli::outcome::CommandResult;
use crate::cli::render::count;
use crate::cli::terminal;
use crate::engine::{Engine, Scratch};

/// How many labels were skipped for one cause, and which was the first.
#[derive(Default)]
struct Skipped {
    count: usize,
    first: Option<(usize, String)>,
}

impl Skipped {
    fn add(&mut self, line: Option<usize>, input: &str, reason: impl FnOnce() -> String) {
        self.count += 1;
        let describe = || format!("`{}`: {}", beginning(input), reason());
        self.first
            .get_or_insert_with(|| (line.unwrap_or_default(), describe()));
    }

    fn append(&mut self, later: Self) {
        self.count += later.count;
        self.first = self.first.take().or(later.first);
    }

    fn report(&self, list_name: &str, total: usize, cause: &str) {
        if let Some((line, first)) = &self.first {
            let (skipped, total) = (self.count, count(total, "label"));
            terminal::note(format!(
                "note: {list_name}: skipped {skipped} of {total}, {cause}"
            ));
            terminal::note(format!("  = the first, on line {line}, is {first}"));
        }
    }
}

/// Calls `visit` on all cores with each label and its index label, and `gather` in order with what
/// each batch came to. A label counts even if the ruleset would now refuse it: it is still taken.
pub fn take<T: Default + Send>(
    engine: &Engine,
    mut list: List,
    visit: impl Fn(&mut T, &[char], &[char]) + Sync,
    mut gather: impl FnMut(T),
) -> CommandResult {
    // The DNS ignores the case of ASCII letters. A ruleset that has capitals means them, though.
    let mut repertoire = engine.entries.iter().flat_map(|entry| &entry.text);
    if !repertoire.any(char::is_ascii_uppercase) {
        list.folding = list.folding.max(Folding::AsciiCase);
    }
    list.show_progress();
    let name = list.name.clone();
    let (mut total, mut unreadable, mut foreign) = (0, Skipped::default(), Skipped::default());
    let outcome = list.in_parallel(
        |labels| {
            let (mut result, mut scratch) = (T::default(), Scratch::default());
            let (mut total, mut unreadable, mut foreign) =
                (0, Skipped::default(), Skipped::default());
            while let Some(label) = labels.next() {
                total += 1;
                match label.code_points {
                    Err(fault) => unreadable.add(label.line, label.input, || fault.to_string()),
                    Ok(own) => match engine.index_label(own, &mut scratch) {
                        Some(index) => visit(&mut result, own, index),
                        None => {
                            foreign.add(label.line, &string(own), || super::reason_for(engine, own))
                        }
                    },
                }
            }
            (result, total, unreadable, foreign)
        },
        |batch| {
            gather(batch.0);
            total += batch.1;
            unreadable.append(batch.2);
            foreign.append(batch.3);
            Ok(())
        },
    )?;
    if total == 0 {
        terminal::note(format!("note: {name} has no labels"));
    }
    unreadable.report(&name, total, "which cannot be read");
    foreign.report(&name, total, "which have no index label under this ruleset");
    Ok(outcome)
}
