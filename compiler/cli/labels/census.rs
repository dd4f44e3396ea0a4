//! The index labels of a list of names, and an account of those that have none.

use super::rows::beginning;
use super::{Label, Labels, List, reason_for};
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::render::count;
use crate::cli::terminal;
use crate::engine::{Engine, Scratch};
use crate::label::Unreadable;

#[derive(Default)]
struct Account {
    total: usize,
    unreadable: Skipped,
    foreign: Skipped,
    has_damage: bool,
}

/// How many labels were skipped for one cause, and which was the first.
#[derive(Default)]
struct Skipped {
    count: usize,
    first: Option<(usize, String)>,
}

impl Skipped {
    fn add(&mut self, label: &Label, reason: impl FnOnce() -> String) {
        self.count += 1;
        let describe = || format!("`{}`: {}", beginning(&label.name()), reason());
        self.first
            .get_or_insert_with(|| (label.line.unwrap_or_default(), describe()));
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
///
/// The outcome is `Done` only if no line may hide a label.
pub fn take<T: Default + Send>(
    engine: &Engine,
    mut list: List,
    visit: impl Fn(&mut T, &[char], &[char]) + Sync,
    mut gather: impl FnMut(T),
) -> CommandResult {
    list.labels.fit_to(&[engine]);
    list.show_progress();
    let name = list.labels.name.clone();
    let work = |labels: &mut Labels| {
        let (mut result, mut account, mut scratch) =
            (T::default(), Account::default(), Scratch::default());
        while let Some(label) = labels.next() {
            account.total += 1;
            match &label.code_points {
                Err(fault) => {
                    account.has_damage |= *fault == Unreadable::Damaged;
                    account.unreadable.add(&label, || fault.to_string());
                }
                Ok(own) => match engine.index_label(own, &mut scratch) {
                    Some(index) => visit(&mut result, own, index),
                    None => account.foreign.add(&label, || reason_for(engine, own)),
                },
            }
        }
        (result, account)
    };
    let mut all = Account::default();
    let outcome = list.in_parallel(work, |(result, account)| {
        gather(result);
        all.has_damage |= account.has_damage;
        all.total += account.total;
        all.unreadable.append(account.unreadable);
        all.foreign.append(account.foreign);
        Ok(())
    })?;
    all.unreadable
        .report(&name, all.total, "which cannot be read");
    all.foreign.report(
        &name,
        all.total,
        "which have no index label under this ruleset",
    );
    if all.has_damage {
        terminal::note(format!(
            "error: {name}: a line that cannot be decoded may hide a collision; mend it, or give --encoding"
        ));
        return Ok(Outcome::Refused);
    }
    Ok(outcome)
}
