//! What an editor asks about a source.

use super::rulesets::failed_tests;
use super::source::{Options, Source};
use crate::api::{CheckOptions, Error, Files, Ruleset};
use crate::pipeline::{Document, Kind};

pub use crate::editor::{
    Character, Completion, CompletionKind, Location, Marker, Position, QuickFix, Range, TestLine,
    TextEdit, UriOfModule, Workspace, chart, find_characters, scripts,
};
pub use crate::limits::FILE_BYTES;

/// With no buffer open yet.
pub fn workspace<'a>(
    files: &'a dyn Files,
    uri_of_module: UriOfModule,
    options: Options,
    lints: &CheckOptions,
) -> Workspace<'a> {
    let settings = lints.settings(options.unicode_version);
    Workspace::new(files, uri_of_module, options, settings)
}

pub fn main_script(ruleset: &Ruleset) -> Option<&'static str> {
    crate::report::stats::main_script(ruleset.model())
}

/// Runs the tests, and gives those that pass as well.
pub fn test_lines(ruleset: &Ruleset) -> Result<Vec<TestLine>, Error> {
    let failures = failed_tests(ruleset)?;
    let failures: Vec<_> = failures.iter().map(|failure| &failure.diagnostic).collect();
    Ok(crate::editor::test_lines(
        ruleset.model(),
        ruleset.sources(),
        &failures,
    ))
}

impl Source<'_> {
    /// Its text, with LF line ends, unless it is XML or an older table.
    pub fn shorthand(self) -> Result<Option<String>, Error> {
        let document = Document::decode(self.input, self.options.encoding)
            .map_err(|failed| Error::in_ruleset(&failed.diagnostics, &failed.sources))?;
        Ok(Some(document.text).filter(|text| Kind::of(text) == Kind::Shorthand))
    }
}
