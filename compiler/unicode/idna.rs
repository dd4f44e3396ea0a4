//! The derived property of RFC 5892, which says what IDNA2008 allows in a label.

use super::Version;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DerivedProperty {
    Pvalid,
    ContextJ,
    ContextO,
    Disallowed,
    Unassigned,
}

/// `None` if lgrc has no data for `version`.
pub fn derived_property(_version: Version, _code_point: char) -> Option<DerivedProperty> {
    None
}
