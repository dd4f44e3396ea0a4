//! Decoding, reading and writing XML, and each MUST of RFC 7940.

mod canonical;
mod classes;
mod corpus;
mod document;
mod encodings;
mod evaluation;
mod harness;
mod limits;
mod must_table;
mod repertoire;
mod rules;
mod shorthand;
mod well_formed;
