//! The public library: what a registry's program needs, and no more.

mod check_options;
mod engine;
mod error;
mod finding;
#[doc(hidden)]
pub mod internal;
mod label;
mod proof;
mod review;
mod ruleset;
mod verdict;
mod zone;

pub use crate::automata::Budget;
pub use crate::labels::{Collision, Group, Relation, Step, Zone};
pub use crate::prove::{Partition, Property};
pub use crate::review::{ReviewVerdict, SourceLine};
pub use crate::source::Files;
pub use check_options::CheckOptions;
pub use engine::{Engine, Variants};
pub use error::{Error, ErrorKind};
pub use finding::{Finding, Fix, Place};
pub use label::Label;
pub use proof::{Proof, ProofVerdict, Witness};
pub use review::ReviewResult;
pub use ruleset::Ruleset;
pub use verdict::{Count, Disposition, Verdict};
pub use zone::{Application, Decision};

#[cfg(doctest)]
#[doc = include_str!("../../book/src/library.md")]
struct BookExamples;
