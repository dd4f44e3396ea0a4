//! Decisions about labels that take more than the engine: lists, collisions, applications, traces.

pub mod list;
pub mod plain;
