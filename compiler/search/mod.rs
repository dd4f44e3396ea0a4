//! Searches all labels, of every length, for one with some fault. Proofs and comparisons stand on it.
//!
//! A `Machine` reads a label, or a label beside a variant, and has finitely many states; visiting
//! them all covers all labels. Every shortcut only ever adds candidates: a whole-label rule is left
//! out until it matters, and a comparison that drifts too far counts as failed. So a search that
//! finds no candidate is a proof, and a candidate counts only once the engine confirms it.

mod abstraction;
mod alternative_derivations;
mod breadth_first;
mod gap;
mod pairs;
mod prefix_evaluator;
mod representatives;
mod rule_assumptions;

pub use abstraction::{Abstraction, Cut, Search, SearchResult};
pub use alternative_derivations::{AlternativeDerivations, AlternativeSet, Fork, Stride};
pub use breadth_first::{CandidateWitness, Machine, Move};
pub use gap::{Comparison, Comparisons};
pub use pairs::{Pair, Pairs, Watcher};
pub use prefix_evaluator::{Detail, PrefixEvaluator, Side, Survivor};
pub use representatives::Representatives;
pub use rule_assumptions::{RuleAssumptions, Subject};
