//! A list of labels of any length, read batch by batch.
//!
//! It passes through `text` (bytes to lines), `table` (which cell is the label), and `batch`
//! (cells to code points). Only a few batches are held at a time.

mod batch;
mod cells;
mod damage;
mod domain;
mod error;
mod layout;
mod reader;
mod records;
mod table;
mod tally;
mod text;

pub use batch::{Batch, Entries, Entry};
pub use error::ListError;
pub use reader::{List, ListOptions};
pub use tally::Tally;
