//! The members that the differences between two rulesets can reach.
//!
//! A label in which none of them occurs has the same lattice under both, each of its variants is
//! judged by the same members, rules and actions, and so nothing about it needs comparing. Every
//! doubt is settled by marking more.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cascades;
use crate::automata::{Dfa, Interner, Symbol, Work};
use crate::engine::{Arrow, Check, Engine};
use crate::limits;
use crate::model::{Action, Name, Ruleset};

pub struct Footprint {
    pub(super) engines: [Arc<Engine>; 2],
    /// For each ruleset, by member.
    marks: [Vec<bool>; 2],
    is_empty: bool,
}

/// What has been found to differ.
#[derive(Default)]
struct Differences<'a> {
    /// Members that read or map a label differently.
    members: FxHashSet<&'a [char]>,
    /// A label or variant that has none of these is valid under both or neither, and meets the
    /// same rules.
    code_points: FxHashSet<char>,
    /// Types that trigger an action that only one has.
    types: FxHashSet<&'a Name>,
    /// Whether such an action can fire for any label.
    is_everywhere: bool,
}

impl Footprint {
    /// Each engine is compiled from the ruleset in its place.
    pub(crate) fn new(rulesets: [&Ruleset; 2], engines: [Arc<Engine>; 2]) -> Self {
        let compiled = engines.each_ref().map(|engine| &**engine);
        let (mut rules, mut found) = (Rules::new(compiled), Differences::default());
        found.compare_actions(rulesets, &mut rules);
        if found.is_any_action_alone() && rules.decide_alike() {
            found = Differences::default();
        }
        found.compare_members(&mut rules);
        let marks: [Vec<bool>; 2] = compiled.map(|engine| {
            let members = 0..engine.entries.len() as u32;
            members.map(|member| found.reach(engine, member)).collect()
        });
        let is_empty = marks.iter().all(|marks| !marks.contains(&true));
        Self {
            engines,
            marks,
            is_empty,
        }
    }

    /// Whether the two treat every label alike, and give it the same index label and key.
    pub(super) fn is_empty(&self) -> bool {
        self.is_empty
    }

    pub(super) fn touches(&self, label: &[char]) -> bool {
        self.engines.iter().zip(&self.marks).any(|(engine, marks)| {
            let mut members = (0..label.len()).flat_map(|at| engine.members_at(&label[at..]));
            members.any(|member| marks[member as usize])
        })
    }
}

impl<'a> Differences<'a> {
    /// Pairs off like actions in their order. Where the others do not fire, the cascades agree.
    fn compare_actions(&mut self, rulesets: [&'a Ruleset; 2], rules: &mut Rules<'a>) {
        let (engines, [old, new]) = (rules.engines, rulesets.map(|ruleset| &ruleset.actions));
        let mut unpaired_from = 0;
        for (number, action) in old.iter().enumerate() {
            let twin = (unpaired_from..new.len()).find(|&other| {
                let checks = [
                    engines[0].cascade.check(number),
                    engines[1].cascade.check(other),
                ];
                rules.work.charge(1).is_ok()
                    && are_alike(action, &new[other])
                    && rules.are_alike(checks)
            });
            match twin {
                Some(twin) => {
                    (unpaired_from..twin).for_each(|other| self.add_action(engines[1], new, other));
                    unpaired_from = twin + 1;
                }
                None => self.add_action(engines[0], old, number),
            }
        }
        (unpaired_from..new.len()).for_each(|other| self.add_action(engines[1], new, other));
    }

    fn is_any_action_alone(&self) -> bool {
        self.is_everywhere || !self.types.is_empty() || !self.code_points.is_empty()
    }

    fn add_action(&mut self, engine: &Engine, actions: &'a [Action], number: usize) {
        match (&actions[number].trigger, engine.cascade.check(number)) {
            (Some(trigger), _) => self.types.extend(&trigger.types),
            (None, Some(check)) if !check.negated && !self.is_everywhere => {
                let dfa = engine.dfa(check.rule);
                let letters =
                    letters(engine).filter(|&letter| dfa.may_match_with(engine.symbol(letter)));
                self.code_points.extend(letters);
            }
            _ => self.is_everywhere = true,
        }
    }

    fn compare_members(&mut self, rules: &mut Rules<'a>) {
        let engines @ [old, new] = rules.engines;
        for (side, engine) in engines.into_iter().enumerate() {
            for (member, entry) in (0..).zip(&engine.entries) {
                let text = &entry.text[..];
                let twin = engines[1 - side]
                    .entries
                    .binary_search_by_key(&text, |entry| &entry.text);
                let reflexive = |engine: &'a Engine, member| {
                    engine.reflexive_arrows(member).map(|(_, arrow)| arrow)
                };
                let is_read_alike = match twin.map(|twin| twin as u32) {
                    Err(_) => false,
                    Ok(_) if side == 1 => continue,
                    Ok(twin) => {
                        let (ours, theirs) = (&entry.contexts, &new.entry(twin).contexts);
                        if !rules.map_alike(old.arrows(member).iter(), new.arrows(twin).iter()) {
                            self.members.insert(text);
                        }
                        ours.len() == theirs.len()
                            && ours
                                .iter()
                                .zip(theirs)
                                .all(|(&ours, &theirs)| rules.are_alike([Some(ours), Some(theirs)]))
                            && rules.map_alike(reflexive(old, member), reflexive(new, twin))
                            && !reflexive(old, member).any(|arrow| self.has_type_of(old, arrow))
                    }
                };
                // A variant that holds a sequence holds each of its code points, so one will do.
                if !is_read_alike {
                    self.code_points.extend(text.iter().max());
                }
            }
        }
    }

