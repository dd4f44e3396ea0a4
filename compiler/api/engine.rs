//! Questions about labels.

use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;

use super::{Budget, Count, Disposition, Error, ErrorKind, Label, Verdict};
use crate::automata::Exhausted;
use crate::engine::{self, Scratch, Selection, TooMuchWork};
use crate::labels::selection;

thread_local! {
    /// Spares each evaluation its allocations.
    static SCRATCH: RefCell<Scratch> = RefCell::default();
}

/// A ruleset compiled to tables, by [`Ruleset::engine`](crate::Ruleset::engine). It never changes,
/// so threads can share one, and a clone shares its tables.
#[derive(Clone)]
pub struct Engine(pub(super) Arc<engine::Engine>);

impl Engine {
    pub(super) fn new(engine: engine::Engine) -> Self {
        Self(Arc::new(engine))
    }

    pub(super) fn tables(&self) -> &engine::Engine {
        &self.0
    }

    /// The label's own disposition.
    ///
    /// ```
    /// # let engine = lgrc::Ruleset::from_text("char a..z")?.engine()?;
    /// let label = "a1".parse()?;
    /// let verdict = engine.evaluate(&label);
    /// assert_eq!(verdict.disposition(), lgrc::Disposition::Invalid);
    /// assert!(verdict.reason().ends_with("at position 2 is not in the repertoire"));
    /// # Ok::<(), lgrc::Error>(())
    /// ```
    pub fn evaluate<'a>(&'a self, label: &'a Label) -> Verdict<'a> {
        Verdict {
            engine: &self.0,
            label,
            verdict: SCRATCH.with_borrow_mut(|scratch| self.0.evaluate(&label.0, scratch)),
        }
    }

    /// Two labels collide if they have the same index label. Every label that can be split into
    /// members has one, even an invalid one, so that an old registration keeps its protection.
    pub fn index_label(&self, label: &Label) -> Option<Label> {
        SCRATCH
            .with_borrow_mut(|scratch| Some(Label(self.0.index_label(&label.0, scratch)?.to_vec())))
    }

    /// The disposition of `candidate` as a variant of `label`, or `None` if it is not one.
    /// No other variant is worked out. Fails only at the work limit.
    pub fn candidate(
        &self,
        label: &Label,
        candidate: &Label,
    ) -> Result<Option<Disposition>, Error> {
        let derivations = self.0.candidate(&label.0, &candidate.0).map_err(refusal)?;
        let disposition = derivations.and_then(|all| all.disposition());
        Ok(disposition.map(|found| Disposition::of(&self.0, found)))
    }

    /// The variants of `label`. An invalid label has none. Fails only at the work limit.
    ///
    /// ```
    /// let engine = lgrc::Ruleset::from_text("a ~ b")?.engine()?;
    /// let variants = engine.variants(&"a".repeat(70).parse()?)?;
    /// assert_eq!(variants.total().to_string(), "1180591620717411303423");
    /// # Ok::<(), lgrc::Error>(())
    /// ```
    pub fn variants(&self, label: &Label) -> Result<Variants<'_>, Error> {
        self.variants_within(label, None, &Budget::default())
    }

    /// Only the variants with `disposition`. Listing them spends no time on the others.
    pub fn variants_with(
        &self,
        label: &Label,
        disposition: &Disposition,
    ) -> Result<Variants<'_>, Error> {
        self.variants_within(label, Some(disposition), &Budget::default())
    }

    /// All the variants, or `only` those with one disposition. Fails once `budget` is spent.
    pub fn variants_within(
        &self,
        label: &Label,
        only: Option<&Disposition>,
        budget: &Budget,
    ) -> Result<Variants<'_>, Error> {
        let (label, selection) = match selection(&self.0, only.map(Disposition::as_str)) {
            Ok(selection) => (&label.0[..], selection),
            // No variant can have that disposition, and the empty label has none.
            Err(_) => (&[][..], Selection::All),
        };
        let variants = self
            .0
            .variants_within(label, selection, budget)
            .map_err(refusal)?;
        Ok(Variants {
            engine: &self.0,
            variants,
        })
    }
}

/// The variants of one label, in a form whose size does not depend on their number.
pub struct Variants<'a> {
    pub(super) engine: &'a engine::Engine,
    pub(super) variants: engine::Variants<'a>,
}

impl Variants<'_> {
    /// How many there are.
    pub fn total(&self) -> Count {
        Count(self.variants.total())
    }

    /// How many have each disposition, the most permissive first. Zeros are left out.
    pub fn counts(&self) -> Vec<(Disposition, Count)> {
        let public = |(found, count)| (Disposition::of(self.engine, found), Count(count));
        self.variants.counts().into_iter().map(public).collect()
    }

    /// Each variant once, in code point order. There may be more than can ever be listed.
    pub fn iter(&self) -> impl Iterator<Item = (Label, Disposition)> {
        self.iter_after("")
    }

    /// As [`iter`](Self::iter), from the first that comes after the U-label `last`. No time is spent
    /// on those before it, so this gives any page of a list.
    pub fn iter_after(&self, last: &str) -> impl Iterator<Item = (Label, Disposition)> {
        let public = |(variant, found)| (Label(variant), Disposition::of(self.engine, found));
        self.variants.iter_after(last).map(public)
    }
}

fn refusal(fault: TooMuchWork) -> Error {
    match fault.0 {
        Exhausted::Cancelled => fault.0.into(),
        Exhausted::Limit(_) => Error::new(ErrorKind::Limit, fault),
    }
}

impl fmt::Debug for Engine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Engine").finish_non_exhaustive()
    }
}

impl fmt::Debug for Variants<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Variants").finish_non_exhaustive()
    }
}
