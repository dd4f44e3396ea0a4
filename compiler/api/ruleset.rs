//! Loading, checking and writing a ruleset.

use std::fmt;
use std::io;
use std::path::Path;
use std::sync::Arc;

use super::internal::disk::{self, Disk};
use super::{CheckOptions, Engine, Error, ErrorKind, Finding};
use crate::check::Levels;
use crate::diagnostic::{Diagnostic, has_errors};
use crate::pipeline::{Compilation, Input, Options, run_checks};
use crate::source::{Files, NoFiles, Sources};
use crate::unicode::Version;
use crate::{engine, model, xml};

/// A Label Generation Ruleset that meets RFC 7940, read from shorthand or from XML.
///
/// ```
/// let ruleset = lgrc::Ruleset::from_text("char a, b\na x--> b")?;
/// assert_eq!(ruleset.check()[0].code(), "asymmetric");
/// assert!(ruleset.to_xml().contains(r#"<var cp="0062" type="blocked""#));
/// # Ok::<(), lgrc::Error>(())
/// ```
#[derive(Clone)]
pub struct Ruleset {
    pub(super) model: Arc<model::Ruleset>,
    sources: Sources,
    /// What reading found, before any level was applied.
    remarks: Vec<Diagnostic>,
    unicode_version: Option<Version>,
}

impl Ruleset {
    /// Reads the file at `path`, and the modules that it uses. No lint and no test is run.
    pub fn from_path(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        Self::read(input(path, disk::read(path))?, &Disk)
    }

    /// As [`from_path`](Self::from_path), but the file and its modules come from `files`.
    pub fn from_files(path: impl AsRef<Path>, files: &dyn Files) -> Result<Self, Error> {
        Self::read(input(path.as_ref(), files.read(path.as_ref()))?, files)
    }

    /// As [`from_path`](Self::from_path), but reads no file: only `std::` modules can be used.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Self::read(Input::of_text(text), &NoFiles)
    }

    fn read(input: Input, files: &dyn Files) -> Result<Self, Error> {
        Self::new(Compilation::read(input, files, &Options::default()), None)
    }

    /// Fails if `read` has an error that keeps the ruleset from being used.
    pub(super) fn new(read: Compilation, unicode_version: Option<Version>) -> Result<Self, Error> {
        let unread = model::Ruleset::default();
        let levels = Levels::for_reading(read.ruleset.as_ref().unwrap_or(&unread));
        let found = levels.apply(read.diagnostics.clone());
        match read.ruleset.filter(|_| !has_errors(&found)) {
            Some(model) => Ok(Self {
                model: Arc::new(model),
                sources: read.sources,
                remarks: read.diagnostics,
                unicode_version,
            }),
            None => Err(Error::in_ruleset(&found, &read.sources)),
        }
    }

    pub(super) fn model(&self) -> &model::Ruleset {
        &self.model
    }

    pub(super) fn sources(&self) -> &Sources {
        &self.sources
    }

    /// The version that stands in for the one declared, if the reader asked for one.
    pub(super) fn unicode_version(&self) -> Option<Version> {
        self.unicode_version
    }

    /// What reading had to say. No lint has run for these.
    pub fn warnings(&self) -> Vec<Finding> {
        let found = Levels::for_reading(&self.model).apply(self.remarks.clone());
        Finding::all(&found, &self.sources)
    }

    /// Runs the lints and the ruleset's own tests, as `lgrc check` does.
    pub fn check(&self) -> Vec<Finding> {
        self.check_with(&CheckOptions::default())
    }

    /// As [`check`](Self::check), with a choice of lints and levels.
    pub fn check_with(&self, options: &CheckOptions) -> Vec<Finding> {
        let (mut found, settings) = (self.remarks.clone(), options.settings(self.unicode_version));
        run_checks(&self.model, &self.sources, &mut found, &settings);
        Finding::all(&found, &self.sources)
    }

    /// Canonical RFC 7940 XML: equal rulesets give equal text.
    pub fn to_xml(&self) -> String {
        xml::write(&self.model)
    }

    /// Compiles the ruleset for evaluating labels. Fails if a limit is passed, or if its rules need
    /// properties of a Unicode version for which there is no data.
    pub fn engine(&self) -> Result<Engine, Error> {
        self.compile(self.unicode_version)
    }

    /// As [`engine`](Self::engine), with the properties of a Unicode version such as `"16.0.0"`
    /// in place of the one that the ruleset declares.
    pub fn engine_for_unicode(&self, version: &str) -> Result<Engine, Error> {
        let refuse = |fault| Error::new(ErrorKind::UnicodeVersion, fault);
        self.compile(Some(version.parse().map_err(refuse)?))
    }

    fn compile(&self, version: Option<Version>) -> Result<Engine, Error> {
        engine::Engine::compile(&self.model, version)
            .map(Engine::new)
            .map_err(|fault| Error::in_ruleset(&[*fault], &self.sources))
    }
}

pub(super) fn input(path: &Path, bytes: io::Result<Vec<u8>>) -> Result<Input, Error> {
    bytes.map(|bytes| Input::at(path, bytes)).map_err(|error| {
        let kind = match error.kind() {
            io::ErrorKind::FileTooLarge => ErrorKind::Limit,
            _ => ErrorKind::Io,
        };
        Error::new(kind, format!("cannot read {}: {error}", path.display()))
    })
}

impl fmt::Debug for Ruleset {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Ruleset").finish_non_exhaustive()
    }
}
