//! `symmetric-labels`: if a valid label is a variant of another, that other is a variant of it.

use super::{Prover, Witness};
use crate::automata::Work;
use crate::engine::{Disposition, Step};
use crate::search::{
    Detail, Finding, Judge, Oracle, Pair, Pairs, RivalSet, Rivals, Search, Stride, Subject,
    Suspect, Watcher,
};
use crate::shorthand::print;
use crate::unicode::spell;

impl Prover<'_> {
    pub(super) fn one_way_variant(&self, work: &Work) -> Finding<Witness> {
        Search::new(&[self.engine], work).run(
            |abstraction| {
                Pairs::new(
                    Judge::new(abstraction, 0, Detail::Validity),
                    &self.steps,
                    WayBack(Rivals::all(abstraction.lag())),
                )
            },
            |suspect| self.confirm_one_way(suspect),
        )
    }

    fn confirm_one_way(&self, suspect: &Suspect) -> Option<Witness> {
        let Suspect { label, variant, .. } = suspect;
        let forth = self.replay(suspect)?.iter().next()?;
        let back = self.engine.derivations(variant, label).ok()?;
        if !self.is_valid(variant) || back.disposition().is_some() {
            return None;
        }
        let mut witness = Witness {
            message: format!(
                "{} has the valid variant {}, which does not have it as a variant in turn",
                spell(label),
                spell(variant)
            ),
            test: format!(
                "test {} --> {} => invalid",
                print::text(variant),
                print::text(label)
            ),
            advice: "add the reverse mappings, under contexts that hold in the variant".into(),
            ..self.pair_witness(label, variant, &forth)
        };
        self.point_at_derivation(&mut witness, &forth, "the way there");
        if let Some(invalid) = back.iter().next() {
            witness.advice =
                "the reverse mappings exist; give them types that no derivation makes invalid"
                    .into();
            self.point_at_derivation(&mut witness, &invalid, "the way back");
            self.point_at_action(&mut witness, &invalid, "the way back");
        }
        Some(witness)
    }
}

struct WayBack<'e>(Rivals<'e>);

impl<'e> Watcher<'e> for WayBack<'e> {
    type State = RivalSet;

    const VARIANT_IS_LABEL: bool = true;

    fn follow(
        &mut self,
        judge: &mut Judge<'e>,
        before: &Pair,
        set: RivalSet,
        step: Step,
        mut next: impl FnMut(RivalSet),
    ) {
        let forward = Stride::forward(judge.engine, step, judge.behind(before.variant));
        next(self.0.follow(
            judge,
            set,
            Stride {
                source: forward.target,
                target: forward.source,
                ..forward
            },
        ));
    }

    fn is_suspect(
        &self,
        judge: &Judge<'e>,
        pair: &Pair,
        set: RivalSet,
        _: Disposition,
        oracle: &mut Oracle,
    ) -> bool {
        self.0.complete(judge, set).all(|back| {
            judge
                .derived(pair.label, back.standing, Subject::Label, oracle)
                .is_none()
        })
    }
}
