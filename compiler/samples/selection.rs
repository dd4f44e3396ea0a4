//! Goes through the parts of a ruleset, and keeps a sample for each that no earlier sample covers.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::finder::Finder;
use super::packing::pack;
use super::sample::{Chosen, Sample};
use crate::automata::{Budget, Exhausted};
use crate::engine::{Cause, Engine, Omission};
use crate::model::Ruleset;
use crate::search::SearchResult;

/// Earlier samples that are tried for one part, before a new one is sought.
const REUSED: usize = 3;

pub struct Samples<'e> {
    pub(super) ruleset: &'e Ruleset,
    pub(super) engine: &'e Engine,
    /// One that is for no part has a code point from outside the repertoire.
    pub(super) chosen: Vec<Chosen>,
    /// Omissions that change no label and no variant.
    pub idle: Vec<Omission>,
    /// Those for which the search was cut short.
    pub undecided: Vec<Omission>,
}

impl<'e> Samples<'e> {
    /// `engine` is compiled from `ruleset`. Fails only if `budget` is cancelled.
    pub fn of(
        ruleset: &'e Ruleset,
        engine: &'e Engine,
        budget: &'e Budget,
    ) -> Result<Self, Exhausted> {
        let mut selection = Selection {
            engine,
            finder: Finder::new(engine, budget),
            chosen: IndexMap::new(),
            candidates: FxHashMap::default(),
        };
        let (mut idle, mut undecided) = (Vec::new(), Vec::new());
        for omission in omissions(ruleset) {
            match selection.catch(omission) {
                _ if budget.is_cancelled() => return Err(Exhausted::Cancelled),
                SearchResult::Witness(number) => selection.chosen[number].catches.push(omission),
                SearchResult::Nothing => idle.push(omission),
                SearchResult::Unknown { .. } => undecided.push(omission),
            }
        }
        for &omission in &idle {
            if let Omission::Action(action) = omission {
                let part = Omission::Disposition(action);
                if let SearchResult::Witness(number) = selection.catch(part) {
                    selection.chosen[number].catches.push(part);
                }
            } else if let Some(number) = selection.exercise(omission) {
                selection.chosen[number].uses.push(omission);
            }
        }
        let mut chosen = pack(engine, selection.chosen.into_values().collect(), budget)?;
        chosen.extend(foreign(engine, &selection.finder));
        Ok(Self {
            ruleset,
            engine,
            chosen,
            idle,
            undecided,
        })
    }
}

/// Mappings come first, since their samples cover most members too.
fn omissions(ruleset: &Ruleset) -> Vec<Omission> {
    let (mut of_mappings, mut of_members) = (Vec::new(), Vec::new());
    // Mappings from the empty text generate nothing.
    for (number, member) in (0..)
        .zip(&ruleset.members)
        .filter(|(_, member)| !member.text.is_empty())
    {
        for (index, mapping) in member.mappings.iter().enumerate() {
            of_mappings.push(Omission::Mapping(number, index));
            of_mappings.extend(
                mapping
                    .context
                    .as_ref()
                    .map(|_| Omission::MappingContext(number, index)),
            );
        }
        of_members.push(Omission::Member(number));
        of_members
            .extend((0..member.contexts.len()).map(|index| Omission::MemberContext(number, index)));
    }
    let of_actions = (0..ruleset.actions.len()).map(Omission::Action);
    of_mappings
        .into_iter()
        .chain(of_members)
        .chain(of_actions)
        .collect()
}

struct Selection<'e> {
    engine: &'e Engine,
    finder: Finder<'e>,
    chosen: IndexMap<Sample, Chosen>,
    /// For a member, the first samples that have it; for an action, the first that it decides.
    candidates: FxHashMap<Omission, Vec<usize>>,
}

impl Selection<'_> {
    /// The number of a sample that catches the omission.
    fn catch(&mut self, omission: Omission) -> SearchResult<usize> {
        let part = match omission {
            Omission::Disposition(action) => Omission::Action(action),
            Omission::Mapping(member, _) if self.finder.bare(omission).variant.is_none() => {
                Omission::Member(member)
            }
            other => other,
        };
        let mut earlier = self.candidates.get(&part).into_iter().flatten().copied();
        match earlier.find(|&number| self.chosen[number].sample.catches(self.engine, &[omission])) {
            Some(number) => SearchResult::Witness(number),
            None => self.finder.find(omission).map(|sample| self.keep(sample)),
        }
    }

    /// The number of a sample that uses a member or mapping which could be left out, if one is at hand.
    fn exercise(&mut self, omission: Omission) -> Option<usize> {
        match omission {
            Omission::Member(_) if self.candidates.contains_key(&omission) => {
                Some(self.candidates[&omission][0])
            }
            Omission::Member(_) | Omission::Mapping(..) => {
                let (engine, bare) = (self.engine, self.finder.bare(omission));
                let is_accepted = |sample: &Sample| {
                    sample
                        .disposition(engine)
                        .is_some_and(|found| found != engine.cascade.invalid())
                };
                let refused_member = matches!(omission, Omission::Member(_)).then(|| bare.clone());
                let sample = self.finder.padded(&bare, is_accepted).or(refused_member)?;
                Some(self.keep(sample))
            }
            _ => None,
        }
    }

    fn keep(&mut self, sample: Sample) -> usize {
        let (engine, number) = (self.engine, self.chosen.len());
        if let Some(known) = self.chosen.get_index_of(&sample) {
            return known;
        }
        let evaluation = match &sample.variant {
            None => Some(engine.verdict(&sample.label)),
            Some(variant) => (engine.derivations(&sample.label, variant).ok())
                .and_then(|derivations| Some(derivations.iter().next()?.verdict)),
        };
        let action = evaluation.and_then(|evaluation| match evaluation.cause {
            Cause::Action(action) => Some(action),
            _ => None,
        });
        let members = sample.texts().flat_map(|text| engine.members_in(text));
        for part in members
            .map(Omission::Member)
            .chain(action.map(Omission::Action))
        {
            let candidates = self.candidates.entry(part).or_default();
            if candidates.len() < REUSED && candidates.last() != Some(&number) {
                candidates.push(number);
            }
        }
        let disposition = evaluation.map_or(engine.cascade.invalid(), |found| found.disposition);
        let chosen = Chosen {
            sample: sample.clone(),
            disposition,
            action,
            catches: Vec::new(),
            uses: Vec::new(),
        };
        self.chosen.insert_full(sample, chosen).0
    }
}

/// A label with a letter that lies near the repertoire but outside it, for a table that takes too much.
fn foreign(engine: &Engine, finder: &Finder) -> Option<Chosen> {
    let mut firsts = engine
        .entries
        .iter()
        .filter_map(|entry| entry.text.first().copied());
    let start = firsts.find(|first| !first.is_ascii()).unwrap_or('à');
    let is_foreign =
        |&letter: &char| matches!(engine.verdict(&[letter]).cause, Cause::Foreign { .. });
    let mut letters = (start..=char::MAX)
        .filter(|letter| letter.is_alphabetic())
        .filter(is_foreign);
    Some(Chosen {
        sample: letters
            .find_map(|letter| finder.padded(&Sample::new(&[letter], None), |_| true))?,
        disposition: engine.cascade.invalid(),
        action: None,
        catches: Vec::new(),
        uses: Vec::new(),
    })
}
