//! The engine against the literal evaluator, and at its limits.

mod against_literal;
mod limits;
mod source_tests;
