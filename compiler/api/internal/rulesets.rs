//! Operations on rulesets that are free of errors.

use std::path::Path;

use crate::api::{Error, Finding, Ruleset};
use crate::merge::{self, Input};
use crate::prove;
use crate::source::FileId;
use crate::xml;

pub use crate::report::stats::Stats;

/// The files that `ruleset` was read from, modules included. `None` is an input without a path.
pub fn paths(ruleset: &Ruleset) -> impl Iterator<Item = Option<&Path>> {
    let files = ruleset.sources().iter();
    let read = files.filter(|(id, file)| *id == FileId::default() || file.path.is_some());
    read.map(|(_, file)| file.path.as_deref())
}

pub fn stats(ruleset: &Ruleset) -> Stats<'_> {
    Stats::of(ruleset.model())
}

pub fn test_count(ruleset: &Ruleset) -> usize {
    ruleset.model().authoring.tests.len()
}

/// A finding for each `test` line that fails.
pub fn failed_tests(ruleset: &Ruleset) -> Result<Vec<Finding>, Error> {
    let failures = prove::failed_tests(ruleset.model(), ruleset.engine()?.tables());
    Ok(Finding::all(&failures, ruleset.sources()))
}

/// A Common LGR.
pub struct Common {
    pub xml: String,
    pub members: usize,
    pub mappings: usize,
    pub warnings: Vec<Finding>,
}

/// The order of the Element LGRs makes no difference.
pub fn merge(elements: &[&Ruleset]) -> Result<Common, Error> {
    let inputs = elements.iter().map(|element| Input {
        ruleset: element.model(),
        sources: element.sources(),
    });
    let version = elements
        .iter()
        .find_map(|element| element.unicode_version());
    let merged = merge::merge(&inputs.collect::<Vec<_>>(), version);
    let Some(common) = merged.ruleset else {
        return Err(Error::in_ruleset(&merged.diagnostics, &merged.sources));
    };
    Ok(Common {
        xml: xml::write(&common),
        members: common.members.len(),
        mappings: common.mappings().count(),
        warnings: Finding::all(&merged.diagnostics, &merged.sources),
    })
}
