//! Labels on their way in, from arguments and lists, and results about them on their way out.
//!
//! A list passes through `text` (bytes to lines), `layout` (which cell is the label) and `batch`
//! (cells to code points). Only `collisions` holds more than a few batches at a time.

mod arguments;
mod batch;
pub mod census;
mod collisions;
mod domain;
mod explanation;
mod layout;
mod list;
mod parallel;
mod reason;
mod records;
mod remarks;
pub mod rows;
mod text;
pub mod variant_rows;

pub use arguments::{LabelArgs, ListArgs, label_argument};
pub use batch::{Folding, Label, Labels};
pub use collisions::{Collisions, Group};
pub use explanation::Explanation;
pub use list::{List, read_list};
pub use reason::{Judge, Judgement, candidate_reason, reason_for, too_much_work};
