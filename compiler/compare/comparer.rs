//! The questions that are asked of two rulesets.

use super::Difference;
use crate::automata::{Budget, Work};
use crate::engine::Engine;
use crate::search::{Representatives, Search, SearchResult};

/// An old ruleset and a new one, made ready for questions.
pub struct Comparer<'e> {
    pub(super) engines: [&'e Engine; 2],
    pub(super) representatives: Representatives<'e>,
    pub(super) letters: Vec<char>,
    pub(super) budget: Budget,
}

impl<'e> Comparer<'e> {
    pub(crate) fn new(old: &'e Engine, new: &'e Engine, budget: &Budget) -> Self {
        let representatives = Representatives::new(&[old, new]);
        Self {
            engines: [old, new],
            letters: representatives.letters(),
            representatives,
            budget: budget.clone(),
        }
    }

    /// For questions about the labels that have none of those letters.
    pub(crate) fn without(mut self, is_left_out: impl Fn(char) -> bool) -> Self {
        self.letters = self.representatives.letters_by(&is_left_out);
        self.letters.retain(|&letter| !is_left_out(letter));
        self
    }

    pub(crate) fn representatives(&self) -> &Representatives<'e> {
        &self.representatives
    }

    /// A shortest label whose disposition or variants differ.
    pub(crate) fn difference(&self) -> SearchResult<Difference> {
        let mut result = self.changed_disposition(|old, new| old != new);
        let [old, new] = self.engines;
        for engines in [[old, new], [new, old]] {
            let longest = match &result {
                SearchResult::Witness(difference) => difference.label.len() - 1,
                _ => usize::MAX,
            };
            result = match (result, self.lost_variant(engines, longest)) {
                (_, shorter @ SearchResult::Witness(_)) => shorter,
                (SearchResult::Nothing, other) => other,
                (
                    SearchResult::Unknown {
                        complete_to: earlier,
                        ..
                    },
                    SearchResult::Unknown { complete_to, cut },
                ) if complete_to < earlier => SearchResult::Unknown { complete_to, cut },
                (result, _) => result,
            };
        }
        result
    }

    /// A shortest label that was valid and is no longer (overview 4.4).
    pub(crate) fn lost_label(&self) -> SearchResult<Difference> {
        self.changed_disposition(|old, new| old.is_some() && new.is_none())
    }

    pub(super) fn of_label(&self, label: &[char]) -> Option<Difference> {
        let [old, new] = self
            .engines
            .map(|engine| engine.cascade.name(engine.verdict(label).disposition));
        (old != new).then(|| Difference {
            label: label.to_vec(),
            variant: None,
            dispositions: [Some(old.into()), Some(new.into())],
        })
    }

    pub(super) fn of_variant(&self, label: &[char], variant: &[char]) -> Option<Difference> {
        let disposition = |engine: &Engine| {
            let found = engine
                .candidate(label, variant)
                .ok()?
                .and_then(|derivations| derivations.disposition());
            Some(found.map(|found| engine.cascade.name(found).to_owned()))
        };
        let dispositions = [disposition(self.engines[0])?, disposition(self.engines[1])?];
        (dispositions[0] != dispositions[1]).then(|| Difference {
            label: label.to_vec(),
            variant: Some(variant.to_vec()),
            dispositions,
        })
    }

    pub(super) fn search<'w>(&'w self, engines: [&'w Engine; 2], work: &'w Work) -> Search<'w> {
        let mut search = Search::new(&engines, work);
        search.abstraction.pair_equal_rules(&self.letters);
        search
    }
}
