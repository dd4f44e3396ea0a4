//! The standard library and the examples, through the binary.

mod examples;
mod line_ends;
mod manual;
mod modules;
