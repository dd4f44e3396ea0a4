//! What RFC 7940 says must hold, for the shorthand and XML alike.
//!
//! Later stages rely on a ruleset that passes: each name is of the right kind, definitions have
//! no cycles, everything is within `limits`, and all of it can be written as XML.

mod annotations;
mod counts;
mod dependencies;
mod meta;
mod names;
mod positions;
mod properties;
mod repertoire;
mod size;
mod spelling;
mod structure;
mod weight;

use crate::diagnostic::{Diagnostic, Findings};
use crate::model::Ruleset;
use crate::unicode::Version;

/// `requested` is the Unicode version to use in place of the declared one.
pub fn check(ruleset: &Ruleset, requested: Option<Version>) -> Vec<Diagnostic> {
    if let Some(refusal) = weight::excess(ruleset) {
        return vec![refusal];
    }
    let mut findings = Findings::default();
    meta::check(&ruleset.meta, &mut findings);
    repertoire::check(ruleset, &mut findings);
    annotations::check(ruleset, &mut findings);
    names::check(ruleset, &mut findings);
    structure::check(ruleset, &mut findings);
    counts::check(ruleset, &mut findings);
    properties::check(ruleset, requested, &mut findings);
    let ordered = dependencies::order(ruleset, &mut findings);
    size::check(ruleset, &ordered, &mut findings);
    positions::check(&ordered, &ruleset.actions, &mut findings);
    findings.finish()
}
