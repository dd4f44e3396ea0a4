//! A label can start with a combining mark: Root Zone LGR overview, section 2.1.
//! Rules are judged by what they match, over all of Unicode, so their names and spelling are free.

use rustc_hash::FxHashSet;

use crate::automata::{Work, compile_rules, shortest_word};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::{Action, Body, ClassKind, Definition, Matcher, MatcherKind};
use crate::unicode::{describe, property_set};

const MARKS: [&str; 2] = ["gc:Mn", "gc:Mc"];

pub fn check(subject: &Subject) {
    let actions = &subject.ruleset.actions;
    let (refusals, later) = actions.split_at(
        actions
            .iter()
            .take_while(|action| action.is_invalid())
            .count(),
    );
    if refusals.iter().any(|action| action.is_catch_all()) || !subject.can_follow_references() {
        return;
    }
    let Some(mark) = unrefused_mark(subject, refusals) else {
        return;
    };
    let later_refusals: Vec<Action> = later
        .iter()
        .filter(|action| action.is_invalid())
        .cloned()
        .collect();
    let is_late = unrefused_mark(subject, &[refusals, &later_refusals].concat()).is_none();
    let attempt = rules_of(subject, actions).into_iter().find(|(rule, _)| {
        let mut classes = rule.classes().into_iter();
        classes.any(|(class, _)| matches!(class, ClassKind::Property(property) if MARKS.contains(&&**property)))
    });
    let attempt = attempt.map(|(rule, _)| rule).filter(|_| !is_late);
    let span = attempt.map_or_else(|| subject.start_of_actions(), |rule| rule.span);

    let message = match attempt {
_ if is_late => "the action of the default rule, on a leading combining mark, comes too late".to_owned(),
Some(rule) => format!("`{}` is not the default rule, which matches any leading combining mark", rule.name),
None => "no action has the default rule, on a leading combining mark, as every Root Zone LGR must".to_owned(),
};
    let finding = Diagnostic::error(Code::MissingDefaultRule, span, message);
    subject.report(match later.first().filter(|_| is_late) {
        Some(first) => finding
            .also(first.span, "this is tried before the rule is")
            .help("move the default rule's action ahead of every one that does not say `invalid`"),
        None => finding
            .here(shortfall(attempt, &describe(&[mark])))
            .help(help(subject)),
    });
}

/// Speaks of the rule alone: contexts may well keep such a label out all the same.
fn shortfall(attempt: Option<&Definition>, mark: &str) -> String {
    let marks: Vec<_> = match attempt.map(|rule| &rule.body) {
        Some(Body::Rule(parts)) => parts.iter().filter_map(mark_property).collect(),
        _ => Vec::new(),
    };
    match (&marks[..], attempt) {
        ([first, second], _) => {
            format!("this matches only `{first}` followed by `{second}`, not either one by itself")
        }
        (_, Some(_)) => format!("this does not match every label that starts with {mark}"),
        (_, None) => format!("no rule here refuses every label that starts with {mark}"),
    }
}

fn mark_property(part: &Matcher) -> Option<&str> {
    match (&part.kind, part.count) {
        (MatcherKind::Class(ClassKind::Property(property)), None) => {
            Some(&**property).filter(|name| MARKS.contains(name))
        }
        _ => None,
    }
}

fn help(subject: &Subject) -> &'static str {
    subject.notation().choose(
        "write `rule leading-combining-mark = start [gc:Mn | gc:Mc]`, and as the first action `if match leading-combining-mark => invalid`; `use std::root-zone` has both",
        "write `<rule name=\"leading-combining-mark\"><start/><union><class property=\"gc:Mn\"/><class property=\"gc:Mc\"/></union></rule>`, and as the first action `<action disp=\"invalid\" match=\"leading-combining-mark\"/>`",
    )
}

/// The rules of the actions that depend on no type, each with whether the action wants a match.
fn rules_of<'a>(subject: &Subject<'a>, actions: &[Action]) -> Vec<(&'a Definition, bool)> {
    let definitions = subject.ruleset.definitions_by_name();
    (actions.iter())
        .filter(|action| action.trigger.is_none())
        .flat_map(|action| &action.condition)
        .filter_map(|condition| Some((*definitions.get(&*condition.rule)?, !condition.negated)))
        .filter(|(definition, _)| matches!(definition.body, Body::Rule(_)))
        .collect()
}

/// A mark that starts some label for which none of `refusals` fires; one in the repertoire if possible.
/// `None` too if the rules do not compile, which is an error of its own.
fn unrefused_mark(subject: &Subject, refusals: &[Action]) -> Option<char> {
    let version = subject.unicode_version();
    let (rules, wanted): (Vec<_>, Vec<_>) = rules_of(subject, refusals).into_iter().unzip();
    let work = Work::new(limits::COMPILE_WORK);
    let (alphabet, dfas) = compile_rules(subject.ruleset, Some(version), &rules, &work).ok()?;

    let [nonspacing, spacing] =
        MARKS.map(|property| property_set(version, property).unwrap_or_default());
    let mut marks: Vec<char> = nonspacing.union(&spacing).iter().collect();
    marks.sort_by_key(|&mark| subject.ruleset.member(&[mark]).is_none());
    let work = Work::new(100 * limits::AUTOMATON_STATES as u64);
    let escape: Vec<_> = dfas
        .iter()
        .zip(wanted.iter().map(|wanted| !wanted))
        .collect();
    let (pieces, mut tried) = (alphabet.pieces(), FxHashSet::default());
    // A search too large to finish counts as one that found a label: the rule has not been shown to be there.
    marks.into_iter().find(|&mark| {
        let first = alphabet.symbol(mark);
        tried.insert(first) && shortest_word(&escape, &[vec![first]], &pieces, &work) != Ok(None)
    })
}
