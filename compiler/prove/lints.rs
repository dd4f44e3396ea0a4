//! The two proofs that run as lints, on a budget small enough for every save.

use super::{Prover, Witness};
use crate::automata::Work;
use crate::diagnostic::{Code, Diagnostic};
use crate::engine::{Engine, Step};
use crate::limits;
use crate::model::Ruleset;
use crate::search::SearchResult;

/// `exclusive-contexts` and `stable-contexts`: one finding for each mapping at fault and its
/// reverse. A search that runs out of budget says nothing; `lgrc prove` goes further.
pub fn lints(ruleset: &Ruleset, engine: &Engine) -> Vec<Diagnostic> {
    if ruleset
        .mappings()
        .all(|(_, mapping)| mapping.context.is_none())
    {
        return Vec::new();
    }
    let prover = Prover::new(ruleset, engine, None);
    let ends = |step: Step| {
        let (source, target) = (step.source(engine), step.target(engine));
        (source.min(target), source.max(target))
    };
    let is_new = |step: Step, found: &[Witness]| {
        found
            .iter()
            .all(|witness| witness.culprit.map(ends) != Some(ends(step)))
    };
    // With no context on one of the two, the overlap is for `mixed-conditional` to report.
    let is_conditional = |step: Step| step.context(engine).is_some();

    let mut diagnostics = all_witnesses(Code::ExclusiveContexts, |found, work| {
        let wanted = |[first, _]: [Step; 2]| is_conditional(first) && is_new(first, found);
        prover.overlapping_contexts(wanted, work)
    });
    diagnostics.extend(all_witnesses(Code::StableContexts, |found, work| {
        prover.unstable_context(|step| is_new(step, found), work)
    }));
    diagnostics
}

fn all_witnesses(
    code: Code,
    search: impl Fn(&[Witness], &Work) -> SearchResult<Witness>,
) -> Vec<Diagnostic> {
    let work = Work::new(limits::LINT_PROOF_WORK);
    let mut found = Vec::new();
    while let SearchResult::Witness(witness) = search(&found, &work) {
        found.push(witness);
    }
    found.iter().map(|found| found.diagnostic(code)).collect()
}
