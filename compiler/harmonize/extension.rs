//! One table, with the members, mappings and actions that the variants of the others need.

use std::collections::BTreeMap;

use super::contexts::carry_over;
use super::{Links, Table};
use crate::model::standard::{BLOCKED, INVALID, OUT_OF_REPERTOIRE};
use crate::model::{Action, Condition, Mapping, Member, Name, Notes, Quantifier, Ruleset, Trigger};
use crate::source::Span;

/// The type of new mappings in a table that has the type `blocked` and does not always block it.
const ALWAYS_BLOCKED: &str = "blocked-for-other-tables";

pub fn extend(table: &Table, links: &Links) -> Ruleset {
    let old = table.ruleset;
    let is_blocking = |action: &Action| matches!(&*action.disposition, INVALID | BLOCKED);
    let is_reused = unguarded(old, BLOCKED, is_blocking).is_some()
        && old
            .mappings()
            .any(|(_, mapping)| mapping.kind.as_deref() == Some(BLOCKED));
    let mut extension = Extension {
        table,
        members: (old.members.iter())
            .map(|member| (&member.text[..], member.clone()))
            .collect(),
        blocked: if is_reused { ALWAYS_BLOCKED } else { BLOCKED }.into(),
    };
    let mut new = Ruleset {
        members: Vec::new(),
        ..old.clone()
    };

    let concerns = |text: &&[char]| old.member(text).is_some() || parts(old, text).is_some();
    let concerned: Vec<bool> = links
        .sets
        .iter()
        .map(|set| set.iter().any(concerns))
        .collect();
    let mut needed = concerned.clone();
    for bridge in &links.bridges {
        let [sources, targets] = bridge.sets.map(|set| &links.sets[set]);
        // The empty text leads nowhere.
        if concerned[bridge.sets[0]] || (concerned[bridge.sets[1]] && !targets[0].is_empty()) {
            bridge.sets.iter().for_each(|&set| needed[set] = true);
            let unstated = extension.unstated(sources, targets);
            let context = (bridge.context.filter(|_| !unstated.is_empty()))
                .and_then(|(from, context)| carry_over(from, context, &mut new.definitions));
            for (source, target) in unstated {
                extension.block(source, target, context.clone());
            }
        }
    }
    for (set, _) in links
        .sets
        .iter()
        .zip(needed)
        .filter(|&(_, is_needed)| is_needed)
    {
        for &source in set.iter().filter(|text| !text.is_empty()) {
            extension.member(source);
            for &target in set.iter().filter(|&&target| target != source) {
                extension.block_everywhere(source, target);
            }
        }
    }

    let Extension {
        members, blocked, ..
    } = extension;
    new.members = members.into_values().collect();
    new.normalize();
    let outside = |ruleset: &Ruleset| {
        ruleset
            .members
            .iter()
            .filter(|member| member.is_out_of_repertoire())
            .count()
    };
    let is_outside_now = |text: &[char]| {
        old.member(text).is_none() && parts(old, text).is_none() && !text.is_empty()
    };
    if outside(&new) > outside(old) {
        // A mapping to a text that was no member gave nothing, and must give no more than a block now.
        for member in new
            .members
            .iter_mut()
            .filter(|member| !is_outside_now(&member.text))
        {
            for mapping in member
                .mappings
                .iter_mut()
                .filter(|mapping| is_outside_now(&mapping.target))
            {
                mapping.kind = Some(blocked.clone());
            }
        }
        let at = unguarded(&new, OUT_OF_REPERTOIRE, Action::is_invalid);
        guard(&mut new, at, OUT_OF_REPERTOIRE, INVALID);
    }
    if new.mappings().count() > old.mappings().count() {
        // The default actions block the type of that name.
        let at = unguarded(&new, &blocked, is_blocking)
            .filter(|&at| is_reused || at < new.actions.len());
        guard(&mut new, at, &blocked, BLOCKED);
    }
    new
}

/// The first place in the cascade past which a label with this type may get a disposition that is
/// not `wanted`, unless an earlier action stops all such labels.
fn unguarded(ruleset: &Ruleset, kind: &str, wanted: impl Fn(&Action) -> bool) -> Option<usize> {
    let safe = ruleset.actions.iter().take_while(|action| wanted(action));
    let stops =
        |action: &Action| action.has_trigger((Quantifier::Any, kind)) || action.is_catch_all();
    (!safe.clone().any(stops)).then(|| safe.count())
}

