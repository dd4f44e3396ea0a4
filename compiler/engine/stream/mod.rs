//! Evaluation of a label that is not known in advance, one code point at a time.
//!
//! Counting variants and proving properties both follow countless labels at once, and merge those
//! that reach the same state. The automata here have such states, built as they are first reached.
//! What depends on code points still to come is a *pending context*, which those later settle.

mod choices;
mod obligations;
mod reader;
mod recognizer;
mod rule_states;

pub use choices::Choices;
pub use obligations::{Obligations, PendingContexts};
pub use reader::{Cursor, Demand, Reader};
pub use recognizer::{Progress, Recognizer};
pub use rule_states::{RuleStates, Snapshot};