    fn has_type_of(&self, engine: &Engine, arrow: &Arrow) -> bool {
        engine
            .kind(arrow)
            .is_some_and(|kind| self.types.contains(kind))
    }

    fn reach(&self, engine: &Engine, member: u32) -> bool {
        let writes = |text: &[char]| text.iter().any(|letter| self.code_points.contains(letter));
        let (text, arrows) = (&engine.entry(member).text[..], engine.arrows(member));
        self.is_everywhere
            || self.members.contains(text)
            || writes(text)
            || arrows
                .iter()
                .any(|arrow| writes(&arrow.target) || self.has_type_of(engine, arrow))
    }
}

/// Their rules aside.
fn are_alike(old: &Action, new: &Action) -> bool {
    let [old_trigger, new_trigger] = [old, new].map(|action| {
        let trigger = action.trigger.as_ref()?;
        Some((trigger.quantifier, FxHashSet::from_iter(&trigger.types)))
    });
    old.disposition == new.disposition && old_trigger == new_trigger
}

fn letters(engine: &Engine) -> impl Iterator<Item = char> {
    engine
        .entries
        .iter()
        .flat_map(|entry| entry.text.iter().copied())
}

/// Tells whether a rule of the old ruleset and one of the new match alike, whatever their names.
struct Rules<'a> {
    engines: [&'a Engine; 2],
    /// Of the code points that both have. Any other is part of a member that differs.
    symbols: Vec<[Symbol; 2]>,
    known: FxHashMap<[u32; 2], bool>,
    work: Work,
}

impl<'a> Rules<'a> {
    fn new(engines: [&'a Engine; 2]) -> Self {
        let old_letters = FxHashSet::from_iter(letters(engines[0]));
        let shared = letters(engines[1]).filter(|letter| old_letters.contains(letter));
        let symbols = shared.map(|letter| engines.map(|engine| engine.symbol(letter)));
        Self {
            engines,
            symbols: Vec::from_iter(FxHashSet::from_iter(symbols)),
            known: FxHashMap::default(),
            work: Work::new(limits::PROOF_WORK),
        }
    }

    /// Whether the two cascades give the same disposition for the same types and matches.
    fn decide_alike(&mut self) -> bool {
        let (engines, work) = (self.engines, Work::new(limits::PROOF_WORK));
        cascades::decide_alike(engines, |rules| self.match_alike(rules), &work)
    }

    fn map_alike<'r>(
        &mut self,
        mut old: impl Iterator<Item = &'r Arrow>,
        mut new: impl Iterator<Item = &'r Arrow>,
    ) -> bool {
        let is_alike = |ours: &Arrow| {
            new.next().is_some_and(|theirs| {
                ours.target == theirs.target
                    && self.engines[0].kind(ours) == self.engines[1].kind(theirs)
                    && self.are_alike([ours.context, theirs.context])
            })
        };
        old.all(is_alike) && new.next().is_none()
    }

    fn are_alike(&mut self, checks: [Option<Check>; 2]) -> bool {
        let [Some(old), Some(new)] = checks else {
            return checks == [None, None];
        };
        old.negated == new.negated && self.match_alike([old.rule, new.rule])
    }

    fn match_alike(&mut self, rules @ [old, new]: [u32; 2]) -> bool {
        let dfas = [self.engines[0].dfa(old), self.engines[1].dfa(new)];
        *(self.known.entry(rules)).or_insert_with(|| accept_alike(dfas, &self.symbols, &self.work))
    }
}

/// With the anchor anywhere or nowhere. False too if the work runs out.
fn accept_alike([old, new]: [&Dfa; 2], symbols: &[[Symbol; 2]], work: &Work) -> bool {
    let mut pairs = Interner::starting_with((old.start(), new.start()));
    let mut visited = 0;
    while (visited as usize) < pairs.len() {
        let (ours, theirs) = pairs[visited];
        if old.accepts(ours) != new.accepts(theirs) || work.charge(8 + symbols.len()).is_err() {
            return false;
        }
        for &[our_symbol, their_symbol] in symbols {
            pairs.intern((old.step(ours, our_symbol), new.step(theirs, their_symbol)));
        }
        pairs.intern((old.open(ours), new.open(theirs)));
        pairs.intern((old.close(ours), new.close(theirs)));
        visited += 1;
    }
    true
}