fn guard(ruleset: &mut Ruleset, at: Option<usize>, kind: &str, disposition: &str) {
    let Some(at) = at else { return };
    let trigger = Trigger {
        quantifier: Quantifier::Any,
        types: vec![kind.into()],
    };
    let action = Action {
        disposition: disposition.into(),
        condition: None,
        trigger: Some(trigger),
        notes: added(),
        span: Span::default(),
    };
    ruleset.actions.insert(at, action);
}

fn added() -> Notes {
    Notes {
        comment: Some("Added to harmonize with the other tables".into()),
        ..Notes::default()
    }
}

/// The members that spell a sequence, if each of its code points is in the repertoire.
fn parts<'a>(ruleset: &'a Ruleset, text: &[char]) -> Option<Vec<&'a Member>> {
    let part = |part| {
        ruleset
            .member(part)
            .filter(|member| !member.is_out_of_repertoire())
    };
    text.chunks(1)
        .map(part)
        .collect::<Option<_>>()
        .filter(|_| text.len() > 1)
}

struct Extension<'a> {
    table: &'a Table<'a>,
    members: BTreeMap<&'a [char], Member>,
    blocked: Name,
}

impl<'a> Extension<'a> {
    fn member(&mut self, text: &'a [char]) -> &mut Member {
        let table = self.table;
        self.members
            .entry(text)
            .or_insert_with(|| new_member(table, text))
    }

    /// The pairs between which there is no mapping yet, in any context.
    fn unstated(
        &mut self,
        sources: &[&'a [char]],
        targets: &[&'a [char]],
    ) -> Vec<(&'a [char], &'a [char])> {
        let pairs = sources
            .iter()
            .flat_map(|&source| targets.iter().map(move |&target| (source, target)));
        pairs
            .filter(|&(source, target)| self.contexts(source, target).is_empty())
            .collect()
    }

    fn contexts(&mut self, source: &'a [char], target: &[char]) -> Vec<Option<Condition>> {
        let stated = self
            .member(source)
            .mappings
            .iter()
            .filter(|mapping| mapping.target[..] == *target);
        stated.map(|mapping| mapping.context.clone()).collect()
    }

    /// A mapping with a context keeps its type there, and is blocked in all other places.
    fn block_everywhere(&mut self, source: &'a [char], target: &[char]) {
        match &self.contexts(source, target)[..] {
            [] => self.block(source, target, None),
            [Some(Condition { rule, negated })] => {
                let elsewhere = Condition {
                    rule: rule.clone(),
                    negated: !negated,
                };
                self.block(source, target, Some(elsewhere));
            }
            _ => {}
        }
    }

    fn block(&mut self, source: &'a [char], target: &[char], context: Option<Condition>) {
        let (target, kind) = (target.into(), Some(self.blocked.clone()));
        let mapping = Mapping {
            target,
            kind,
            context,
            notes: added(),
            span: Span::default(),
        };
        self.member(source).mappings.push(mapping);
    }
}

/// The longest match will take a new sequence in place of its parts, so it must be treated as they are.
fn new_member(table: &Table, text: &[char]) -> Member {
    let (engine, symbols) = (table.engine, table.engine.symbols(text));
    let fits_inside = |at: usize| {
        let mut members = engine.members_at(&text[at..=at]);
        members.all(|member| engine.failing_context(member, &symbols, at).is_none())
    };
    let parts = parts(table.ruleset, text).filter(|_| (1..text.len()).all(fits_inside));
    let (contexts, kind) = match &parts {
        None => (Default::default(), Some(Some(OUT_OF_REPERTOIRE.into()))),
        Some(parts) => {
            let mut reflexive = parts.iter().flat_map(|part| part.reflexive_mappings());
            (
                parts[0].contexts.clone(),
                reflexive.next().map(|mapping| mapping.kind.clone()),
            )
        }
    };
    let reflexive = kind.map(|kind| Mapping {
        target: text.into(),
        kind,
        ..Mapping::default()
    });
    Member {
        text: text.into(),
        contexts,
        notes: added(),
        mappings: Vec::from_iter(reflexive),
        ..Member::default()
    }
}
