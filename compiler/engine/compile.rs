//! From the model to the engine's tables.

use super::letters::{FIXED, FREE, KNOWN, Letters, SINGLE, SLOTS};
use super::{Arrow, Cascade, Check, Effect, Engine, Entry, Rule};
use crate::automata::{self, Interner, Work, undefined};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::model::{Condition, Name, Ruleset};
use crate::source::Span;
use crate::unicode::Version;

impl Engine {
    /// For a ruleset that passed the conformance check. Properties come from `version`, or else
    /// from the version that the ruleset declares.
    pub fn compile(ruleset: &Ruleset, version: Option<Version>) -> Result<Self, Box<Diagnostic>> {
        let work = Work::new(limits::COMPILE_WORK);
        let mut rule_names: Interner<&Name> = Interner::default();
        let mut check = |condition| check(&mut rule_names, condition);
        let mut kinds: Interner<&Name> = Interner::default();

        let mut entries = Vec::with_capacity(ruleset.members.len());
        let mut arrows = Vec::with_capacity(
            ruleset
                .members
                .iter()
                .map(|member| member.mappings.len())
                .sum(),
        );
        for member in &ruleset.members {
            let first_arrow = arrows.len() as u32;
            arrows.extend(member.mappings.iter().map(|mapping| Arrow {
                target: mapping.target[..].into(),
                context: mapping.context.as_ref().map(&mut check),
                effect: Effect::UNTYPED,
                kind: mapping.kind.as_ref().map(|kind| kinds.intern(kind)),
            }));
            entries.push(Entry {
                text: member.text[..].into(),
                contexts: member.contexts.iter().map(&mut check).collect(),
                arrows: first_arrow..arrows.len() as u32,
            });
        }
        let checks: Vec<_> = ruleset
            .actions
            .iter()
            .map(|action| action.condition.as_ref().map(&mut check))
            .collect();

        let kinds: Vec<Name> = kinds.into_values().into_iter().cloned().collect();
        let (cascade, effects) = Cascade::new(&ruleset.actions, &checks, &kinds, &work)?;
        for arrow in &mut arrows {
            arrow.effect = arrow
                .kind
                .map_or(Effect::UNTYPED, |kind| effects[kind as usize]);
        }

        let by_name = ruleset.definitions_by_name();
        let definitions = rule_names.into_values().into_iter().map(|name| {
            let unknown = || Box::new(undefined("rule", name, Span::default()));
            by_name.get(&**name).copied().ok_or_else(unknown)
        });
        let definitions = definitions.collect::<Result<Vec<_>, _>>()?;
        let (alphabet, dfas) = automata::compile_rules(ruleset, version, &definitions, &work)?;
        let rules = definitions
            .iter()
            .zip(dfas)
            .map(|(rule, dfa)| Rule {
                name: rule.name.clone(),
                dfa,
            })
            .collect();

        let mut engine = Self {
            entries,
            rules,
            alphabet,
            cascade,
            arrows,
            kinds,
            letters: Letters::new(),
        };
        engine.letters = engine.letter_table();
        Ok(engine)
    }

    pub(super) fn letter_table(&self) -> Letters {
        let possible_actions: Vec<u64> = (0..self.alphabet.len() as u32)
            .map(|symbol| {
                self.cascade
                    .possible_actions(|rule| self.dfa(rule).may_match_with(symbol))
            })
            .collect();
        let mut letters = Letters::new();
        let mut seconds = Interner::default();
        for (member, entry) in (0..).zip(&self.entries) {
            for &code_point in &entry.text {
                let letter = letters.get_mut(code_point);
                letter.flags |= KNOWN;
                letter.symbol = self.alphabet.symbol(code_point);
                letter.possible_actions = possible_actions[letter.symbol as usize];
            }
            let Some(&first) = entry.text.first() else {
                continue;
            };
            let letter = letters.get_mut(first);
            if letter.members_end == 0 {
                letter.first_member = member;
            }
            letter.members_end = member + 1;
            if let Some(&second) = entry.text.get(1) {
                let slot = 1 + seconds.intern(second) as usize % SLOTS;
                letter.followers |= 1 << slot;
                letters.get_mut(second).slot = slot as u8;
                continue;
            }
            letter.flags |= SINGLE;
            if entry.contexts.is_empty() {
                letter.flags |= FREE;
            }
            if let Some((lowest, effect)) = fixed_traits(first, self.arrows(member))
                && effect.bit().is_some()
            {
                letter.flags |= FIXED;
                (letter.lowest, letter.effect) = (lowest, effect);
            }
        }
        letters
    }
}

fn check<'a>(rule_names: &mut Interner<&'a Name>, condition: &'a Condition) -> Check {
    Check {
        rule: rule_names.intern(&condition.rule),
        negated: condition.negated,
    }
}

/// A code point's lowest target and its own effect, where both are the same in every label.
fn fixed_traits(code_point: char, arrows: &[Arrow]) -> Option<(char, Effect)> {
    let text = [code_point];
    let mut effect = Effect::UNMAPPED;
    for arrow in arrows.iter().filter(|arrow| arrow.target[..] == text) {
        if arrow.context.is_some() {
            return None;
        }
        effect = arrow.effect;
    }
    // Mappings are sorted by target, and the one without a context comes first.
    match arrows.first().filter(|arrow| arrow.target[..] < text[..]) {
        None => Some((code_point, effect)),
        Some(Arrow {
            target,
            context: None,
            ..
        }) if target.len() == 1 => Some((target[0], effect)),
        Some(_) => None,
    }
}
