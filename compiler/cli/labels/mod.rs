//! Labels on their way in, from arguments and lists.

mod arguments;
mod list;
mod parallel;
mod zone;

pub use arguments::{LabelArgs, ListArgs, argument};
pub use list::List;
pub use zone::{load_zone, read_names};
