//! The options that every command takes, and loading a ruleset under them.

use std::mem::ManuallyDrop;
use std::path::Path;

use clap::ColorChoice;

use super::disk::Disk;
use super::outcome::{Failure, Outcome};
use super::render::Style;
use super::{input, terminal};
use crate::api;
use crate::api::internal::source::Source;
use crate::diagnostic::Diagnostic;
use crate::engine::Engine;
use crate::model::Ruleset;
use crate::pipeline::{self, Compilation, Options};
use crate::source::{Encoding, Sources, encoding_named};
use crate::unicode::Version;

#[derive(clap::Args)]
#[command(next_help_heading = "Options of every command")]
pub struct Context {
    /// Take properties from this version of Unicode, not the one that the ruleset declares
    #[arg(long, global = true, value_name = "VERSION")]
    pub unicode_version: Option<Version>,

    /// The encoding of input that is not UTF-8, such as windows-1252
    #[arg(long, global = true, value_name = "NAME", value_parser = encoding_named)]
    pub encoding: Option<&'static Encoding>,

    /// When to colour messages; `auto` is on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
}

/// A ruleset without errors. It is never freed: the process is about to end, and freeing is slow.
#[derive(Clone, Copy)]
pub struct Loaded {
    pub sources: &'static Sources,
    pub ruleset: &'static Ruleset,
}

impl Context {
    pub fn options(&self) -> Options {
        Options {
            encoding: self.encoding,
            unicode_version: self.unicode_version,
            ..Options::default()
        }
    }

    /// The bytes of an `LGR` argument.
    pub fn source(&self, path: &Path) -> Result<Source<'static>, Failure> {
        Ok(Source {
            input: input::read(path)?,
            files: &Disk,
            options: self.options(),
        })
    }

    /// Loads an `LGR` argument for a command that only reads it, printing any warnings.
    /// It is not dropped: the process is about to end, and freeing is slow.
    pub fn ruleset(&self, path: &Path) -> Result<ManuallyDrop<api::Ruleset>, Failure> {
        let ruleset = self.source(path)?.load()?;
        terminal::report(&ruleset.warnings(), Style::Human);
        Ok(ManuallyDrop::new(ruleset))
    }

    /// As `ruleset`, and compiled.
    pub fn engine_at(&self, path: &Path) -> Result<ManuallyDrop<api::Engine>, Failure> {
        Ok(ManuallyDrop::new(self.ruleset(path)?.engine()?))
    }

    /// Loads an `LGR` argument for a command that only reads it, printing any diagnostics.
    pub fn load(&self, path: &Path) -> Result<Loaded, Failure> {
        let compilation = pipeline::load(input::read(path)?, &Disk, &self.options());
        let Compilation {
            sources,
            ruleset,
            diagnostics,
            ..
        } = Box::leak(Box::new(compilation));
        self.report(diagnostics, sources)?;
        let ruleset = ruleset.as_ref().ok_or(Failure::Quiet(Outcome::Faulty))?;
        Ok(Loaded { sources, ruleset })
    }

    /// Compiles a loaded ruleset for evaluation. It too is never freed.
    pub fn engine(&self, loaded: Loaded) -> Result<&'static Engine, Failure> {
        match Engine::compile(loaded.ruleset, self.unicode_version) {
            Ok(engine) => Ok(Box::leak(Box::new(engine))),
            Err(refusal) => Err(Failure::Quiet(self.outcome_of(&[*refusal], loaded.sources))),
        }
    }

    /// Prints `diagnostics` on standard error, and fails if one is an error.
    pub fn report(&self, diagnostics: &[Diagnostic], sources: &Sources) -> Result<(), Failure> {
        match terminal::report(&api::Finding::all(diagnostics, sources), Style::Human) {
            Outcome::Done => Ok(()),
            outcome => Err(Failure::Quiet(outcome)),
        }
    }

    /// Prints `diagnostics` on standard error, for a command that ends with them.
    pub fn outcome_of(&self, diagnostics: &[Diagnostic], sources: &Sources) -> Outcome {
        self.report(diagnostics, sources)
            .map_or_else(terminal::settle, |()| Outcome::Done)
    }

    /// Makes `--color` hold for all that is printed from now on.
    pub fn choose_colors(&self) {
        match self.color {
            ColorChoice::Auto => {}
            ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
            ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
        }
    }
}
