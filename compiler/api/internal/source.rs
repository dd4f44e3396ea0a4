//! What can be done with the bytes of one ruleset, whether or not they are free of errors.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::api::{CheckOptions, Engine, Error, ErrorKind, Finding, Ruleset};
use crate::diagnostic::Diagnostic;
use crate::pipeline::{self, Compilation, Document, Kind, REPORT_THE_FAULT};
use crate::source::{Files, Sources, decode};
use crate::unicode::describe;

pub use super::disk::Disk;
pub use crate::pipeline::{Change, Input, Options};
pub use crate::source::{Encoding, encoding_named};
pub use crate::unicode::Version;

/// What [`CheckOptions::profile`] takes.
pub const PROFILES: [&str; 3] = crate::check::Profile::NAMES;

/// An input, and how to read it and its modules.
pub struct Source<'a> {
    pub input: Input,
    pub files: &'a dyn Files,
    pub options: Options,
}

/// What the lints and tests made of a source.
pub struct Checked {
    pub findings: Vec<Finding>,
    /// `None` if a finding is an error.
    pub ruleset: Option<Ruleset>,
    /// Labels can be evaluated in spite of a lint or a failed test.
    pub engine: Option<Engine>,
    /// The modules named, including any that are missing.
    pub wanted_paths: Vec<PathBuf>,
}

/// Repairs made in memory.
pub struct Repair {
    pub changes: BTreeMap<PathBuf, Change>,
    /// What is left to mend.
    pub findings: Vec<Finding>,
    /// XML is never repaired.
    pub is_xml: bool,
}

/// The file at `path`.
pub fn read(path: &Path) -> Result<Input, Error> {
    crate::api::ruleset::input(path, super::disk::read(path))
}

impl Source<'_> {
    /// Reads it, running no lint. The ruleset remembers the Unicode version of the options.
    pub fn load(self) -> Result<Ruleset, Error> {
        let read = Compilation::read(self.input, self.files, &self.options);
        Ruleset::new(read, self.options.unicode_version)
    }

    /// Reads it and runs the lints and tests, as far as its errors allow.
    pub fn check(self, lints: &CheckOptions) -> Checked {
        let version = self.options.unicode_version;
        let mut compilation = Compilation::read(self.input, self.files, &self.options);
        let remarks = compilation.diagnostics.clone();
        let engine = compilation.check(&lints.settings(version));
        let findings = Finding::all(&compilation.diagnostics, &compilation.sources);
        let wanted_paths = std::mem::take(&mut compilation.wanted_paths);
        let is_sound = compilation.errors().next().is_none();
        compilation.diagnostics = remarks;
        Checked {
            findings,
            ruleset: Ruleset::new(compilation, version).ok().filter(|_| is_sound),
            engine: engine.map(Engine::new),
            wanted_paths,
        }
    }

    /// Makes the safe repairs in it and its modules. It must have a path.
    pub fn repair(self, lints: &CheckOptions) -> Result<Repair, Error> {
        let name = self.input.name.clone();
        let settings = lints.settings(self.options.unicode_version);
        let repaired = match Document::decode(self.input, self.options.encoding) {
            Ok(document) => pipeline::repair(document, self.files, &self.options, &settings),
            Err(undecodable) => Some((*undecodable, BTreeMap::new())),
        };
        let (compilation, changes) = repaired.ok_or_else(|| {
            let message = format!("the repairs would damage {name}, so it is left as it is");
            Error::new(ErrorKind::Ruleset, message).with_help(REPORT_THE_FAULT)
        })?;
        Ok(Repair {
            changes,
            findings: Finding::all(&compilation.diagnostics, &compilation.sources),
            is_xml: compilation.kind == Some(Kind::Xml),
        })
    }

    /// Gives shorthand the standard layout, and makes sure that it still means the same.
    pub fn format(self) -> Result<Change, Error> {
        let document = Document::decode(self.input, self.options.encoding)
            .map_err(|failed| Error::in_ruleset(&failed.diagnostics, &failed.sources))?;
        if Kind::of(&document.text) != Kind::Shorthand {
            let name = &document.name;
            let path = document.path.as_deref().unwrap_or(Path::new("-")).display();
            let message =
                format!("{name} is XML or an older table, and `fmt` formats only shorthand");
            return Err(Error::new(ErrorKind::Argument, message).with_help(format!(
                "convert it first: lgrc import {path} -o ruleset.lgrs"
            )));
        }
        let refuse = |diagnostics: Vec<Diagnostic>| {
            let mut sources = Sources::default();
            sources.add(&document.name, document.path.clone(), document.text.clone());
            Error::in_ruleset(&diagnostics, &sources)
        };
        let new = pipeline::reformat(&document, self.files, &self.options).map_err(refuse)?;
        let old = document.text;
        Ok(Change { old, new })
    }
}

/// What is to replace `saved`, the present bytes of a file. They show how it was saved, and whether
/// someone has saved it since `change` was worked out.
pub fn changed_bytes(
    name: &str,
    saved: Vec<u8>,
    change: &Change,
    encoding: Option<&'static Encoding>,
) -> Result<Vec<u8>, Error> {
    let decoded = decode(saved, encoding).ok();
    let Some((_, form)) = decoded.filter(|(text, _)| *text == change.old) else {
        let message = format!("{name} changed while lgrc was working on it");
        return Err(Error::new(ErrorKind::Io, message).with_help("run the command again"));
    };
    form.encode(&change.new).map_err(|lacking| {
        let (encoding, lacking) = (form.encoding.name(), describe(&[lacking]));
        let message = format!("cannot write {name}: {encoding} has no {lacking}");
        Error::new(ErrorKind::Io, message)
            .with_help("save the file as UTF-8, and run the command again")
    })
}
