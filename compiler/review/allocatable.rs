//! `allocatable`: no variant is given out under the table that the reference keeps back.

use super::causes::{self, Causes, Pair, PairFault};
use super::{Compiled, Remark};
use crate::automata::Budget;
use crate::compare::{Comparer, Grant};
use crate::engine::{Engine, Evaluation, Step};
use crate::model::standard::{ACTIVATED, ALLOCATABLE, VALID};
use crate::search::SearchResult;
use crate::unicode::spell;

pub const HOLDS: &str = "every variant that is allocatable here is so in the reference";

/// A variant that is merely `valid` is not allocatable, but nothing blocks it either. That is what
/// a catch-all action makes of every variant, if it comes too early.
fn rank(disposition: Option<&str>) -> (u8, &str) {
    match disposition {
        Some(ACTIVATED | ALLOCATABLE) => (0, ""),
        Some(VALID) => (1, ""),
        _ => (2, ""),
    }
}

pub fn check(table: Compiled, reference: Compiled, budget: &Budget) -> Vec<Remark> {
    let mut fault = FreerVariant::new(table.engine, reference.engine, budget);
    let causes = causes::of_pairs(
        &fault,
        table.engine,
        fault.comparer.representatives(),
        budget,
    );
    let mut remarks = causes.remarks(|(pair, step)| failure(table, reference, &pair, Some(step)));
    if remarks.is_empty() {
        // These are for `labels` to explain, so one is enough.
        fault.of_refused_labels = true;
        let mut causes = Causes::new(budget);
        let pair = causes.search(table.engine, || fault.shortest());
        causes.found.extend(pair);
        remarks = causes.remarks(|pair| failure(table, reference, &pair, None));
    }
    if remarks.is_empty() {
        remarks.push(
            match FreerVariant::new(reference.engine, table.engine, budget).shortest() {
                SearchResult::Witness([label, variant]) => Remark::note(format!(
                    "{HOLDS}. The table is stricter: {}",
                    contrast(table.engine, reference.engine, &label, &variant)
                ))
                .witness(&label, Some(&variant)),
                _ => Remark::pass(HOLDS),
            },
        );
    }
    remarks
}

fn failure(table: Compiled, reference: Compiled, pair: &Pair, step: Option<Step>) -> Remark {
    let [label, variant] = pair;
    let [here, there] = [table, reference].map(|side| evaluation(side.engine, label, variant));
    let action = here.and_then(|here| table.action_span(here));
    let help = match here {
        _ if !reference.engine.accepts(label) => "mend what `labels` reports".to_owned(),
        Some(here) => format!(
            "make the mapping blocked, or block its type by an earlier action; here {}",
            table.engine.reason(variant, here)
        ),
        None => String::new(),
    };
    let in_table = step.and_then(|step| table.mapping_span(step)).or(action);
    Remark::fail(
        contrast(table.engine, reference.engine, label, variant),
        help,
    )
    .witness(label, Some(variant))
    .at(
        in_table.or(table.member_span(label, 0)),
        there.and_then(|there| reference.action_span(there)),
    )
}

/// Of the most permissive derivation, if it is a variant.
fn evaluation(engine: &Engine, label: &[char], variant: &[char]) -> Option<Evaluation> {
    Some(
        engine
            .candidate(label, variant)
            .ok()??
            .iter()
            .next()?
            .verdict,
    )
}

fn contrast(table: &Engine, reference: &Engine, label: &[char], variant: &[char]) -> String {
    let [here, there] = [table, reference].map(|engine| match evaluation(engine, label, variant) {
        Some(found) => format!("is {}", engine.cascade.name(found.disposition)),
        None if engine.accepts(label) => "is no variant".to_owned(),
        None => "belongs to an invalid label".to_owned(),
    });
    let (label, variant) = (spell(label), spell(variant));
    format!("as a variant of {label}, {variant} {here} here, and {there} in the reference")
}

/// A variant that the first ruleset gives out more freely than the second.
struct FreerVariant<'e> {
    comparer: Comparer<'e>,
    granting: &'e Engine,
    of_refused_labels: bool,
}

impl<'e> FreerVariant<'e> {
    fn new(granting: &'e Engine, other: &'e Engine, budget: &Budget) -> Self {
        Self {
            comparer: Comparer::new(granting, other, budget),
            granting,
            of_refused_labels: false,
        }
    }

    fn grant(&self) -> Grant {
        Grant {
            rank,
            of_refused_labels: self.of_refused_labels,
        }
    }

    fn shortest(&self) -> SearchResult<Pair> {
        self.search(&self.comparer.representatives().steps(self.granting))
    }
}

impl PairFault for FreerVariant<'_> {
    const IS_SYMMETRIC: bool = false;

    fn search(&self, steps: &[Step]) -> SearchResult<Pair> {
        self.comparer.freer_variant(steps, self.grant())
    }

    fn shows(&self, label: &[char], variant: &[char]) -> bool {
        self.comparer.is_freer(label, variant, self.grant())
    }
}
