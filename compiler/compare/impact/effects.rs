//! What a change of ruleset does to the disposition, the index label and the variants of one label.

use num_bigint::BigUint;

use super::rows::{Change, ChangeKind, Detail, VariantChange};
use crate::engine::{ComparableVariants, Disposition, Engine, Scratch, Selection, TooMuchWork};
use crate::labels::rows::string;
use crate::model::Ruleset;
use crate::model::standard::ACTIVATED;

/// So many of the allocatable variants that a label loses or gains are given.
const MOST_EXAMPLES: usize = 10;
/// So many likely variants are tried before all are compared.
const MOST_TRIALS: usize = 8;

pub struct Effects<'e> {
    pub engines: [&'e Engine; 2],
    /// For each ruleset, those of `allocatable` and `activated` that a variant can have.
    pub grants: &'e [Vec<Disposition>; 2],
    /// Whether dispositions and variants are known to stay.
    pub are_equivalent: bool,
}

/// Few rulesets activate, and looking for what they do not have would take as long as the rest.
pub fn grants(ruleset: &Ruleset) -> Vec<Disposition> {
    let types = ruleset
        .mappings()
        .filter_map(|(_, mapping)| mapping.kind.as_ref());
    let mut names = types.chain(ruleset.actions.iter().map(|action| &action.disposition));
    let activated = names
        .any(|name| &**name == ACTIVATED)
        .then_some(Disposition::ACTIVATED);
    activated
        .into_iter()
        .chain([Disposition::ALLOCATABLE])
        .collect()
}

impl Effects<'_> {
    pub fn dispositions(&self, label: &[char], scratch: &mut Scratch) -> [&str; 2] {
        (self.engines).map(|engine| {
            engine
                .cascade
                .name(engine.evaluate(label, scratch).disposition)
        })
    }

    pub fn add(&self, label: &[char], changes: &mut Vec<Change>, scratch: &mut Scratch) {
        let [old, new] =
            (self.engines).map(|engine| engine.index_label(label, scratch).map(string));
        if old != new {
            changes.push(ChangeKind::Index.with(Detail::Replaced { old, new }));
        }
        if self.are_equivalent {
            return;
        }
        let validity = self
            .engines
            .map(|engine| engine.is_valid(engine.evaluate(label, scratch)));
        let [old, new] = self.dispositions(label, scratch);
        if old != new {
            let kind = match validity {
                [true, false] => ChangeKind::BecomesInvalid,
                [false, true] => ChangeKind::BecomesValid,
                _ => ChangeKind::Disposition,
            };
            let reason = self.engines[1].reason(label, self.engines[1].verdict(label));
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
        &self,
        label: &[char],
        stays_valid: bool,
        changes: &mut Vec<Change>,
    ) -> Result<(), TooMuchWork> {
        let granted = |side: usize| -> Result<Vec<_>, _> {
            let variants =
                |&grant| self.engines[side].comparable_variants(label, Selection::Only(grant));
            self.grants[side].iter().map(variants).collect()
        };
        let granted = [granted(0)?, granted(1)?];
        let mut example = None;
        for (side, kind) in [
            (0, ChangeKind::LosesAllocatable),
            (1, ChangeKind::GainsAllocatable),
        ] {
            let (count, variants) = self.only_granted_by(side, &granted)?;
            if let Some(first) = variants.first() {
                example.get_or_insert_with(|| first.clone());
                let count = count.to_string();
                changes.push(kind.with(Detail::Variants { count, variants }));
            }
        }
        if !stays_valid {
            return Ok(());
        }
        let example = match self.likely_change(label)?.or(example) {
            None => self.any_change(label)?,
            found => found,
        };
        changes.extend(example.map(|example| ChangeKind::Variants.with(Detail::Variant(example))));
        Ok(())
    }

    /// How many variants that ruleset grants and the other does not, and the first of them.
    fn only_granted_by(
        &self,
        side: usize,
        granted: &[Vec<ComparableVariants>; 2],
    ) -> Result<(BigUint, Vec<VariantChange>), TooMuchWork> {
        let (mut count, mut examples) = (BigUint::ZERO, Vec::new());
        let others = &granted[1 - side];
        for variants in &granted[side] {
            let Some(rest) = variants.without(others)? else {
                continue;
            };
            count += rest.total();
            let mut derivations_of = others[0].derivations_of();
            for (variant, grant) in rest.iter().take(MOST_EXAMPLES - examples.len()) {
                let mut dispositions = [derivations_of(&variant)?.disposition(); 2];
                dispositions[side] = Some(grant);
                examples.push(self.change(&variant, dispositions));
            }
        }
        Ok((count, examples))
    }

    /// Tries the variants that one step makes, of the steps that only one ruleset has. Such a one is
    /// gained or lost whole, and most labels with such a step have one.
    fn likely_change(&self, label: &[char]) -> Result<Option<VariantChange>, TooMuchWork> {
        let [old, new] = self.engines.map(|engine| {
            let steps = engine.possible_steps(label).into_iter();
            let steps = steps.map(|step| {
                (
                    step.start,
                    step.start + step.source(engine).len(),
                    step.target(engine),
                )
            });
            let mut steps: Vec<_> = steps.collect();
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
            .map(|&(start, end, target)| [&label[..start], target, &label[end..]].concat());
        let mut variants: Vec<_> = variants.collect();
        variants.sort_unstable_by(|left, right| (left.len(), left).cmp(&(right.len(), right)));
        let mut changes = variants
            .iter()
            .take(MOST_TRIALS)
            .map(|variant| self.change_of(label, variant));
        changes.find_map(Result::transpose).transpose()
    }

    fn any_change(&self, label: &[char]) -> Result<Option<VariantChange>, TooMuchWork> {
        let [old, new] = self.engines;
        let old = old.comparable_variants(label, Selection::All)?;
        let variant = old.first_difference(&new.comparable_variants(label, Selection::All)?)?;
        variant.map_or(Ok(None), |variant| self.change_of(label, &variant))
    }

    fn change_of(
        &self,
        label: &[char],
        variant: &[char],
    ) -> Result<Option<VariantChange>, TooMuchWork> {
        let [old, new] = self.engines.map(|engine| engine.candidate(label, variant));
        let change = self.change(variant, [old?, new?].map(|found| found?.disposition()));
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
