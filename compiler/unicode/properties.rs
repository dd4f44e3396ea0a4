//! The properties of RFC 7940 section 6.2.3, by Unicode version.

use super::{CodePointSet, Version};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PropertyError {
    UnknownProperty {
        suggestion: Option<String>,
    },
    UnknownValue {
        suggestion: Option<String>,
    },
    /// The value is sound, but that version of Unicode does not have it. `nearest` does.
    NotInVersion {
        nearest: Version,
    },
    /// The property and value are sound, but lgrc has no data for them in that version.
    Unavailable,
}

/// The code points that have `property`, written as in an LGR (`gc:Mn`).
pub fn property_set(_version: Version, _property: &str) -> Result<CodePointSet, PropertyError> {
    Err(PropertyError::Unavailable)
}
