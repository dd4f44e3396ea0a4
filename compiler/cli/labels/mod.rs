//! Labels on their way in, from arguments and lists, and results about them on their way out.

mod arguments;
pub mod census;
mod collisions;
mod explanation;
mod list;
mod parallel;
mod reason;
pub mod rows;
pub mod variant_rows;
pub use crate::api::internal::lists::{Entries as Labels, Entry as Label};
pub use arguments::{LabelArgs, ListArgs, label_argument};
pub use collisions::{Collisions, Group};
pub use explanation::Explanation;
pub use list::List;
pub use reason::{Judge, Judgement, candidate_reason, reason_for, too_much_work};
