//! Proves a property of all labels at once, or finds a shortest label that breaks it.

mod bound;
mod closing;
mod duplicates;
mod exclusive;
mod index_causes;
mod label_tests;
mod lints;
mod longest_match;
mod one_index;
mod property;
mod stable;
mod symmetric;
mod two_indexes;
mod witness;

pub use label_tests::failed_tests;
pub use lints::lints;
pub use property::Property;
pub use two_indexes::differing_index;
pub use witness::{Partition, Witness, in_shorthand};

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::automata::{Budget, Work};
use crate::engine::{Engine, Step};
use crate::limits;
use crate::model::Ruleset;
use crate::search::{Cut, Representatives, Search, SearchResult};
use crate::unicode::spell;

#[derive(Debug)]
pub enum ProofResult {
    Proved,
    /// `allocatable-bound` holds, with this exact maximum and, unless it is 0, a label that reaches it.
    Bounded {
        bound: u64,
        reached_by: Option<Vec<char>>,
        /// Such variants go to the holder too, but the bound leaves them out.
        may_activate: bool,
    },
    Refuted(Box<Witness>),
    Unknown {
        complete_to: usize,
        cut: Cut,
    },
}

impl ProofResult {
    pub fn as_str(&self) -> &'static str {
        match self {
            Self::Proved | Self::Bounded { .. } => "proved",
            Self::Refuted(_) => "refuted",
            Self::Unknown { .. } => "unknown",
        }
    }

    /// What a reader should know beside the verdict's name.
    pub fn summary(&self, property: Property) -> String {
        match self {
            Self::Proved => property.statement().into(),
            Self::Bounded {
                bound,
                reached_by,
                may_activate,
            } => {
                let noun = if *bound == 1 { "variant" } else { "variants" };
                let claim = match reached_by {
                    Some(label) => format!(
                        "a label has at most {bound} allocatable {noun} beside itself, as {} has",
                        spell(label)
                    ),
                    None => "no label has an allocatable variant".into(),
                };
                match may_activate {
                    true => claim + "; `activated` variants are not counted, and may be many more",
                    false => claim,
                }
            }
            Self::Refuted(witness) => witness.message.clone(),
            Self::Unknown { complete_to, cut } => cut.explanation(*complete_to),
        }
    }
}

impl From<SearchResult<Witness>> for ProofResult {
    fn from(result: SearchResult<Witness>) -> Self {
        match result {
            SearchResult::Witness(witness) => Self::Refuted(Box::new(witness)),
            SearchResult::Nothing => Self::Proved,
            SearchResult::Unknown { complete_to, cut } => Self::Unknown { complete_to, cut },
        }
    }
}

/// A ruleset made ready for questions.
pub struct Prover<'e> {
    ruleset: &'e Ruleset,
    engine: &'e Engine,
    /// The engine that computes index labels, where that is another.
    common: Option<&'e Engine>,
    representatives: Representatives<'e>,
    letters: Vec<char>,
    steps: Vec<Step>,
    /// The one label in question, if not all are.
    only: Option<&'e [char]>,
    /// Results for all labels that another property needed, until they are asked for themselves.
    foreseen: RefCell<FxHashMap<Property, ProofResult>>,
}

impl<'e> Prover<'e> {
    /// `engine` is compiled from `ruleset`.
    pub fn new(ruleset: &'e Ruleset, engine: &'e Engine, common: Option<&'e Engine>) -> Self {
        let representatives = Representatives::new(&[engine]);
        Self {
            ruleset,
            engine,
            common,
            letters: representatives.letters(),
            steps: representatives.steps(engine),
            representatives,
            only: None,
            foreseen: RefCell::default(),
        }
    }

    fn indexing(&self) -> &'e Engine {
        self.common.unwrap_or(self.engine)
    }

    fn search<'s>(&'s self, work: &'s Work) -> Search<'s> {
        Search {
            only: self.only,
            ..Search::new(&[self.engine], work)
        }
    }

    /// `Unknown` where the budget does not suffice.
    pub fn prove(&self, property: Property, budget: &Budget) -> ProofResult {
        if let Some(result) = self.foreseen.borrow_mut().remove(&property) {
            return result;
        }
        let work = &budget.work(limits::PROOF_WORK);
        match property {
            Property::ExclusiveContexts => self.overlapping_contexts(|_| true, work).into(),
            Property::StableContexts => self.unstable_context(|_| true, work).into(),
            Property::NoDuplicates => self
                .duplicate(duplicates::Fault::Duplicate, work)
                .map(|witness| self.weigh_all_duplicates(witness, budget))
                .into(),
            Property::NoConflicts => self.duplicate(duplicates::Fault::Conflict, work).into(),
            Property::SymmetricLabels => self.one_way_variant(work).into(),
            Property::OneIndex => self.split_index(work).into(),
            Property::LongestMatch => self.missed_partition(work).into(),
            Property::AllocatableBound => self.allocatable_bound(work),
        }
    }
}
