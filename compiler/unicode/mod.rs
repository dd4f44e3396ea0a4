//! Sets of code points, Unicode properties by version, and how characters are shown.

mod character;
mod display;
pub mod idna;
mod memo;
mod names;
mod properties;
mod script;
mod set;
mod spelling;
mod table;
#[rustfmt::skip]
mod tables;
mod version;

pub use character::{
    bidi_class, combining_class, general_category, is_invisible, is_mark, is_right_to_left,
    joining_type,
};
pub use display::{code_points, describe, escape_for_terminal, glyph, is_safe_to_show};
pub use memo::Memo;
pub use names::name;
pub use properties::{
    IDNA_PREFIX, PropertyError, has_value, property_names, property_set, property_spellings,
    short_property,
};
pub use script::{Script, script, scripts_of_subtag};
pub use set::CodePointSet;
pub use spelling::spell;
pub use version::Version;
