//! Earlier actions catch all that this one could: RFC 8228 section 10.
//!
//! Any mix of types is taken to be possible, since a cascade may be shared between rulesets (RFC 7940
//! section 7.2.1). Rules are compared by name, and within a budget by what they match. So whatever is
//! reported is surely unreachable.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::automata::Work;
use crate::check::conditions::{Conditions, opposite};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Action, Condition, Quantifier, Trigger};

/// Rules are compared in pairs, so only those of the first actions are.
const COMPARED: usize = 64;
/// For compiling the rules, and again for comparing them.
const WORK: u64 = 2_000_000;

/// The actions that between them catch some labels.
type Catchers<'a> = Vec<&'a Action>;

pub fn check(subject: &Subject) {
    let mut always = Caught::default();
    let mut by_condition: FxHashMap<Condition, Caught> = FxHashMap::default();
    let conditional = (subject.ruleset.actions.iter()).filter(|action| action.condition.is_some());
    let mut outcomes = conditional.clone().map(|action| &action.disposition);
    let has_rival_rules =
        (outcomes.next()).is_some_and(|first| outcomes.any(|other| other != first));
    let conditions = conditional.flat_map(|action| &action.condition);
    let compared: BTreeSet<_> = conditions.take(COMPARED).collect();
    let rules = LazyCell::new(|| Conditions::new(subject, compared.clone(), WORK));
    let work = Work::new(WORK);
    for action in &subject.ruleset.actions {
        let trigger = action.trigger.as_ref();
        let catchers_under = |condition: Option<&Condition>| {
            let under_it = condition.and_then(|condition| by_condition.get(condition));
            catchers(
                trigger,
                &[&always].into_iter().chain(under_it).collect::<Vec<_>>(),
            )
        };
        // Rules that overlap are common, and do no harm where they come to the same.
        let differs = |other: &&Action| other.disposition != action.disposition;
        let catchers_by_meaning = || {
            let condition = action.condition.as_ref().filter(|_| has_rival_rules)?;
            let rules = rules.as_ref()?;
            let wider = (compared.iter().copied())
                .filter(|wide| rules.implies(condition, wide, &work) == Some(true));
            let caught = wider.filter_map(|wide| by_condition.get(wide));
            catchers(trigger, &caught.chain([&always]).collect::<Vec<_>>())
                .filter(|earlier| earlier.iter().any(differs))
        };
        let earlier = catchers_under(action.condition.as_ref()).or_else(catchers_by_meaning);
        if let Some(earlier) = earlier {
            // Two standard modules may bring the same action.
            let is_repeat = earlier
                .iter()
                .all(|other| other.disposition == action.disposition);
            if !(is_repeat && subject.is_standard(action.span)) {
                subject.report(finding(action, &earlier));
            }
        } else if let Some(condition) = &action.condition {
            match catchers_under(Some(&opposite(condition))) {
                Some(mut both) => {
                    both.push(action);
                    always.add(trigger, both);
                }
                None => by_condition
                    .entry(condition.clone())
                    .or_default()
                    .add(trigger, vec![action]),
            }
        } else {
            always.add(trigger, vec![action]);
        }
    }
}

fn finding(action: &Action, earlier: &Catchers) -> Diagnostic {
    let message = format!(
        "this action can never make a label `{}`",
        action.disposition
    );
    let mut finding = Diagnostic::warning(Code::UnreachableAction, action.span, message)
        .here("no label that it would catch gets this far");
    for other in earlier {
        finding = finding.also(
            other.span,
            format!("caught here first, as `{}`", other.disposition),
        );
    }
    finding.help("actions are tried in order: move it up, or remove it")
}

/// What the actions so far catch, under one condition.
#[derive(Default)]
struct Caught<'a> {
    everything: Option<Catchers<'a>>,
    /// Labels that have this type at all.
    any: FxHashMap<&'a str, Catchers<'a>>,
    /// The `all-variants` and `only-variants` triggers, each under the types that it lists.
    lists: FxHashMap<&'a str, Vec<usize>>,
    triggers: Vec<(Quantifier, Catchers<'a>)>,
}

impl<'a> Caught<'a> {
    fn add(&mut self, trigger: Option<&'a Trigger>, mut catchers: Catchers<'a>) {
        // Enough to show, and the lists cannot grow from one action to the next.
        catchers.drain(..catchers.len().saturating_sub(4));
        let Some(trigger) = trigger else {
            self.everything = Some(catchers);
            return;
        };
        if trigger.quantifier == Quantifier::Any {
            for kind in &trigger.types {
                self.any.entry(kind).or_insert_with(|| catchers.clone());
            }
        } else {
            for kind in &trigger.types {
                self.lists
                    .entry(kind)
                    .or_default()
                    .push(self.triggers.len());
            }
            self.triggers.push((trigger.quantifier, catchers));
        }
    }

    /// An earlier trigger that lists all of `kinds` and asks no more than `quantifier` does.
    fn wider(&self, quantifier: Quantifier, kinds: &[&str]) -> Option<&Catchers<'a>> {
        let lists: Vec<_> = kinds
            .iter()
            .map(|kind| self.lists.get(kind))
            .collect::<Option<_>>()?;
        let shortest = lists.iter().min_by_key(|list| list.len())?;
        (shortest.iter())
            .filter(|index| lists.iter().all(|list| list.binary_search(index).is_ok()))
            .map(|&index| &self.triggers[index])
            .find(|(earlier, _)| {
                *earlier == quantifier
                    || (*earlier, quantifier) == (Quantifier::All, Quantifier::Only)
            })
            .map(|(_, catchers)| catchers)
    }
}

/// The actions that catch every label that `trigger` fires for, if there are such.
fn catchers<'a>(trigger: Option<&Trigger>, caught: &[&Caught<'a>]) -> Option<Catchers<'a>> {
    if let Some(everything) = caught.iter().find_map(|caught| caught.everything.clone()) {
        return Some(everything);
    }
    let trigger = trigger.filter(|trigger| !trigger.types.is_empty())?;
    let (mut found, mut free) = (Catchers::new(), Vec::new());
    for kind in &trigger.types {
        match caught.iter().find_map(|caught| caught.any.get(&**kind)) {
            Some(catchers) => found.extend(catchers),
            None => free.push(&**kind),
        }
    }
    if !free.is_empty() {
        found.extend(
            caught
                .iter()
                .find_map(|caught| caught.wider(trigger.quantifier, &free))?,
        );
    }
    found.sort_by_key(|action| action.span);
    found.dedup_by_key(|action| action.span);
    Some(found)
}
