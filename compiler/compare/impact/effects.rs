//! What a change of ruleset does to the disposition, the index label and the variants of one label.

use num_bigint::BigUint;

use super::rows::{Change, ChangeKind, Detail, VariantChange};
use crate::engine::{Disposition, Engine, Scratch, Selection, TooMuchWork, Walk};
use crate::labels::rows::string;

/// So many of the allocatable variants that a label loses or gains are given.
const MOST_EXAMPLES: usize = 10;
/// So many likely variants are tried before all are compared.
const MOST_TRIALS: usize = 8;

/// For one thread.
pub struct Effects<'e> {
    engines: [&'e Engine; 2],
    /// For each ruleset, those of `allocatable` and `activated` that a variant can have.
    grants: &'e [Vec<Disposition>; 2],
    /// Whether dispositions and variants are known to stay.
    are_equivalent: bool,
    /// They stand at the label in hand.
    walks: [Walk<'e>; 2],
    scratch: [Scratch; 2],
}

/// The variants that one ruleset grants and the other does not: how many, and the first of them.
type Surplus = (BigUint, Vec<(Vec<char>, Disposition)>);

/// Few rulesets activate, and looking for what they do not have would take as long as the rest.
pub fn grants(engine: &Engine) -> Vec<Disposition> {
    let activated = engine
        .cascade
        .may_activate()
        .then_some(Disposition::ACTIVATED);
    activated
        .into_iter()
        .chain([Disposition::ALLOCATABLE])
        .collect()
}

impl<'e> Effects<'e> {
    pub fn new(
        engines: [&'e Engine; 2],
        grants: &'e [Vec<Disposition>; 2],
        are_equivalent: bool,
    ) -> Self {
        Self {
            engines,
            grants,
            are_equivalent,
            walks: engines.map(Walk::new),
            scratch: Default::default(),
        }
    }

    pub fn dispositions(&mut self, label: &[char]) -> [&'e str; 2] {
        (self.engines).map(|engine| {
            let verdict = engine.evaluate(label, &mut self.scratch[0]);
            engine.cascade.name(verdict.disposition)
        })
    }

    pub fn add(&mut self, label: &[char], changes: &mut Vec<Change>) {
        let (engines, [of_old, of_new]) = (self.engines, &mut self.scratch);
        let old = engines[0].index_label(label, of_old);
        let new = engines[1].index_label(label, of_new);
        if old != new {
            let (old, new) = (old.map(string), new.map(string));
            changes.push(ChangeKind::Index.with(Detail::Replaced { old, new }));
        }
        if self.are_equivalent {
            return;
        }
        let verdicts = self.walks.each_mut().map(|walk| walk.start(label));
        let validity = [0, 1].map(|side| engines[side].is_valid(verdicts[side]));
        let [old, new] = [0, 1].map(|side| engines[side].cascade.name(verdicts[side].disposition));
        if old != new {
            let kind = match validity {
                [true, false] => ChangeKind::BecomesInvalid,
                [false, true] => ChangeKind::BecomesValid,
                _ => ChangeKind::Disposition,
            };
            let reason = engines[1].reason(label, verdicts[1]);
            let (old, new) = (old.to_owned(), new.to_owned());
            changes.push(kind.with(Detail::Disposition { old, new, reason }));
        }
        if let Err(fault) = self.add_variants(label, validity == [true, true], changes) {
            let reason = fault.to_string();
            changes.push(ChangeKind::Undecided.with(Detail::Undecided { reason }));
        }
    }

    /// That a label which is not valid under both has other variants goes without saying.
    fn add_variants(
        &mut self,
        label: &[char],
        stays_valid: bool,
        changes: &mut Vec<Change>,
    ) -> Result<(), TooMuchWork> {
        let surpluses = match self.surpluses_by_walk() {
            Some(surpluses) => surpluses,
            None => self.surpluses_by_graph(label)?,
        };
        let kinds = [ChangeKind::LosesAllocatable, ChangeKind::GainsAllocatable];
        let mut example = None;
        for (side, (count, first)) in surpluses.into_iter().enumerate() {
            let change = |(variant, grant): (Vec<char>, _)| {
                let mut dispositions = [self.walks[1 - side].disposition_of(&variant)?; 2];
                dispositions[side] = Some(grant);
                Ok(self.change(&variant, dispositions))
            };
            let variants: Vec<_> = first
                .into_iter()
                .map(change)
                .collect::<Result<_, TooMuchWork>>()?;
            if let Some(first) = variants.first() {
                example.get_or_insert_with(|| first.clone());
                let count = count.to_string();
                changes.push(kinds[side].with(Detail::Variants { count, variants }));
            }
        }
        if !stays_valid {
            return Ok(());
        }
        example = self.likely_change(label, false)?.or(example);
        if example.is_none() {
            example = self.likely_change(label, true)?;
        }
        if example.is_none() {
            example = self.any_change(label)?;
        }
        changes.extend(example.map(|example| ChangeKind::Variants.with(Detail::Variant(example))));
        Ok(())
    }

    /// `None` if the label has too many derivations for that.
    fn surpluses_by_walk(&mut self) -> Option<[Surplus; 2]> {
        let granted = [self.walks[0].granted()?, self.walks[1].granted()?];
        Some([0, 1].map(|side| {
            let mut rest = Vec::from_iter(granted[side].without(&granted[1 - side]));
            rest.sort_by_key(|&(_, grant)| grant);
            let first = rest.iter().take(MOST_EXAMPLES);
            let first = first.map(|&(variant, grant)| (variant.to_vec(), grant));
            (rest.len().into(), first.collect())
        }))
    }

    fn surpluses_by_graph(&self, label: &[char]) -> Result<[Surplus; 2], TooMuchWork> {
        let granted = |side: usize| -> Result<Vec<_>, _> {
            let variants =
                |&grant| self.engines[side].comparable_variants(label, Selection::Only(grant));
            self.grants[side].iter().map(variants).collect()
        };
        let granted = [granted(0)?, granted(1)?];
        let mut surpluses: [Surplus; 2] = Default::default();
        for (side, (count, first)) in surpluses.iter_mut().enumerate() {
            for variants in &granted[side] {
                if let Some(rest) = variants.without(&granted[1 - side])? {
                    *count += rest.total();
                    first.extend(rest.iter().take(MOST_EXAMPLES - first.len()));
                }
            }
        }
        Ok(surpluses)
    }

    /// Tries the variants that one step makes, of the steps that only one ruleset has, or `by_type`,
    /// has with that type. Most labels with such a step have such a variant that changes.
    fn likely_change(
        &mut self,
        label: &[char],
        by_type: bool,
    ) -> Result<Option<VariantChange>, TooMuchWork> {
        let steps = |side: usize| {
            let engine = self.engines[side];
            self.walks[side].steps().map(move |step| {
                let end = step.start + step.source(engine).len();
                (
                    step.start,
                    end,
                    step.target(engine),
                    step.kind(engine).filter(|_| by_type),
                )
            })
        };
        if steps(0).eq(steps(1)) {
            return Ok(None);
        }
        let [old, new] = [0, 1].map(|side| {
            let mut steps = Vec::from_iter(steps(side));
            steps.sort_unstable();
            steps
        });
        let lone_steps = [(&old, &new), (&new, &old)]
            .into_iter()
            .flat_map(|(steps, others)| {
                steps
                    .iter()
                    .filter(|step| others.binary_search(step).is_err())
            });
        let variants = lone_steps
            .map(|&(start, end, target, _)| [&label[..start], target, &label[end..]].concat());
        let mut variants: Vec<_> = variants.collect();
        variants.sort_unstable_by(|left, right| (left.len(), left).cmp(&(right.len(), right)));
        let mut changes =
            (variants.iter().take(MOST_TRIALS)).map(|variant| self.change_of(variant));
        changes.find_map(Result::transpose).transpose()
    }

    fn any_change(&mut self, label: &[char]) -> Result<Option<VariantChange>, TooMuchWork> {
        let [old, new] = self.engines;
        let old = old.comparable_variants(label, Selection::All)?;
        let variant = old.first_difference(&new.comparable_variants(label, Selection::All)?)?;
        variant.map_or(Ok(None), |variant| self.change_of(&variant))
    }

    fn change_of(&mut self, variant: &[char]) -> Result<Option<VariantChange>, TooMuchWork> {
        let [old, new] = self
            .walks
            .each_mut()
            .map(|walk| walk.disposition_of(variant));
        let change = self.change(variant, [old?, new?]);
        Ok((change.old != change.new).then_some(change))
    }

    fn change(&self, variant: &[char], dispositions: [Option<Disposition>; 2]) -> VariantChange {
        let [old, new] = [0, 1].map(|side| {
            Some(
                self.engines[side]
                    .cascade
                    .name(dispositions[side]?)
                    .to_owned(),
            )
        });
        let variant = string(variant);
        VariantChange { variant, old, new }
    }
}
