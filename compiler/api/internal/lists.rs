//! Reading lists of labels.

pub use crate::label::Unreadable;
pub use crate::labels::list::{Batch, Entries, Entry, List, ListError, ListOptions, Tally};
