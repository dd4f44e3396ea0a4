//! Every reason for which one ruleset refuses labels that another accepts.
//!
//! Once a reason is found, the refusing ruleset is relaxed so as to lose it, and searched again.

use rustc_hash::FxHashSet;

use super::Compiled;
use super::causes::{Causes, framed};
use crate::automata::Budget;
use crate::compare::Comparer;
use crate::engine::{Cause, Engine};
use crate::limits;
use crate::model::{Condition, Member, Quantifier, Ruleset, Text, Trigger, standard};
use crate::search::{
    Detail, Machine, Move, PrefixEvaluator, Representatives, RuleAssumptions, Search, Side, Subject,
};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Reason {
    /// The code point is outside the repertoire.
    Absent(char),
    /// It is there only within sequences.
    Stranded(char),
    Context(Text, Condition),
    /// By its place in the cascade.
    Action(usize),
}

pub struct Refusal {
    /// A shortest label that is refused for this reason, once the earlier ones are set aside.
    pub label: Vec<char>,
    /// Where in the label the reason lies.
    pub at: usize,
    pub reason: Reason,
    pub words: String,
}

/// The code points of members that are not out of repertoire, ascending.
pub fn code_points(ruleset: &Ruleset) -> Vec<char> {
    let members = ruleset.members.iter();
    let inside = members.filter(|member| !member.is_out_of_repertoire());
    sorted(inside.flat_map(|member| member.text.iter().copied()))
}

/// Those of all members, since a ruleset may fail to keep the others out of its labels.
pub fn all_code_points(engine: &Engine) -> Vec<char> {
    sorted(engine.entries.iter().flat_map(|entry| &entry.text).copied())
}

fn sorted(code_points: impl Iterator<Item = char>) -> Vec<char> {
    let mut all = Vec::from_iter(code_points);
    all.sort_unstable();
    all.dedup();
    all
}

pub fn refusals(accepting: &Engine, refusing: Compiled, budget: &Budget) -> Causes<Refusal> {
    let repertoire = code_points(refusing.ruleset);
    let mut causes = holding(
        accepting,
        |code_point| repertoire.binary_search(&code_point).is_err(),
        budget,
    );
    // A ruleset may list a code point as out of repertoire, and still let it through.
    causes
        .found
        .retain(|found| !refusing.engine.accepts(&found.label));
    let absent: FxHashSet<char> = (causes.found.iter())
        .map(|found| found.label[found.at])
        .collect();

    let (mut relaxed, mut relaxed_engine) = (None, None);
    let mut seen = FxHashSet::default();
    loop {
        let engine = relaxed_engine.as_ref().unwrap_or(refusing.engine);
        let search = || {
            let comparer = Comparer::new(accepting, engine, budget);
            comparer
                .without(|letter| absent.contains(&letter))
                .lost_label()
        };
        let Some(difference) = causes.search(engine, search) else {
            return causes;
        };
        let relaxed = relaxed.get_or_insert_with(|| refusing.ruleset.clone());
        let before = seen.len();
        for label in alike(accepting, engine, difference.label) {
            if label.iter().any(|letter| absent.contains(letter)) {
                continue;
            }
            if let Some(refusal) = refusal(engine, label)
                && seen.insert(refusal.reason.clone())
            {
                relax(relaxed, &refusal.reason);
                // Relaxing a sequence can itself make the longest match go astray.
                if !refusing.engine.accepts(&refusal.label) {
                    causes.found.push(refusal);
                }
            }
        }
        match Engine::compile(relaxed, refusing.version) {
            Ok(engine) if seen.len() > before => relaxed_engine = Some(engine),
            _ => causes.give_up(),
        }
    }
}

/// `label`, then the accepted labels that have another member where it is refused.
fn alike(accepting: &Engine, refusing: &Engine, label: Vec<char>) -> Vec<Vec<char>> {
    let mut labels = vec![label.clone()];
    if let Cause::Context { at, .. } | Cause::Stranded { at } = refusing.verdict(&label).cause {
        let singles = accepting
            .entries
            .iter()
            .filter(|entry| entry.text.len() == 1);
        let others = singles.map(|entry| framed(&label, at..at + 1, &entry.text));
        labels.extend(others.filter(|other| accepting.accepts(other)));
    }
    labels
}

