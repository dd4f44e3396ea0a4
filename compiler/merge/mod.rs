//! Makes the Common LGR of several Element LGRs: Root Zone overview, sections 3.1 and 3.2.

mod actions;
mod contexts;
mod element;
mod gaps;
mod interference;
mod mappings;
mod members;
mod meta;
mod names;
mod prefixes;
mod vacuous;
mod variant_sets;

pub use element::Input;

use crate::check::conformance;
use crate::diagnostic::{Code, Diagnostic, has_errors};
use crate::model::Ruleset;
use crate::source::Sources;
use crate::unicode::Version;

pub struct Merged {
    /// `None` if a diagnostic is an error.
    pub ruleset: Option<Ruleset>,
    pub diagnostics: Vec<Diagnostic>,
    /// The files of all the elements, which the diagnostics point into.
    pub sources: Sources,
}

/// The inputs must be free of errors. Their order makes no difference.
pub fn merge(inputs: &[Input], version: Option<Version>) -> Merged {
    let mut sources = Sources::default();
    let (mut elements, definitions) = element::prepare(inputs, version, &mut sources);
    let mut diagnostics = contexts::drop_disputed(&mut elements);
    let mut common = Ruleset {
        meta: meta::merge(&elements, &mut diagnostics),
        members: members::merge(&elements, &mut diagnostics),
        definitions,
        ..Ruleset::default()
    };
    let cascade = actions::merge(&elements, &mut diagnostics);
    common.actions = cascade.iter().map(|shared| shared.action.clone()).collect();

    let finished = mappings::add(&mut common, &elements, &mut diagnostics).and_then(|()| {
        diagnostics.extend(gaps::find(&common));
        interference::find(&common, &cascade, &elements, version)
    });
    match finished {
        Ok(conflicts) => diagnostics.extend(conflicts),
        Err(error) => diagnostics.push(*error),
    }
    // Warnings, and the two faults that published files have, were told when the elements were read.
    let is_tolerated = |code| matches!(code, Code::MisplacedAnchor | Code::MisplacedCount);
    let faults = conformance::check(&common, version).into_iter();
    diagnostics.extend(faults.filter(|fault| fault.is_error() && !is_tolerated(fault.code)));
    Merged {
        ruleset: (!has_errors(&diagnostics)).then_some(common),
        diagnostics,
        sources,
    }
}
