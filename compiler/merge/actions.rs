//! One cascade that keeps the order of each element's actions.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::element::{Element, absorb};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::standard::BLOCKED;
use crate::model::{Action, Notes, Quantifier, Trigger};

pub struct SharedAction {
    pub action: Action,
    /// The indexes of the elements that have it.
    pub owners: Vec<usize>,
}

/// An element's actions, each with the number of the shared action that it has become.
type Steps<'a> = Vec<(usize, &'a Action)>;

pub fn merge(elements: &[Element], diagnostics: &mut Vec<Diagnostic>) -> Vec<SharedAction> {
    let (shared, cascades) = coalesce(elements);
    let positions = order(&shared, &cascades);
    for (element, steps) in elements.iter().zip(&cascades) {
        diagnostics.extend(order_conflict(element, steps, &positions));
    }
    let mut numbered: Vec<_> = positions.into_iter().zip(shared).collect();
    numbered.sort_by_key(|&(position, _)| position);
    let mut merged: Vec<_> = numbered.into_iter().map(|(_, shared)| shared).collect();
    keep_one_catch_all(&mut merged, diagnostics);
    block_all_variants(&mut merged);
    merged
}

fn coalesce(elements: &[Element]) -> (Vec<SharedAction>, Vec<Steps<'_>>) {
    let mut shared: Vec<SharedAction> = Vec::new();
    let mut numbers = FxHashMap::default();
    let mut cascades = Vec::new();
    for (owner, element) in elements.iter().enumerate() {
        let mut steps = Steps::new();
        for action in &element.ruleset.actions {
            let trigger = (action.trigger.as_ref()).map(|trigger| {
                (
                    trigger.quantifier,
                    trigger.types.iter().collect::<BTreeSet<_>>(),
                )
            });
            let key = (&action.disposition, &action.condition, trigger);
            let number = *numbers.entry(key).or_insert(shared.len());
            if number == shared.len() {
                shared.push(SharedAction {
                    action: action.clone(),
                    owners: Vec::new(),
                });
            }
            // A repeated action never fires, and neither does any after a catch-all.
            if shared[number].owners.last() != Some(&owner) {
                absorb(&mut shared[number].action.notes, &action.notes);
                shared[number].owners.push(owner);
                steps.push((number, action));
            }
            if action.is_catch_all() {
                break;
            }
        }
        cascades.push(steps);
    }
    (shared, cascades)
}

/// The position of each action. Where the elements leave a choice, refusals come first.
fn order(shared: &[SharedAction], cascades: &[Steps]) -> Vec<usize> {
    let priority = |number: usize| {
        let action = &shared[number].action;
        let blocks = blocks_variants(action);
        (action.is_catch_all(), !action.is_invalid(), !blocks, number)
    };
    let mut successors = vec![Vec::new(); shared.len()];
    let mut waiting_for = vec![0; shared.len()];
    for pair in cascades.iter().flat_map(|steps| steps.windows(2)) {
        successors[pair[0].0].push(pair[1].0);
        waiting_for[pair[1].0] += 1;
    }
    let mut unplaced: BTreeSet<_> = (0..shared.len()).map(priority).collect();
    let mut ready = unplaced.clone();
    ready.retain(|&(.., number)| waiting_for[number] == 0);
    let mut positions = vec![0; shared.len()];
    loop {
        // If only catch-alls are ready while other actions wait, two elements disagree on the order.
        let ordinary = ready.first().filter(|(is_catch_all, ..)| !is_catch_all);
        let Some(&next @ (.., number)) = ordinary.or(unplaced.first()) else {
            return positions;
        };
        positions[number] = shared.len() - unplaced.len();
        ready.remove(&next);
        unplaced.remove(&next);
        for &successor in &successors[number] {
            waiting_for[successor] -= 1;
            if waiting_for[successor] == 0 && unplaced.contains(&priority(successor)) {
                ready.insert(priority(successor));
            }
        }
    }
}

/// Actions with one disposition may change places freely; others may not.
fn order_conflict(element: &Element, steps: &Steps, positions: &[usize]) -> Option<Diagnostic> {
    let position = |&&(number, _): &&(usize, &Action)| positions[number];
    let runs: Vec<_> = steps
        .chunk_by(|(_, one), (_, next)| one.disposition == next.disposition)
        .collect();
    runs.windows(2).find_map(|pair| {
        let earlier = pair[0].iter().max_by_key(position)?;
        let later = pair[1].iter().min_by_key(position)?;
        (position(&later) < position(&earlier)).then(|| {
            let message = format!(
                "the order of the actions of {} cannot be kept",
                element.prefix
            );
            Diagnostic::warning(Code::MergeConflict, later.1.span, message)
                .here("the Common LGR puts this first, as the order in other elements demands")
                .also(
                    earlier.1.span,
                    format!("{} puts this first", element.prefix),
                )
                .help("give the actions that the elements share the same order in each")
        })
    })
}

fn keep_one_catch_all(merged: &mut Vec<SharedAction>, diagnostics: &mut Vec<Diagnostic>) {
    let first = merged.partition_point(|shared| !shared.action.is_catch_all());
    let mut catch_alls = merged.split_off(first);
    // The mildest is kept, so that every label of every element has an index label.
    catch_alls.sort_by_key(|shared| {
        (
            shared.action.is_invalid(),
            &*shared.action.disposition == BLOCKED,
        )
    });
    let mut catch_alls = catch_alls.into_iter();
    let Some(kept) = catch_alls.next() else {
        return;
    };
    for SharedAction { action, .. } in catch_alls {
        let message = "the elements give different dispositions to the labels that remain";
        let conflict = Diagnostic::warning(Code::MergeConflict, action.span, message)
            .here(format!("this says `{}`", action.disposition))
            .also(
                kept.action.span,
                format!(
                    "the Common LGR says `{}`, as this does",
                    kept.action.disposition
                ),
            )
            .help("end every element with the same action");
        diagnostics.push(conflict);
    }
    merged.push(kept);
}

/// Elements whose own actions never name the type `blocked` could otherwise allocate by it.
fn block_all_variants(merged: &mut Vec<SharedAction>) {
    let blocks = |shared: &SharedAction| blocks_variants(&shared.action);
    let first_to_accept = merged.iter().position(|shared| !shared.action.is_invalid());
    if let Some(position) = first_to_accept.filter(|_| !merged.iter().any(blocks)) {
        let action = Action {
            disposition: BLOCKED.into(),
            condition: None,
            trigger: Some(Trigger {
                quantifier: Quantifier::Any,
                types: vec![BLOCKED.into()],
            }),
            notes: Notes::default(),
            span: merged[position].action.span,
        };
        merged.insert(
            position,
            SharedAction {
                action,
                owners: Vec::new(),
            },
        );
    }
}

fn blocks_variants(action: &Action) -> bool {
    action.has_trigger((Quantifier::Any, BLOCKED))
}
