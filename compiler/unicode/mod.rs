//! Sets of code points, Unicode properties by version, and how characters are shown.

mod display;
pub mod idna;
mod properties;
mod set;
mod version;

pub use display::{code_points, describe, escape_for_terminal, is_safe_to_show, name};
pub use properties::{PropertyError, property_set};
pub use set::CodePointSet;
pub use version::Version;
