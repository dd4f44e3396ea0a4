//! `no-duplicates` and `no-conflicts`: RFC 7940 section 8.4.

use super::{Prover, Witness};
use crate::automata::Work;
use crate::engine::{Derivation, Disposition, Step};
use crate::search::{
    Detail, Finding, Fork, Judge, Oracle, Pair, Pairs, RivalSet, Rivals, Search, Stride, Subject,
    Suspect, Watcher,
};
use crate::unicode::spell;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fault {
    /// Two derivations of one label.
    Duplicate,
    /// Two that differ in disposition.
    Conflict,
}

impl Prover<'_> {
    pub(super) fn duplicate(&self, fault: Fault, work: &Work) -> Finding<Witness> {
        let detail = match fault {
            Fault::Duplicate => Detail::Validity,
            Fault::Conflict => Detail::Disposition,
        };
        Search::new(&[self.engine], work).run(
            |abstraction| {
                let judge = Judge::new(abstraction, 0, detail);
                Pairs::new(
                    judge,
                    &self.steps,
                    SecondDerivation {
                        fault,
                        rivals: Rivals::forking_with_strays(abstraction.lag()),
                    },
                )
            },
            |suspect| self.confirm_duplicate(suspect, fault),
        )
    }

    fn confirm_duplicate(&self, suspect: &Suspect, fault: Fault) -> Option<Witness> {
        let derivations = self
            .engine
            .derivations(&suspect.label, &suspect.variant)
            .ok()?;
        let found: Vec<Derivation> = match fault {
            Fault::Duplicate => derivations
                .iter()
                .take(2)
                .filter(|found| self.engine.is_valid(found.verdict))
                .collect(),
            Fault::Conflict => derivations.one_of_each_disposition(),
        };
        let [first, second] = found
            .first_chunk()
            .filter(|_| self.is_valid(&suspect.label))?;
        let describe = |derivation| {
            format!(
                "as {} it is `{}`",
                self.partition(derivation),
                self.disposition_of(derivation)
            )
        };
        let reached = if suspect.label == suspect.variant {
            "itself".into()
        } else {
            spell(&suspect.variant)
        };
        let mut witness = Witness {
            message: format!("{} reaches {reached} in two ways: {}, and {}", spell(&suspect.label), describe(first), describe(second)),
            advice: "leave one way open: give a context to the sequence, to its parts or to their mappings".into(),
            ..self.pair_witness(&suspect.label, &suspect.variant, second)
        };
        for (derivation, role) in [(second, "the second way"), (first, "the first way")] {
            self.point_at_derivation(&mut witness, derivation, role);
            if fault == Fault::Conflict {
                self.point_at_action(&mut witness, derivation, role);
            }
        }
        Some(witness)
    }
}

struct SecondDerivation<'e> {
    fault: Fault,
    rivals: Rivals<'e>,
}

impl<'e> Watcher<'e> for SecondDerivation<'e> {
    type State = RivalSet;

    const VARIANT_IS_LABEL: bool = false;

    fn follow(
        &mut self,
        judge: &mut Judge<'e>,
        before: &Pair,
        set: RivalSet,
        step: Step,
        mut next: impl FnMut(RivalSet),
    ) {
        let fork = Some(Fork {
            standing: before.standing,
            step,
        });
        let stride = Stride {
            fork,
            ..Stride::forward(judge.engine, step, judge.behind(before.label))
        };
        next(self.rivals.follow(judge, set, stride));
    }

    fn is_suspect(
        &self,
        judge: &Judge<'e>,
        pair: &Pair,
        set: RivalSet,
        own: Disposition,
        oracle: &mut Oracle,
    ) -> bool {
        let mut others = self.rivals.complete(judge, set).filter_map(|rival| {
            judge.derived(pair.variant, rival.standing, Subject::Variant, oracle)
        });
        others.any(|other| self.fault == Fault::Duplicate || other != own)
    }
}
