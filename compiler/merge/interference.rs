//! Rules of one element that, once merged, refuse the labels of another.

use std::collections::BTreeMap;

use super::actions::SharedAction;
use super::element::Element;
use crate::automata::{Alphabet, Dfa, Exhausted, Symbol, Work, compile_rules, shortest_word};
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::Ruleset;
use crate::unicode::{Version, describe};

/// An action that makes a label invalid by a rule alone.
struct Refusal<'a> {
    shared: &'a SharedAction,
    rule: &'a Dfa,
}

/// One member for each way that the rules can see a member of an element.
type Pieces<'a> = BTreeMap<Vec<Symbol>, &'a [char]>;

pub fn find(
    common: &Ruleset,
    cascade: &[SharedAction],
    elements: &[Element],
    version: Option<Version>,
) -> Result<Vec<Diagnostic>, Box<Diagnostic>> {
    let definitions = common.definitions_by_name();
    let refusing = cascade.iter().filter_map(|shared| {
        let action = &shared.action;
        let rule = *definitions.get(&*action.condition.as_ref()?.rule)?;
        (action.is_invalid() && action.trigger.is_none()).then_some((shared, rule))
    });
    let (actions, rules): (Vec<_>, Vec<_>) = refusing.unzip();
    let mut conflicts: Vec<_> = refusal_of_the_rest(cascade, elements).into_iter().collect();
    let is_in_all = |shared: &&SharedAction| shared.owners.len() == elements.len();
    if actions.iter().all(is_in_all) {
        return Ok(conflicts);
    }

    let (alphabet, dfas) =
        compile_rules(common, version, &rules, &Work::new(limits::COMPILE_WORK))?;
    let refusals: Vec<_> = (actions.into_iter().zip(&dfas))
        .map(|(shared, rule)| Refusal { shared, rule })
        .collect();
    let pieces: Vec<_> = elements
        .iter()
        .map(|element| pieces(element, &alphabet))
        .collect();
    let (work, refinement) = (Work::new(limits::PROOF_WORK), Work::new(limits::PROOF_WORK));
    for refusal in &refusals {
        let others = (0..elements.len()).filter(|index| !refusal.shared.owners.contains(index));
        let hit = others.filter_map(|index| {
            // Most rules cannot fire on another script at all, which is far quicker to see.
            let candidate = search(refusal, &[], &pieces[index], &work).ok()??;
            let existing: Vec<_> = refusals
                .iter()
                .filter(|other| other.shared.owners.contains(&index))
                .collect();
            let label = search(refusal, &existing, &pieces[index], &refinement);
            Some((&elements[index], label.unwrap_or(Some(candidate))?))
        });
        conflicts.extend(conflict(refusal, &hit.collect::<Vec<_>>()));
        if work.is_spent() {
            let message = "the rules are too complex to be checked against the other elements";
            let warning =
                Diagnostic::warning(Code::MergeConflict, refusal.shared.action.span, message);
            conflicts.push(
                warning
                    .help("check this action and those after it with `lgrc diff ELEMENT COMMON`"),
            );
            break;
        }
    }
    Ok(conflicts)
}

fn pieces<'a>(element: &'a Element, alphabet: &Alphabet) -> Pieces<'a> {
    let mut pieces = Pieces::new();
    for member in element.repertoire() {
        let symbols = member.text.iter().map(|&part| alphabet.symbol(part));
        pieces.entry(symbols.collect()).or_insert(&member.text);
    }
    pieces
}

/// A label made of `pieces` for which `refusal` fires and none of `others` does.
fn search(
    refusal: &Refusal,
    others: &[&Refusal],
    pieces: &Pieces,
    work: &Work,
) -> Result<Option<Vec<char>>, Exhausted> {
    let is_negated = |refusal: &Refusal| {
        refusal
            .shared
            .action
            .condition
            .iter()
            .any(|rule| rule.negated)
    };
    let mut rules = vec![(refusal.rule, !is_negated(refusal))];
    rules.extend(others.iter().map(|other| (other.rule, is_negated(other))));
    let symbols: Vec<_> = pieces.keys().cloned().collect();
    let word = shortest_word(&rules, &symbols, &symbols, work)?;
    Ok(word.map(|word| word.iter().flat_map(|&key| pieces[key]).copied().collect()))
}

fn conflict(refusal: &Refusal, hit: &[(&Element, Vec<char>)]) -> Option<Diagnostic> {
    let (element, label) = hit.first()?;
    let prefixes: Vec<_> = hit
        .iter()
        .map(|(element, _)| element.prefix.as_str())
        .collect();
    let message = format!(
        "this action can also refuse labels of {}",
        prefixes.join(", ")
    );
    let example = format!(
        "it fires for {}, a label of {} unless a context rules it out",
        describe(label),
        element.prefix
    );
    Some(refusal_of_others(refusal.shared, message).here(example))
}

fn refusal_of_the_rest(cascade: &[SharedAction], elements: &[Element]) -> Option<Diagnostic> {
    let last = cascade
        .last()
        .filter(|last| last.action.is_catch_all() && last.action.is_invalid())?;
    let other = &elements[(0..elements.len()).find(|index| !last.owners.contains(index))?];
    let message = format!(
        "this action also refuses the remaining labels of {}",
        other.prefix
    );
    Some(refusal_of_others(last, message))
}

fn refusal_of_others(shared: &SharedAction, message: String) -> Diagnostic {
    Diagnostic::warning(Code::MergeConflict, shared.action.span, message)
        .help("a label that the Common LGR refuses has no index label, and cannot be checked for collisions")
        .help("restate the action with a rule that needs a code point of its own element")
}
