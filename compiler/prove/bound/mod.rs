//! `allocatable-bound`: the most allocatable variants that any label has.
//!
//! A `Census` of a label's beginning counts its unfinished variants by state. Reading on moves the
//! counts linearly, so a census that is nowhere larger than one already seen needs no visit. Either
//! the visits end, and the best of them is the maximum, or some part of a label pumps the count up.

mod census;
mod growth;

use std::collections::VecDeque;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use census::{Census, Counter, Support};

use super::{Prover, Verdict, Witness};
use crate::automata::Work;
use crate::engine::{Disposition, Selection, Standing, Standings};
use crate::search::{Abstraction, Cut};
use crate::unicode::spell;

/// Counts stop at a ceiling, so that those which never pay off cannot grow for ever.
const FIRST_CEILING: u64 = 16;
const CEILING_FACTOR: u64 = 16;

/// Why a survey has to be made again.
enum Retry {
    HigherCeiling,
    /// Given-up derivations made the count too high, first at a label of this length.
    WiderLag(usize),
}

impl Prover<'_> {
    pub(super) fn allocatable_bound(&self, work: &Work) -> Verdict {
        let letters = self.letters_for_counting();
        let mut abstraction = Abstraction::new(&[self.engine], work);
        abstraction.follow_every_rule();
        let mut ceiling = FIRST_CEILING;
        loop {
            match self.survey(&mut Counter::new(&abstraction, ceiling), &letters, work) {
                Ok(verdict) => return verdict,
                Err(Retry::HigherCeiling) => match ceiling.checked_mul(CEILING_FACTOR) {
                    Some(higher) => ceiling = higher,
                    None => {
                        return Verdict::Unknown {
                            complete_to: 0,
                            cut: Cut::Work,
                        };
                    }
                },
                Err(Retry::WiderLag(_)) if abstraction.widen_lag() => {}
                Err(Retry::WiderLag(length)) => {
                    return Verdict::Unknown {
                        complete_to: length - 1,
                        cut: Cut::Lag,
                    };
                }
            }
        }
    }

    /// Code points count alike if they have equally many useful mappings of each sort.
    fn letters_for_counting(&self) -> Vec<char> {
        let engine = self.engine;
        let mut standings = Standings::new(&engine.cascade);
        self.representatives.letters_by(|letter| {
            let own = [letter];
            let arrows = engine
                .members_at(&own)
                .flat_map(|member| engine.arrows(member));
            let useful = arrows.filter(|arrow| {
                let standing = standings.after(Standing::default(), arrow.effect);
                standings.may_yield(
                    standing,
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
        work: &Work,
    ) -> Result<Verdict, Retry> {
        let mut highest: FxHashMap<Support, Vec<Vec<u64>>> = FxHashMap::default();
        let mut pending = VecDeque::from([(Vec::new(), Census::default())]);
        let (mut bound, mut reached_by) = (0, None);
        let mut overcount: Option<(u64, usize)> = None;
        while let Some((beginning, census)) = pending.pop_front() {
            for &letter in letters {
                let next = counter.step(&census, letter);
                if work.is_spent() {
                    return Ok(Verdict::Unknown {
                        complete_to: beginning.len(),
                        cut: Cut::Work,
                    });
                }
                let Some(next) = next else { continue };
                let known = highest.entry(next.support.clone()).or_default();
                work.spend(known.len() * next.counts.len() / 4);
                if known.iter().any(|counts| outdoes(counts, &next.counts)) {
                    continue;
                }
                known.retain(|counts| !outdoes(&next.counts, counts));
                known.push(next.counts.clone());
                let label = [&beginning[..], &[letter]].concat();
                work.spend(16 + label.len() + 4 * next.counts.len());

                let count = counter.allocatable(&next, true);
                if count > overcount.map_or(bound, |(count, _)| count.max(bound)) {
                    if let Some(witness) = growth::find_pump(counter, &label)
                        .and_then(|pump| self.confirm_growth(&pump))
                    {
                        return Ok(Verdict::Refuted(witness));
                    }
                    if count >= counter.ceiling {
                        return Err(Retry::HigherCeiling);
                    }
                    if self.allocatable_count(&label) == Some(count.into()) {
                        (bound, reached_by) = (count, Some(label.clone()));
                    } else {
                        overcount =
                            Some((count, overcount.map_or(label.len(), |(_, length)| length)));
                    }
                }
                pending.push_back((label, next));
            }
        }
        match overcount {
            Some((count, length)) if count > bound => Err(Retry::WiderLag(length)),
            _ if work.is_spent() => Ok(Verdict::Unknown {
                complete_to: 0,
                cut: Cut::Work,
            }),
            _ => Ok(Verdict::Bounded { bound, reached_by }),
        }
    }

    fn allocatable_count(&self, label: &[char]) -> Option<BigUint> {
        Some(
            self.engine
                .variants(label, Selection::Only(Disposition::ALLOCATABLE))
                .ok()?
                .total(),
        )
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
        let (variant, _, derivations) = variants
            .with_derivations()
            .next()
            .filter(|_| first < last)?
            .ok()?;
        let derivation = derivations.iter().next()?;
        let counts: Vec<String> = samples.iter().map(|(count, _)| count.to_string()).collect();
        let mut witness = Witness {
            message: format!(
                "the number of allocatable variants grows with length: repeating {} in {} gives {}, and so on",
                spell(&pump.repeated),
                spell(label),
                counts.join(", "),
            ),
            advice: "allocate only variants that are changed throughout, with `only-variants` and subtypes (RFC 8228 section 12)".into(),
            variant: None,
            ..self.pair_witness(label, &variant, &derivation)
        };
        self.point_at_derivation(&mut witness, &derivation, "one of them");
        self.point_at_action(&mut witness, &derivation, "it");
        Some(witness)
    }
}

fn outdoes(counts: &[u64], others: &[u64]) -> bool {
    counts
        .iter()
        .zip(others)
        .all(|(count, other)| count >= other)
}
