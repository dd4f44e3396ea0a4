//! One lint a file. Each has a row in `diagnostic/code.rs`, and a page in `../pages`.

mod ambiguous_sequence;
mod asymmetric;
mod code_point_as_text;
mod conditional_reflexive;
mod confusable;
mod context_mismatch;
mod digit_or_hyphen;
mod display_order;
mod empty_class;
mod idna_disallowed;
mod incomplete_reflexive;
mod likely_misspelling;
mod list_as_sequence;
mod misplaced_reflexive_type;
mod missing_anchor;
mod missing_default_action;
mod missing_default_rule;
mod mixed_conditional;
mod mixed_script_range;
mod not_nfc;
mod not_transitive;
mod null_variant;
mod outside_msr;
mod outside_script;
mod sequence_in_class;
mod stray_character;
mod unguarded_out_of_repertoire;
mod unhandled_type;
mod unmatchable_code_point;
mod unportable_name;
mod unreachable_action;
mod untyped_mapping;
mod unused_definition;

pub use idna_disallowed::idna_context;

use super::subject::Subject;
use crate::diagnostic::{Code, with_codes};

type Lint = (Code, fn(&Subject));

macro_rules! define_lints {
    ($($code:ident $spelling:literal $level:ident $(=> $lint:ident)?,)*) => {
        pub const ALL: &[Lint] = &[$($((Code::$code, $lint::check),)?)*];
    };
}
with_codes!(define_lints);
