//! Labels on their way in, from arguments and lists.

mod arguments;
mod list;
mod parallel;
mod zone;

pub use crate::api::internal::lists::ListOptions as ListArgs;
pub use arguments::{LabelArgs, argument};
pub use list::List;
pub use zone::{ZoneArgs, read_names};
