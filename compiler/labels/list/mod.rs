//! A list of labels of any length, read batch by batch.
//!
//! It passes through `bytes` (unpacking), `text` (bytes to lines), one of `table`, `sheets`, `json`
//! and `master_file` (which part of a line is the name), and `batch` (names to code points). Only
//! a few batches are held at a time.
//!
//! Each line is a label, or plainly holds no name, or is counted as skipped in the `tally`. There
//! is no fourth way: a name that is dropped in silence would be called free.

mod batch;
mod bytes;
mod cells;
mod damage;
mod domain;
mod error;
mod json;
mod layout;
mod master_file;
mod pattern;
mod reader;
mod records;
mod sheets;
mod table;
mod tally;
mod text;

pub use batch::{Batch, Entries, Entry};
pub use cells::is_one_name;
pub use domain::ZoneName;
pub use error::ListError;
pub use reader::{List, ListOptions};
pub use tally::Tally;
