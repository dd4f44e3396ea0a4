//! The first text of a new ruleset: a sample, a language's letters, or the frame of a derived table.

mod derived;
mod language;
mod letters;

pub use derived::derived;
pub use language::for_language;

/// A small ruleset that explains itself.
pub fn sample() -> String {
    crate::source::with_lf(include_str!("sample.lgrs"))
}
