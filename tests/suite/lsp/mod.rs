//! The language server, over real standard input and output.

mod editor;
mod features;
mod grammar;
mod modules;
mod protocol;
