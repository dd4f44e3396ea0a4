//! End-to-end, snapshot and property tests, in one binary so that they link once.

mod book;
mod commands;
mod compare;
mod engine;
mod harmonize;
mod labels;
mod layers;
mod legacy;
mod library;
mod lints;
mod literal;
mod lsp;
mod merge;
mod prove;
mod released;
mod report;
mod review;
mod robustness;
mod samples;
mod serve;
mod shorthand;
mod stdlib;
mod support;
mod unicode;
mod xml;
mod zones;
