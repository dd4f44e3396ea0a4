//! One label, or a label and a variant, and whether it would show a mistake.

use crate::engine::{Disposition, Engine, Omission};
use crate::label::protocol;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sample {
    pub label: Vec<char>,
    pub variant: Option<Vec<char>>,
}

/// A sample, and what it is for.
#[derive(Clone)]
pub struct Chosen {
    pub sample: Sample,
    pub disposition: Disposition,
    /// The action that gives it, if one does.
    pub action: Option<usize>,
    /// An implementation with any of these omissions gets it wrong.
    pub catches: Vec<Omission>,
    /// Parts that it uses, though no label depends on them.
    pub uses: Vec<Omission>,
}

impl Sample {
    pub fn new(label: &[char], variant: Option<&[char]>) -> Self {
        let (label, variant) = (label.to_vec(), variant.map(<[char]>::to_vec));
        Self { label, variant }
    }

    pub fn texts(&self) -> impl Iterator<Item = &[char]> {
        std::iter::once(&self.label)
            .chain(&self.variant)
            .map(Vec::as_slice)
    }

    /// The same, with each text changed alike.
    pub fn map(&self, change: impl Fn(&[char]) -> Vec<char>) -> Self {
        let (label, variant) = (change(&self.label), self.variant.as_deref().map(change));
        Self { label, variant }
    }

    /// Whether IDNA2008 allows it. If not, a registry refuses it whatever its ruleset says.
    pub fn suits_idna(&self) -> bool {
        self.texts().all(|text| protocol::fault(text).is_none())
    }

    /// Of the variant if there is one, where `invalid` means that it is none; else of the label.
    /// `None` if that cannot be said in a `test` line, or takes too much work.
    pub fn disposition(&self, engine: &Engine) -> Option<Disposition> {
        let of_label = engine.verdict(&self.label);
        match &self.variant {
            _ if self.texts().any(<[char]>::is_empty) => None,
            None => Some(of_label.disposition),
            Some(variant) if *variant == self.label || !engine.is_valid(of_label) => None,
            Some(variant) => {
                let found = engine.derivations(&self.label, variant).ok()?.disposition();
                Some(found.unwrap_or(engine.cascade.invalid()))
            }
        }
    }

    /// Whether an implementation with any one of these omissions gets it wrong.
    pub fn catches(&self, engine: &Engine, omissions: &[Omission]) -> bool {
        let Some(right) = self.disposition(engine) else {
            return false;
        };
        let members = ascending(self.texts().flat_map(|text| engine.members_in(text)));
        omissions.iter().all(|&omission| {
            let mistaken = engine.excerpt(&members, Some(omission));
            self.disposition(&mistaken)
                .unwrap_or(engine.cascade.invalid())
                != right
        })
    }
}

pub fn ascending(members: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut members: Vec<u32> = members.collect();
    members.sort_unstable();
    members.dedup();
    members
}
