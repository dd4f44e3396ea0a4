//! One lint a file. The page of each is in `../pages`.

mod ambiguous_sequence;
mod asymmetric;
mod conditional_reflexive;
mod context_mismatch;
mod digit_or_hyphen;
mod empty_class;
mod idna_disallowed;
mod incomplete_reflexive;
mod likely_misspelling;
mod misplaced_reflexive_type;
mod missing_default_action;
mod missing_default_rule;
mod mixed_conditional;
mod not_transitive;
mod null_variant;
mod outside_msr;
mod outside_script;
mod unguarded_out_of_repertoire;
mod unhandled_type;
mod unreachable_action;
mod untyped_mapping;
mod unused_definition;

use super::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};

type Lint = (Code, fn(&Subject) -> Vec<Diagnostic>);

pub const ALL: &[Lint] = &[
    (ambiguous_sequence::CODE, ambiguous_sequence::check),
    (asymmetric::CODE, asymmetric::check),
    (conditional_reflexive::CODE, conditional_reflexive::check),
    (context_mismatch::CODE, context_mismatch::check),
    (digit_or_hyphen::CODE, digit_or_hyphen::check),
    (empty_class::CODE, empty_class::check),
    (idna_disallowed::CODE, idna_disallowed::check),
    (incomplete_reflexive::CODE, incomplete_reflexive::check),
    (likely_misspelling::CODE, likely_misspelling::check),
    (
        misplaced_reflexive_type::CODE,
        misplaced_reflexive_type::check,
    ),
    (missing_default_action::CODE, missing_default_action::check),
    (missing_default_rule::CODE, missing_default_rule::check),
    (mixed_conditional::CODE, mixed_conditional::check),
    (not_transitive::CODE, not_transitive::check),
    (null_variant::CODE, null_variant::check),
    (outside_msr::CODE, outside_msr::check),
    (outside_script::CODE, outside_script::check),
    (
        unguarded_out_of_repertoire::CODE,
        unguarded_out_of_repertoire::check,
    ),
    (unhandled_type::CODE, unhandled_type::check),
    (unreachable_action::CODE, unreachable_action::check),
    (untyped_mapping::CODE, untyped_mapping::check),
    (unused_definition::CODE, unused_definition::check),
];
