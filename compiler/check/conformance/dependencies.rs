//! No definition refers to itself, however indirectly: RFC 7940 section 6.3.4.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Code, Diagnostic, Findings, quoted};
use crate::model::{Definition, Name, Ruleset};
use crate::source::Span;

/// The steps of a cycle that a message points at.
const STEPS_SHOWN: usize = 5;

#[derive(Clone, Copy)]
enum State<'a> {
    Waiting(&'a Definition),
    /// At this index of the path.
    Open(usize),
    Done,
}

struct Step<'a> {
    definition: &'a Definition,
    unvisited: std::vec::IntoIter<(&'a Name, Span)>,
    /// The reference that is being followed.
    via: Span,
}

/// The definitions, each after those that it uses, cycles aside. Chains may be long: no recursion.
pub fn order<'a>(ruleset: &'a Ruleset, findings: &mut Findings) -> Vec<&'a Definition> {
    let by_name = ruleset.definitions_by_name().into_iter();
    let mut states: FxHashMap<_, _> = by_name
        .map(|(name, definition)| (name, State::Waiting(definition)))
        .collect();
    let mut roots = ruleset
        .definitions
        .iter()
        .map(|definition| &definition.name);
    let mut ordered = Vec::new();
    let mut path: Vec<Step<'a>> = Vec::new();
    loop {
        let name = match path.last_mut() {
            None => match roots.next() {
                Some(root) => root,
                None => return ordered,
            },
            Some(step) => match step.unvisited.next() {
                Some((name, span)) => {
                    step.via = span;
                    name
                }
                None => {
                    states.insert(&step.definition.name, State::Done);
                    ordered.push(step.definition);
                    path.pop();
                    continue;
                }
            },
        };
        match states.get(&**name).copied() {
            Some(State::Waiting(definition)) => {
                states.insert(name, State::Open(path.len()));
                let unvisited = definition.references().into_iter();
                path.push(Step {
                    definition,
                    unvisited,
                    via: definition.span,
                });
            }
            Some(State::Open(index)) => {
                findings.push(cycle(&path[index..]));
            }
            Some(State::Done) | None => {}
        }
    }
}

fn cycle(steps: &[Step<'_>]) -> Diagnostic {
    let message = format!(
        "{} is defined in terms of itself",
        quoted(&steps[0].definition.name)
    );
    let mut diagnostic = Diagnostic::error(Code::RecursiveDefinition, steps[0].via, message)
        .help("RFC 7940 has no recursion; to repeat something, give it a count");
    for step in steps.iter().skip(1).take(STEPS_SHOWN) {
        diagnostic = diagnostic.also(
            step.via,
            format!("by way of {}", quoted(&step.definition.name)),
        );
    }
    diagnostic
}
