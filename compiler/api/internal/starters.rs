//! The first text of a new ruleset.

use std::collections::BTreeMap;

use crate::api::{Error, ErrorKind, Ruleset};
use crate::check::check_level;
use crate::diagnostic::Code;
use crate::model::Level;
use crate::pipeline::Kind;
use crate::render::printable;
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
        base.denied_lints("as in the other table"),
    );
    let tables = engine.as_ref().map(|engine| engine.tables());
    starter::derived(base.model(), tables, path, is_xml, &allowed)
}

impl Ruleset {
    /// The lints that would stop a build, each with its first finding after `lead`.
    pub(super) fn denied_lints(&self, lead: &str) -> Vec<(Code, String)> {
        let mut denied = BTreeMap::new();
        for found in self.check().iter().map(|finding| &finding.diagnostic) {
            if found.is_error() && check_level(found.code, Level::Allow).is_ok() {
                let why = || format!("{lead}: {}", printable(&found.message));
                denied.entry(found.code).or_insert_with(why);
            }
        }
        denied.into_iter().collect()
    }
}
