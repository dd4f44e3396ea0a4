//! Searches all labels, of every length, for one with some fault. Proofs and comparisons stand on it.
//!
//! A `Machine` reads a label, or a label beside a variant, and has finitely many states; visiting
//! them all covers all labels. Every shortcut only ever adds suspects: a whole-label rule is left
//! out until it matters, and a comparison that drifts too far counts as failed. So a search that
//! finds no suspect is a proof, and a suspect counts only once the engine confirms it.

mod abstraction;
mod breadth_first;
mod gap;
mod judge;
mod oracle;
mod pairs;
mod representatives;
mod rivals;

pub use abstraction::{Abstraction, Cut, Finding, Search};
pub use breadth_first::{Machine, Move, Suspect};
pub use gap::{Comparison, Comparisons};
pub use judge::{Detail, Judge, Side, Survivor};
pub use oracle::{Oracle, Subject};
pub use pairs::{Pair, Pairs, Watcher};
pub use representatives::Representatives;
pub use rivals::{Fork, RivalSet, Rivals, Stride};
