//! The first text of a new ruleset.

use super::import::denied_lints;
use crate::api::{Error, ErrorKind, Ruleset};
use crate::pipeline::Kind;
use crate::source::FileId;
use crate::starter;

pub use crate::starter::sample;

/// CLDR's letters for the language with this tag, with the IDNA2008 rules that they need, and tests.
pub fn for_language(tag: &str) -> Result<String, Error> {
    starter::for_language(tag)
        .map_err(|(message, help)| Error::new(ErrorKind::Argument, message).with_help(help))
}

/// A table that builds on `base`, which it finds at `path`, and so far differs from it in nothing.
pub fn derived(base: &Ruleset, path: &str) -> String {
    let is_xml = Kind::of(&base.sources().file(FileId::default()).text) == Kind::Xml;
    let (engine, allowed) = (
        base.engine().ok(),
        denied_lints(base, "as in the other table"),
    );
    let tables = engine.as_ref().map(|engine| engine.tables());
    starter::derived(base.model(), tables, path, is_xml, &allowed)
}
