//! Finds a sample that catches one omission: by analogy with an earlier one if it can, else by trying
//! the part among a few letters, and only then by a search of all labels.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::sample::{Sample, ascending};
use crate::automata::{Budget, Symbol};
use crate::compare::{Comparer, Difference};
use crate::engine::{Arrow, Check, Effect, Engine, Omission, TriggerState, TriggerStates};
use crate::search::{Representatives, SearchResult};

/// Texts to try before a part, and letters to try after it.
const MOST_NEIGHBOURS: usize = 200;

/// What rules and actions can tell of a part. A sample for one such part mostly suits the next.
#[derive(PartialEq, Eq, Hash)]
struct Likeness<'e> {
    kind: std::mem::Discriminant<Omission>,
    symbols: Vec<Vec<Symbol>>,
    contexts: &'e [Check],
    mapping: Option<(Effect, Option<Check>)>,
}

pub struct Finder<'e> {
    engine: &'e Engine,
    budget: &'e Budget,
    representatives: Representatives<'e>,
    /// Members enough to stand in for all the others in a search.
    stand_ins: Vec<u32>,
    /// Letters that make a label on their own, ascending.
    padding: Vec<char>,
    /// What may stand before a part: what did in a sample that a search found, and `endings`.
    openings: IndexSet<Vec<char>>,
    /// What may stand after it: nothing, and one letter of each kind.
    endings: Vec<Vec<char>>,
    /// The code points that a valid label may have.
    usable: FxHashSet<char>,
    /// Samples that a search found, each after the bare part that it was for.
    models: FxHashMap<Likeness<'e>, Vec<(Sample, Sample)>>,
    /// The behaviours of mappings that can be left out with no effect.
    idle_mappings: FxHashSet<(Likeness<'e>, Vec<Option<u32>>)>,
}

impl<'e> Finder<'e> {
    pub fn new(engine: &'e Engine, budget: &'e Budget) -> Self {
        let representatives = Representatives::new(&[engine]);
        // From both ends, so that the member under test is not the only one of its kind.
        let members = 0..engine.entries.len() as u32;
        let mut steps = representatives.steps_among(engine, members.clone());
        steps.extend(representatives.steps_among(engine, members.clone().rev()));
        let ends = steps
            .iter()
            .flat_map(|step| [step.source(engine), step.target(engine)]);

        let is_label = |text: &[char]| {
            engine.is_valid(engine.verdict(text)) && Sample::new(text, None).suits_idna()
        };
        let padding = engine
            .entries
            .iter()
            .filter_map(|entry| match entry.text[..] {
                [letter] => (letter.is_alphabetic() && is_label(&[letter])).then_some(letter),
                _ => None,
            });

        let mut states = TriggerStates::new(&engine.cascade);
        let may_be_valid = |&member: &u32| {
            let mut certain = engine
                .reflexive_arrows(member)
                .filter(|(_, arrow)| arrow.context.is_none());
            certain.all(|(_, arrow)| {
                let state = states.after(TriggerState::default(), arrow.effect);
                states.may_yield(state, |_| None, |found| found != engine.cascade.invalid())
            })
        };
        let usable = members
            .filter(may_be_valid)
            .flat_map(|member| engine.entry(member).text.clone());
        let usable: FxHashSet<char> = usable.collect();
        let mut kinds = FxHashSet::default();
        let letters = representatives.letters().into_iter();
        let letters = letters
            .filter(|&letter| usable.contains(&letter) && kinds.insert(engine.symbol(letter)));
        let endings = Vec::from_iter(
            [vec![]]
                .into_iter()
                .chain(letters.map(|letter| vec![letter]))
                .take(MOST_NEIGHBOURS),
        );
        Self {
            engine,
            budget,
            openings: endings.iter().cloned().collect(),
            endings,
            stand_ins: ascending(ends.flat_map(|text| engine.members_in(text))),
            representatives,
            padding: padding.collect(),
            usable,
            models: FxHashMap::default(),
            idle_mappings: FxHashSet::default(),
        }
    }

    /// `Nothing` if the omission changes no label and no variant.
    pub fn find(&mut self, omission: Omission) -> SearchResult<Sample> {
        let bare = self.bare(omission);
        if bare.variant.is_some() && !bare.label.iter().all(|part| self.usable.contains(part)) {
            return SearchResult::Nothing;
        }
        let models = self
            .models
            .get(&self.likeness(omission))
            .into_iter()
            .flatten();
        let analogies = models.map(|(part, sample)| transposed(sample, part, &bare));
        let catches = |sample: &Sample| sample.catches(self.engine, &[omission]);
        if let Some(sample) = analogies.chain([bare.clone()]).find(catches) {
            return SearchResult::Witness(self.padded(&sample, catches).unwrap_or(sample));
        }
        let behaviours = bare
            .texts()
            .flatten()
            .map(|&part| self.representatives.behaviour(part));
        let kind = (self.likeness(omission), behaviours.collect());
        if self.idle_mappings.contains(&kind) {
            return SearchResult::Nothing;
        }
        match self.search(omission, &bare) {
            SearchResult::Witness(sample) => {
                let padded = self.padded(&sample, catches).unwrap_or(sample);
                self.models
                    .entry(kind.0)
                    .or_default()
                    .push((bare, padded.clone()));
                SearchResult::Witness(padded)
            }
            SearchResult::Nothing if matches!(omission, Omission::Mapping(..)) => {
                self.idle_mappings.insert(kind);
                SearchResult::Nothing
            }
            other => other,
        }
    }

