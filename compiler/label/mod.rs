//! One label, whatever the ruleset: how it is spelled, its normal form, and what IDNA2008 asks of it.

mod normalize;
pub mod protocol;
mod spelling;
mod traits;

pub use normalize::{Abnormality, abnormality, normalize};
pub use spelling::{
    Unreadable, a_label, could_be_a_code_point, is_code_points, parse, push_a_label,
};