fn refusal(engine: &Engine, label: Vec<char>) -> Option<Refusal> {
    let evaluation = Some(engine.verdict(&label)).filter(|&found| !engine.is_valid(found))?;
    let (at, reason) = match evaluation.cause {
        Cause::Empty => return None,
        Cause::Foreign { at } | Cause::Stranded { at } => (at, Reason::Stranded(label[at])),
        Cause::Context { at, member, check } => {
            let condition = Condition {
                rule: engine.rule_name(check).into(),
                negated: check.negated,
            };
            (
                at,
                Reason::Context(engine.entry(member).text.clone(), condition),
            )
        }
        Cause::Action(number) => (0, Reason::Action(number)),
    };
    Some(Refusal {
        words: engine.reason(&label, evaluation),
        label,
        at,
        reason,
    })
}

fn relax(ruleset: &mut Ruleset, reason: &Reason) {
    let members = &mut ruleset.members;
    let place = |text: &[char]| members.partition_point(|member| member.text[..] < *text);
    match *reason {
        Reason::Absent(code_point) | Reason::Stranded(code_point) => {
            let text = Text::from_slice(&[code_point]);
            let place = place(&text);
            members.insert(
                place,
                Member {
                    text,
                    ..Member::default()
                },
            );
        }
        Reason::Context(ref text, ref condition) => {
            let place = place(text);
            members[place].contexts.retain(|other| other != condition);
        }
        // It keeps its number, with a trigger that nothing sets off.
        Reason::Action(number) if number < ruleset.actions.len() => {
            ruleset.actions[number].trigger = Some(Trigger {
                quantifier: Quantifier::Any,
                types: Vec::new(),
            });
        }
        Reason::Action(_) => {
            for mapping in members.iter_mut().flat_map(|member| &mut member.mappings) {
                mapping.kind.take_if(|kind| &**kind == standard::INVALID);
            }
        }
    }
}

/// For each `wanted` code point that a valid label can hold, a shortest such label.
pub fn holding(engine: &Engine, wanted: impl Fn(char) -> bool, budget: &Budget) -> Causes<Refusal> {
    let mut pending = all_code_points(engine);
    pending.retain(|&code_point| wanted(code_point));
    let representatives = std::cell::LazyCell::new(|| Representatives::new(&[engine]));
    let mut causes = Causes::new(budget);
    while !pending.is_empty() {
        let is_pending = |letter| pending.binary_search(&letter).is_ok();
        let letters = representatives.letters_by(is_pending);
        let marks: Vec<bool> = letters.iter().map(|&letter| is_pending(letter)).collect();
        let work = budget.work(limits::PROOF_WORK);
        let search = || {
            Search::new(&[engine], &work).run(
                |abstraction| Holding {
                    evaluator: PrefixEvaluator::new(abstraction, 0, Detail::Validity),
                    letters: &letters,
                    marks: &marks,
                },
                |candidate| {
                    let at = candidate
                        .label
                        .iter()
                        .position(|&letter| is_pending(letter))?;
                    (engine.accepts(&candidate.label)).then(|| (candidate.label.clone(), at))
                },
            )
        };
        let Some((frame, at)) = causes.search(engine, search) else {
            break;
        };
        pending.retain(|&code_point| {
            let label = framed(&frame, at..at + 1, &[code_point]);
            let is_held = engine.accepts(&label);
            causes.found.extend(is_held.then(|| Refusal {
                label,
                at,
                reason: Reason::Absent(code_point),
                words: String::new(),
            }));
            !is_held
        });
    }
    causes
}

/// Reads valid labels, noting whether they hold a marked letter.
struct Holding<'e> {
    evaluator: PrefixEvaluator<'e>,
    letters: &'e [char],
    marks: &'e [bool],
}

impl Machine for Holding<'_> {
    type State = (Side, bool);

    fn moves(&self) -> Vec<Move> {
        Move::letters(self.letters)
    }

    fn follow(&mut self, (side, holds): Self::State, number: usize, next: &mut Vec<Self::State>) {
        let side = self.evaluator.read_label(side, &[self.letters[number]]);
        next.extend(side.map(|side| (side, holds || self.marks[number])));
    }

    fn may_be_witness(&self, (side, holds): Self::State, assumed: &mut RuleAssumptions) -> bool {
        holds && (self.evaluator.disposition(side, Subject::Label, assumed)).is_some()
    }
}
