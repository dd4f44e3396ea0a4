//! The modules that `use std::NAME` reads from inside the binary.

/// Each module's name and text.
pub const MODULES: &[(&str, &str)] = &[];