    /// The member, or the two ends of the mapping, with nothing around.
    pub fn bare(&self, omission: Omission) -> Sample {
        let source = omission
            .member()
            .map_or(&[][..], |member| &self.engine.entry(member).text);
        let target = self.arrow(omission).map(|arrow| &arrow.target[..]);
        Sample::new(source, target.filter(|&target| target != source))
    }

    /// The sample, with a letter on either side if it needs one to suit IDNA2008 and be `wanted`.
    pub fn padded(&self, sample: &Sample, wanted: impl Fn(&Sample) -> bool) -> Option<Sample> {
        // Neighbours in code point order are mostly of one script, and run in one direction.
        let at = self
            .padding
            .partition_point(|letter| Some(letter) < sample.label.iter().max());
        let letters = self.padding[at.saturating_sub(1)..].chunks(1).take(2);
        let frames =
            letters.flat_map(|letter| [(letter, &[][..]), (&[], letter), (letter, letter)]);
        let framed =
            frames.map(|(before, after)| sample.map(|text| [before, text, after].concat()));
        let mut candidates = std::iter::once(sample.clone()).chain(framed);
        candidates.find(|candidate| candidate.suits_idna() && wanted(candidate))
    }

    fn arrow(&self, omission: Omission) -> Option<&'e Arrow> {
        match omission {
            Omission::Mapping(member, number) | Omission::MappingContext(member, number) => {
                Some(&self.engine.arrows(member)[number])
            }
            _ => None,
        }
    }

    fn likeness(&self, omission: Omission) -> Likeness<'e> {
        let engine = self.engine;
        Likeness {
            kind: std::mem::discriminant(&omission),
            symbols: self
                .bare(omission)
                .texts()
                .map(|text| engine.symbols(text))
                .collect(),
            contexts: omission
                .member()
                .map_or(&[], |member| &engine.entry(member).contexts),
            mapping: self
                .arrow(omission)
                .map(|arrow| (arrow.effect, arrow.context)),
        }
    }

    fn search(&mut self, omission: Omission, bare: &Sample) -> SearchResult<Sample> {
        let engine = self.engine;
        // The part may show only in a variant of another member, or beside another of its own mappings.
        let leads_to_it = |&member: &u32| {
            engine
                .arrows(member)
                .iter()
                .any(|arrow| arrow.target[..] == bare.label)
        };
        let sources = (0..engine.entries.len() as u32).filter(leads_to_it);
        let arrows = omission
            .member()
            .into_iter()
            .flat_map(|member| engine.arrows(member));
        let targets = arrows.flat_map(|arrow| engine.members_in(&arrow.target));
        let near = sources.chain(targets).chain(omission.member());
        let members = ascending(near.chain(self.stand_ins.iter().copied()));
        let [right, mistaken] =
            [None, Some(omission)].map(|omission| engine.excerpt(&members, omission));
        let around = self
            .openings
            .iter()
            .flat_map(|before| self.endings.iter().map(move |after| (before, after)));
        let mut nearby =
            around.map(|(before, after)| bare.map(|text| [before, text, after].concat()));
        let differs = |sample: &Sample| {
            let found = sample.disposition(&right);
            found.is_some()
                && found != sample.disposition(&mistaken)
                && sample.catches(engine, &[omission])
        };
        if let Some(sample) = nearby.find(differs) {
            return SearchResult::Witness(sample);
        }

        let comparer = Comparer::new(&right, &mistaken, self.budget);
        let [lost, gained] = [[&right, &mistaken], [&mistaken, &right]].map(|engines| {
            let comparer = &comparer;
            move || comparer.lost_variant(engines, usize::MAX)
        });
        let found = match (omission, &bare.variant) {
            (Omission::Mapping(..), Some(_)) => lost(),
            (Omission::MappingContext(..), Some(_)) => gained(),
            // A label alone is the plainer sample, and suits an implementation that lists no variants.
            _ => comparer.changed_label().or_else(lost).or_else(gained),
        };
        if let SearchResult::Witness(Difference { label, .. }) = &found
            && let Some(at) = (0..label.len()).find(|&at| label[at..].starts_with(&bare.label))
            && self.openings.len() < 2 * MOST_NEIGHBOURS
        {
            self.openings.insert(label[..at].to_vec());
        }
        found.map(|difference| Sample::new(&difference.label, difference.variant.as_deref()))
    }
}

/// `sample`, with the code points of one part in place of those of another.
fn transposed(sample: &Sample, from: &Sample, to: &Sample) -> Sample {
    let replaced = |code_point: &char| {
        let mut pairs = from.texts().flatten().zip(to.texts().flatten());
        *pairs
            .find(|(old, _)| *old == code_point)
            .map_or(code_point, |(_, new)| new)
    };
    sample.map(|text| text.iter().map(replaced).collect())
}
