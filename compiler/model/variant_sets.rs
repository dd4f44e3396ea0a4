//! Variant sets: the texts that mappings connect, in either direction and any context.
//!
//! Null variants do not make their sources variants of one another. So the empty text is listed
//! in the set of each text that has a null variant, and joins none of them.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::{DisjointSets, Ruleset};

/// Texts have numbers, from zero in the order in which they are met. A text need not be a member.
#[derive(Default)]
pub struct VariantSets<'a> {
    texts: IndexSet<&'a [char], FxBuildHasher>,
    sets: DisjointSets,
    with_null_variant: FxHashSet<usize>,
}

impl<'a> VariantSets<'a> {
    pub fn of(ruleset: &'a Ruleset) -> Self {
        let mut sets = Self::default();
        for (member, mapping) in ruleset.mappings() {
            sets.link(&member.text, &mapping.target);
        }
        sets
    }

    pub fn number(&mut self, text: &'a [char]) -> usize {
        let (number, is_new) = self.texts.insert_full(text);
        if is_new { self.sets.add() } else { number }
    }

    /// Takes in one mapping, and gives the numbers of its ends. `None` for a reflexive one.
    pub fn link(&mut self, source: &'a [char], target: &'a [char]) -> Option<[usize; 2]> {
        let [from, to] =
            (source != target).then(|| [source, target].map(|end| self.number(end)))?;
        match (source, target) {
            ([], _) => self.with_null_variant.insert(to),
            (_, []) => self.with_null_variant.insert(from),
            _ => self.sets.join(from, to),
        };
        Some([from, to])
    }

    /// By number.
    pub fn texts(&self) -> &indexmap::set::Slice<&'a [char]> {
        self.texts.as_slice()
    }

    /// The one number that stands for the set of that text.
    pub fn leader(&self, number: usize) -> usize {
        self.sets.leader(number)
    }

    /// The sets by number, without the empty text in them.
    pub fn numbered(&self) -> &DisjointSets {
        &self.sets
    }

    /// Each set of two or more, all in code point order.
    pub fn lists(&self) -> Vec<Vec<&'a [char]>> {
        let spell = |numbers: Vec<usize>| {
            let mut set: Vec<_> = numbers.iter().map(|&number| self.texts[number]).collect();
            if (numbers.iter()).any(|number| self.with_null_variant.contains(number)) {
                set.push(&[]);
            }
            set.sort_unstable();
            Some(set).filter(|set| set.len() > 1)
        };
        let mut sets: Vec<_> = self.sets.lists().into_iter().filter_map(spell).collect();
        sets.sort_unstable();
        sets
    }
}
