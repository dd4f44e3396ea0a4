//! The properties of RFC 7940 section 6.2.3, by Unicode version.

mod lookup;
#[cfg(test)]
mod tests;

pub use lookup::*;
