//! Picks one code point, and one mapping, to stand for all that behave alike.
//!
//! Code points linked by mappings to a sequence, a null variant or a conditional mapping are
//! *entangled*, and each stands for itself. The others only ever turn one for one into each other,
//! so the n-th of them in a label becomes the n-th in its variant, in every derivation. Putting a
//! like-behaved pair in their place therefore changes no verdict.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::automata::{Interner, Symbol};
use crate::engine::{Check, Effect, Engine, Step};

/// All that one engine can tell of a code point that is not entangled.
#[derive(PartialEq, Eq, Hash)]
struct Behaviour<'e> {
    symbol: Symbol,
    /// `None` if it is no member.
    contexts: Option<&'e [Check]>,
    reflexive_effect: Option<Effect>,
    /// How many entangled code points sort before its lowest target, which index labels depend on.
    rank: usize,
}

pub struct Representatives<'e> {
    engines: Vec<&'e Engine>,
    /// Ascending.
    entangled: Vec<char>,
    behaviours: FxHashMap<char, u32>,
}

impl<'e> Representatives<'e> {
    pub fn new(engines: &[&'e Engine]) -> Self {
        let entangled = entangled(engines);
        let mut distinct = Interner::default();
        let mut behaviours = FxHashMap::default();
        for code_point in engines.iter().flat_map(|engine| code_points(engine)) {
            behaviours.entry(code_point).or_insert_with(|| {
                let identity = entangled
                    .binary_search(&code_point)
                    .is_ok()
                    .then_some(code_point);
                let seen: Vec<_> = engines
                    .iter()
                    .map(|engine| behaviour(engine, code_point, &entangled))
                    .collect();
                distinct.intern((identity, seen))
            });
        }
        Self {
            engines: engines.to_vec(),
            entangled,
            behaviours,
        }
    }

    /// Enough code points to spell a stand-in for any label.
    pub fn letters(&self) -> Vec<char> {
        self.letters_by(|_| ())
    }

    /// As `letters`, also keeping apart those that differ in `detail`.
    pub fn letters_by<T: Eq + std::hash::Hash>(
        &self,
        mut detail: impl FnMut(char) -> T,
    ) -> Vec<char> {
        let mut letters: Vec<char> = self.behaviours.keys().copied().collect();
        letters.sort_unstable();
        let mut seen = FxHashSet::default();
        letters.retain(|&letter| seen.insert((self.behaviours[&letter], detail(letter))));
        letters
    }

    /// Equal for code points that can stand in for each other. `None` for one that no engine mentions.
    pub fn behaviour(&self, code_point: char) -> Option<u32> {
        self.behaviours.get(&code_point).copied()
    }

    /// Enough steps of `engine` to make a stand-in for any derivation.
    pub fn steps(&self, engine: &Engine) -> Vec<Step> {
        self.steps_among(engine, 0..engine.entries.len() as u32)
    }

    /// As `steps`, preferring the earlier of `members`.
    pub fn steps_among(&self, engine: &Engine, members: impl Iterator<Item = u32>) -> Vec<Step> {
        self.steps_of(engine, members.flat_map(|member| engine.steps(member)))
    }

    /// Enough of `steps` to stand in for them all.
    pub fn steps_of(&self, engine: &Engine, steps: impl Iterator<Item = Step>) -> Vec<Step> {
        let mut seen = FxHashSet::default();
        let is_needed = |step: &Step| match (step.source(engine), step.target(engine)) {
            ([], _) => false,
            (&[source], &[target]) if !self.is_entangled(source) => {
                seen.insert(self.likeness(source, target))
            }
            _ => true,
        };
        steps.filter(is_needed).collect()
    }

    /// Enough pairs of members of `engine`, not entangled, to stand in for any two that have the
    /// same lowest target.
    pub fn index_sharing_pairs(&self, engine: &Engine) -> Vec<[char; 2]> {
        let singles = engine
            .entries
            .iter()
            .filter_map(|entry| match entry.text[..] {
                [letter] if !self.is_entangled(letter) => Some((lowest(engine, letter), letter)),
                _ => None,
            });
        let mut singles = Vec::from_iter(singles);
        singles.sort_unstable();
        let mut seen = FxHashSet::default();
        let sets = singles.chunk_by(|left, right| left.0 == right.0);
        sets.flat_map(|set| {
            set.iter()
                .flat_map(move |left| set.iter().map(|right| [left.1, right.1]))
        })
        .filter(|&[left, right]| seen.insert(self.likeness(left, right)))
        .collect()
    }

    pub fn is_entangled(&self, code_point: char) -> bool {
        self.entangled.binary_search(&code_point).is_ok()
    }

    /// All that the engines can tell of one code point standing opposite another.
    fn likeness(&self, source: char, target: char) -> impl Eq + std::hash::Hash + use<> {
        let link = |engine: &&Engine| {
            let shares_index = lowest(engine, source) == lowest(engine, target);
            (
                effect(engine, source, target),
                effect(engine, target, source),
                shares_index,
            )
        };
        let links: Vec<_> = self.engines.iter().map(link).collect();
        (
            self.behaviours[&source],
            self.behaviours[&target],
            source == target,
            links,
        )
    }
}

fn code_points(engine: &Engine) -> impl Iterator<Item = char> {
    (0..engine.entries.len() as u32).flat_map(|member| {
        let targets = engine.arrows(member).iter().flat_map(|arrow| &arrow.target);
        engine.entry(member).text.iter().chain(targets).copied()
    })
}

fn entangled(engines: &[&Engine]) -> Vec<char> {
    let mut pending = Vec::new();
    let mut neighbours: FxHashMap<char, Vec<char>> = FxHashMap::default();
    for engine in engines {
        for (member, entry) in (0..)
            .zip(&engine.entries)
            .filter(|(_, entry)| !entry.text.is_empty())
        {
            if entry.text.len() > 1 {
                pending.extend(&entry.text);
            }
            for arrow in engine.arrows(member) {
                match (&entry.text[..], &arrow.target[..], arrow.context) {
                    (&[source], &[target], None) => {
                        neighbours.entry(source).or_default().push(target);
                        neighbours.entry(target).or_default().push(source);
                    }
                    (source, target, _) => pending.extend(source.iter().chain(target)),
                }
            }
        }
    }
    let mut entangled = Vec::new();
    while let Some(code_point) = pending.pop() {
        entangled.push(code_point);
        pending.extend(neighbours.remove(&code_point).unwrap_or_default());
    }
    entangled.sort_unstable();
    entangled.dedup();
    entangled
}

fn member(engine: &Engine, code_point: char) -> Option<u32> {
    engine.members_at(&[code_point]).next()
}

fn effect(engine: &Engine, source: char, target: char) -> Option<Effect> {
    let arrows = engine.arrows(member(engine, source)?);
    let found = arrows
        .binary_search_by(|arrow| arrow.target[..].cmp(&[target]))
        .ok()?;
    Some(arrows[found].effect)
}

fn lowest(engine: &Engine, code_point: char) -> char {
    let first_target =
        member(engine, code_point).and_then(|member| engine.arrows(member).first()?.target.first());
    first_target.map_or(code_point, |&target| target.min(code_point))
}

fn behaviour<'e>(engine: &'e Engine, code_point: char, entangled: &[char]) -> Behaviour<'e> {
    let lowest = lowest(engine, code_point);
    Behaviour {
        symbol: engine.symbol(code_point),
        contexts: member(engine, code_point).map(|member| &engine.entry(member).contexts[..]),
        reflexive_effect: effect(engine, code_point, code_point),
        rank: entangled.partition_point(|&other| other < lowest),
    }
}
