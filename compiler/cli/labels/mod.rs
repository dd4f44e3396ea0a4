//! Labels on their way in, from arguments and lists, and results about them on their way out.

mod arguments;
pub mod census;
mod collisions;
mod explanation;
mod list;
mod plain;
mod reason;
pub mod rows;
pub mod variant_rows;
pub use arguments::{LabelArgs, ListArgs, label_argument};
pub use collisions::{Collisions, Group};
pub use explanation::Explanation;
pub use list::{Label, Labels, List, read_list};
pub use reason::{Judge, Judgement, candidate_reason, reason_for, too_much_work};
