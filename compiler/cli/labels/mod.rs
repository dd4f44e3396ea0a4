//! Labels on their way in, from arguments and lists.

mod arguments;
mod list;
mod parallel;
mod zone;

pub use arguments::{LabelArgs, ListArgs, argument};
pub use list::List;
pub use zone::{load_zone, read_names};

pub use crate::labels::rows;

pub fn too_much_work(
    label: &[char],
) -> impl Fn(crate::engine::TooMuchWork) -> super::outcome::Failure {
    move |fault| crate::labels::LabelError::too_much_work(label)(fault).into()
}
