//! Counts and lists the variants of a label.

use std::hash::Hash;

use num_bigint::BigUint;

use super::lattice::Lattice;
use super::product::Product;
use super::variant_graph::Graph;
use super::{Derivations, Disposition, Engine};
use crate::automata::{Budget, Exhausted, Work};
use crate::limits;

/// The variants of one label were not worked out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", match .0 {
    Exhausted::Limit(steps) => format!("the variants of this label take more than the limit of {steps} steps to work out"),
    Exhausted::Cancelled => .0.to_string(),
})]
pub struct TooMuchWork(#[from] pub Exhausted);

/// Which variants are asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    All,
    Only(Disposition),
    /// Those with more than one derivation that is not invalid.
    Duplicates,
}

/// The selected variants of one label, in a form whose size does not depend on their number.
pub struct Variants<'e> {
    pub(super) engine: &'e Engine,
    pub(super) label: Vec<char>,
    pub(super) lattice: Lattice<'e>,
    pub(super) form: Form<'e>,
}

pub(super) enum Form<'e> {
    Graph(Graph),
    Product(Box<Product<'e>>),
}

impl Engine {
    /// An invalid label has no variants, and no label is its own.
    pub fn variants(
        &self,
        label: &[char],
        selection: Selection,
    ) -> Result<Variants<'_>, TooMuchWork> {
        self.variants_within(label, selection, &Budget::default())
    }

    pub fn variants_within(
        &self,
        label: &[char],
        selection: Selection,
        budget: &Budget,
    ) -> Result<Variants<'_>, TooMuchWork> {
        let label = if self.accepts(label) { label } else { &[] };
        let lattice = Lattice::new(self, label);
        let form = self.form(&lattice, selection, &budget.work(limits::VARIANT_WORK))?;
        Ok(Variants {
            engine: self,
            label: label.to_vec(),
            lattice,
            form,
        })
    }

    /// Tries the ways to it from the one that is cheapest when it succeeds.
    fn form(
        &self,
        lattice: &Lattice,
        selection: Selection,
        work: &Work,
    ) -> Result<Form<'_>, Exhausted> {
        let graph = |work: &Work| Graph::new(self, lattice, selection, work).map(Form::Graph);
        let product = |may_spell, work: &Work| {
            let product = Product::new(self, lattice, selection, may_spell, work)?;
            Ok(product.map(|product| Form::Product(Box::new(product))))
        };
        if let Some(form) = product(false, work)? {
            return Ok(form);
        }
        if let Some(form) = work.attempt(200, graph)? {
            return Ok(form);
        }
        let spelled = work.attempt(2, |work| product(true, work))?;
        spelled.flatten().map_or_else(|| graph(work), Ok)
    }

    /// The paths through the lattice, valid or not, up to `u64::MAX`. The label and its variants
    /// together are no more than that.
    pub fn derivation_count(&self, label: &[char]) -> u64 {
        Lattice::new(self, label).derivation_count()
    }

    /// A label that `label` reaches twice, which RFC 7940 section 8.4 makes an error. It may be the
    /// label itself, though not for having two partitions in which no mapping applies.
    pub fn duplicate(&self, label: &[char]) -> Result<Option<Vec<char>>, TooMuchWork> {
        if !self.accepts(label) {
            return Ok(None);
        }
        if let Some((variant, _)) = self.variants(label, Selection::Duplicates)?.iter().next() {
            return Ok(Some(variant));
        }
        let to_itself = self.derivations(label, label)?;
        let repeats = to_itself.count() > 1u8.into()
            && to_itself
                .find_step(|step, _| step.mapping.is_some())
                .is_some();
        Ok(repeats.then(|| label.to_vec()))
    }
}

impl Variants<'_> {
    /// Keeps the variants that a deterministic automaton can read to their end, by the product of the
    /// two. `step` gives the state after a code point, or `None` if there is none.
    pub fn retain<State: Copy + Eq + Hash>(
        &mut self,
        start: State,
        step: impl Fn(State, char) -> Option<State>,
    ) -> Result<(), TooMuchWork> {
        match &mut self.form {
            Form::Graph(graph) => *graph = graph.product(start, step, |_| true)?,
            Form::Product(product) => {
                product.retain(start, step, &Work::new(limits::VARIANT_WORK))?
            }
        }
        Ok(())
    }

    /// How many distinct variants have each disposition, most permissive first, zeros left out.
    pub fn counts(&self) -> Vec<(Disposition, BigUint)> {
        let (mut counts, of_label) = match &self.form {
            Form::Graph(graph) => (graph.counts(), graph.disposition_of(&self.label)),
            Form::Product(product) => (product.counts.clone(), product.disposition_of(&self.label)),
        };
        if let Some(count) = of_label.and_then(|disposition| counts.get_mut(&disposition)) {
            *count -= 1u8;
        }
        counts
            .into_iter()
            .filter(|(_, count)| *count != BigUint::ZERO)
            .collect()
    }

    pub fn total(&self) -> BigUint {
        self.counts().into_iter().map(|(_, count)| count).sum()
    }

    /// The variants in code point order, a prefix before its extensions.
    pub fn iter(&self) -> impl Iterator<Item = (Vec<char>, Disposition)> {
        self.iter_after("")
    }

    /// As `iter`, but only those that come after `last`, which need not be one of them.
    pub fn iter_after(&self, last: &str) -> impl Iterator<Item = (Vec<char>, Disposition)> {
        let (of_graph, of_product) = match &self.form {
            Form::Graph(graph) => (Some(graph.iter_after(last)), None),
            Form::Product(product) => (None, Some(product.iter_after(last))),
        };
        (of_graph.into_iter().flatten())
            .chain(of_product.into_iter().flatten())
            .filter(|(variant, _)| *variant != self.label)
    }

    /// As `iter`, with the derivations of each variant.
    pub fn with_derivations(
        &self,
    ) -> impl Iterator<Item = Result<(Vec<char>, Disposition, Derivations), TooMuchWork>> {
        let mut derivations_of = self.derivations_of();
        self.iter().map(move |(variant, disposition)| {
            let derivations = derivations_of(&variant)?;
            Ok((variant, disposition, derivations))
        })
    }

    /// A function from a variant to its derivations, whose calls share their work.
    pub fn derivations_of(&self) -> impl FnMut(&[char]) -> Result<Derivations, TooMuchWork> {
        self.lattice.derivations_of(self.engine)
    }
}
