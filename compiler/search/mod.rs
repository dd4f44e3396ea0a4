//! Searches all labels, of every length, for one with some fault. Proofs and comparisons stand on it.
//!
//! A `Machine` reads a label, or a label beside a variant, and has finitely many states; visiting
//! them all covers all labels. They would be too many if they held every whole-label rule, so the
//! search is counterexample-guided abstraction refinement (Clarke, Grumberg, Jha, Lu and Veith, 2000).
//!
//! Take `initial: k ~ m` and `final: k ~ m`, with a rule that refuses labels of one letter. The first
//! round follows no whole-label rule, assumes of each whatever shows a fault, and offers `k`, in which
//! both contexts hold. The engine finds `k` invalid: the assumption was wrong. So the second round
//! follows that rule, and finds no candidate. How far two readings may lag is refined in the same way.
//!
//! Two invariants make the answers right. Every shortcut only ever adds candidates, so a round that
//! finds none, with work to spare, is a proof. A candidate counts only once the engine confirms it.

mod abstraction;
mod alternative_derivations;
mod breadth_first;
mod drift;
mod gap;
mod index_comparison;
mod indexer;
mod pairs;
mod prefix_evaluator;
mod representatives;
mod rule_assumptions;

pub use abstraction::{Abstraction, Cut, Search, SearchResult};
pub use alternative_derivations::{Alternative, AlternativeDerivations, AlternativeSet, Stride};
pub use breadth_first::{CandidateWitness, Machine, Move};
pub use gap::{Comparison, Comparisons};
pub use index_comparison::{IndexComparison, IndexComparisons};
pub use indexer::{Draft, Indexer};
pub use pairs::{Pair, Pairs, Watcher};
pub use prefix_evaluator::{Detail, PrefixEvaluator, Side, Survivor};
pub use representatives::Representatives;
pub use rule_assumptions::{RuleAssumptions, RuleOf, Subject};
