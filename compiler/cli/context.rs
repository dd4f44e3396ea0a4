//! The options that every command takes, and loading a ruleset under them.

use std::mem::ManuallyDrop;
use std::path::Path;

use clap::ColorChoice;

use super::outcome::Failure;
use super::{input, terminal};
use crate::api::internal::source::{Disk, Encoding, Options, Source, Version, encoding_named};
use crate::api::internal::text::Style;
use crate::api::{Engine, Ruleset};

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
    pub fn ruleset(&self, path: &Path) -> Result<ManuallyDrop<Ruleset>, Failure> {
        let ruleset = self.source(path)?.load()?;
        terminal::report(&ruleset.warnings(), Style::Human);
        Ok(ManuallyDrop::new(ruleset))
    }

    /// As `ruleset`, and compiled.
    pub fn engine_at(&self, path: &Path) -> Result<ManuallyDrop<Engine>, Failure> {
        Ok(ManuallyDrop::new(self.ruleset(path)?.engine()?))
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
