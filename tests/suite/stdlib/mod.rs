//! The standard library and the examples, through the binary.

mod examples;
mod manual;
mod modules;
