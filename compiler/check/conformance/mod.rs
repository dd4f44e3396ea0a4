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

use super::check_level;
use crate::diagnostic::{Diagnostic, Findings};
use crate::model::{Level, Ruleset};
use crate::unicode::Version;

/// `requested` is the Unicode version to use in place of the declared one.
pub fn check(ruleset: &Ruleset, requested: Option<Version>) -> Vec<Diagnostic> {
    if let Some(refusal) = weight::excess(ruleset) {
        return vec![refusal];
    }
    // If these were summed up, findings that are allowed could hide one that is not.
    let settings = ruleset.authoring.levels.iter();
    let mut set_by_ruleset: Vec<_> = settings.map(|setting| setting.code).collect();
    set_by_ruleset.sort();
    set_by_ruleset.dedup();
    set_by_ruleset.retain(|&code| check_level(code, Level::Allow).is_ok());
    let mut findings = Findings::never_summing(set_by_ruleset);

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
