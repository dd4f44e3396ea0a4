//! The search over count vectors, under a ceiling that rises.

use std::collections::VecDeque;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::count_vectors::{CountVector, Counter, Support};
use super::growth;
use crate::automata::{Exhausted, Work};
use crate::engine::{Disposition, Selection, TriggerState, TriggerStates};
use crate::prove::{ProofResult, Property, Prover, Witness};
use crate::search::{Abstraction, Cut};
use crate::unicode::spell;

/// Counts stop at a ceiling, so that those which never pay off cannot grow for ever.
const FIRST_CEILING: u64 = 16;
const CEILING_FACTOR: u64 = 16;
/// Most pumps show at this lag, and a wide one can take all the work there is.
const USUAL_PUMP_LAG: usize = 3;
/// A count vector holds memory, so it weighs more than a step.
const COUNT_VECTOR_WORK: usize = 16;

/// Why a survey gave no result.
enum Stop {
    Exhausted(Exhausted),
    Ceiling,
    /// Derivations that were given up made a count too high.
    Lag,
}

impl From<Exhausted> for Stop {
    fn from(exhausted: Exhausted) -> Self {
        Self::Exhausted(exhausted)
    }
}

impl Prover<'_> {
    pub(in crate::prove) fn allocatable_bound(&self, work: &Work) -> ProofResult {
        if let Some(label) = self.only {
            let pump = self.pump(label, usize::MAX, work);
            let cut = match pump.map(|pump| pump.map(|pump| self.confirm_growth(&pump))) {
                Ok(None) => return ProofResult::Proved,
                Ok(Some(Some(witness))) => return ProofResult::Refuted(Box::new(witness)),
                Ok(Some(None)) => Cut::Work,
                Err(exhausted) => exhausted.into(),
            };
            return ProofResult::Unknown {
                complete_to: 0,
                cut,
            };
        }
        let letters = self.letters_for_counting();
        let mut abstraction = Abstraction::new(&[self.engine], work);
        abstraction.follow_every_rule();
        let mut ceiling = FIRST_CEILING;
        loop {
            let mut complete_to = 0;
            let counter = &mut Counter::new(&abstraction, ceiling);
            let cut = match self.survey(counter, &letters, &mut complete_to, work) {
                Ok(result) => return result,
                Err(Stop::Ceiling) if ceiling < u64::MAX => {
                    ceiling = ceiling.saturating_mul(CEILING_FACTOR);
                    continue;
                }
                Err(Stop::Lag) if abstraction.widen_lag() => continue,
                Err(Stop::Lag) => Cut::Lag,
                Err(Stop::Ceiling) => Cut::Work,
                Err(Stop::Exhausted(exhausted)) => exhausted.into(),
            };
            return ProofResult::Unknown { complete_to, cut };
        }
    }

    /// Code points count alike if they have equally many useful mappings of each sort.
    fn letters_for_counting(&self) -> Vec<char> {
        let engine = self.engine;
        let mut trigger_states = TriggerStates::new(&engine.cascade);
        self.representatives.letters_by(|letter| {
            let text = [letter];
            let arrows = engine
                .members_at(&text)
                .flat_map(|member| engine.arrows(member));
            let useful = arrows.filter(|arrow| {
                let trigger_state = trigger_states.after(TriggerState::default(), arrow.effect);
                trigger_states.may_yield(
                    trigger_state,
                    |_| None,
                    |found| found == Disposition::ALLOCATABLE,
                )
            });
            let mut sorts: Vec<_> = useful
                .map(|arrow| {
                    let contexts = engine
                        .members_at(&arrow.target)
                        .next()
                        .map(|member| &engine.entry(member).contexts);
                    (arrow.effect, engine.symbols(&arrow.target), contexts)
                })
                .collect();
            sorts.sort_unstable();
            sorts
        })
    }

    fn survey(
        &self,
        counter: &mut Counter,
        letters: &[char],
        complete_to: &mut usize,
        work: &Work,
    ) -> Result<ProofResult, Stop> {
        let mut highest: FxHashMap<Support, Vec<Vec<u64>>> = FxHashMap::default();
        let mut pending = VecDeque::from([(Vec::new(), CountVector::start())]);
        let (mut bound, mut reached_by) = (0, None);
        while let Some((beginning, vector)) = pending.pop_front() {
            *complete_to = beginning.len();
            for &letter in letters {
                let next = counter.step(&vector, letter)?;
                if next.counts.is_empty() || !is_record(&mut highest, &next, work) {
                    continue;
                }
                let label = [&beginning[..], &[letter]].concat();
                work.spend(COUNT_VECTOR_WORK + label.len() + 4 * next.counts.len());
                let count = counter.allocatable(&next);
                if count > bound {
                    let pump = self.pump(&label, counter.lag.max(USUAL_PUMP_LAG), work)?;
                    if let Some(witness) = pump.and_then(|pump| self.confirm_growth(&pump)) {
                        return Ok(ProofResult::Refuted(Box::new(witness)));
                    }
                    if (self.allocatable_count(&label)).is_none_or(|real| real < count.into()) {
                        return Err(Stop::Lag);
                    }
                    if count == counter.ceiling {
                        return Err(Stop::Ceiling);
                    }
                    (bound, reached_by) = (count, Some(label.clone()));
                }
                pending.push_back((label, next));
            }
        }
        Ok(work.complete(ProofResult::Bounded {
            bound,
            reached_by,
            may_activate: self.engine.cascade.may_activate(),
        })?)
    }

    /// A wider lag clears more alternatives, but the states take longer to settle. So each is tried.
    fn pump(
        &self,
        label: &[char],
        widest_lag: usize,
        work: &Work,
    ) -> Result<Option<growth::Pump>, Exhausted> {
        let mut exact = Abstraction::new(&[self.engine], work);
        exact.follow_every_rule();
        let may_activate = self.engine.cascade.may_activate();
        loop {
            let pump = growth::find_pump(&mut Counter::of_derivations(&exact), label)?;
            if pump.is_some() || !may_activate || exact.lag() >= widest_lag || !exact.widen_lag() {
                return Ok(pump);
            }
        }
    }

    fn allocatable_count(&self, label: &[char]) -> Option<BigUint> {
        let selection = Selection::Only(Disposition::ALLOCATABLE);
        Some(self.engine.variants(label, selection).ok()?.total())
    }

    fn confirm_growth(&self, pump: &growth::Pump) -> Option<Witness> {
        let labels = (0..growth::SAMPLES).map(|times| pump.label(times));
        let mut samples = labels
            .map(|label| Some((self.allocatable_count(&label)?, label)))
            .collect::<Option<Vec<_>>>()?;
        samples.retain(|(count, _)| *count != BigUint::ZERO);
        let ((first, label), (last, _)) = samples.first().zip(samples.last())?;
        let variants = self
            .engine
            .variants(label, Selection::Only(Disposition::ALLOCATABLE))
            .ok()?;
        let (_, _, derivations) = variants
            .with_derivations()
            .next()
            .filter(|_| first < last)?
            .ok()?;
        let derivation = derivations.iter().next()?;
        let counts: Vec<String> = samples.iter().map(|(count, _)| count.to_string()).collect();
        let message = format!(
            "the number of allocatable variants grows with length: repeating {} in {} gives {}, and so on",
            spell(&pump.repeated),
            spell(label),
            counts.join(", "),
        );
        let mut witness = self.witness(Property::AllocatableBound, label, None, message);
        witness.repeat = Some(pump.repeated.clone());
        witness.advise("each copy of that part may change or stay on its own: allocate only variants that are changed throughout, with `only-variants` and subtypes (RFC 8228 section 12)");
        self.point_at_derivation(&mut witness, &derivation, "one of them");
        self.point_at_action(&mut witness, &derivation, "it");
        Some(witness)
    }
}

/// Whether no count vector with the same states was as high in all of them. If so, it is kept.
fn is_record(
    highest: &mut FxHashMap<Support, Vec<Vec<u64>>>,
    vector: &CountVector,
    work: &Work,
) -> bool {
    let outdoes = |counts: &[u64], others: &[u64]| {
        counts
            .iter()
            .zip(others)
            .all(|(count, other)| count >= other)
    };
    let known = highest.entry(vector.support.clone()).or_default();
    work.spend(known.len() * vector.counts.len() / 4);
    if known.iter().any(|counts| outdoes(counts, &vector.counts)) {
        return false;
    }
    known.retain(|counts| !outdoes(&vector.counts, counts));
    known.push(vector.counts.clone());
    true
}
