//! `lgrc samples`

use std::path::PathBuf;

use super::prove::Effort;
use crate::api::internal::samples::{SampleFormat, samples};
use crate::api::internal::text::printable;
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::terminal;

/// List labels that exercise every member, context, mapping and action, to test another implementation
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc samples german.lgrs --format rst")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    /// How to print the samples
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    #[command(flatten)]
    effort: Effort,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// `test` lines of shorthand
    #[default]
    Test,
    /// One JSON object on each line
    Json,
    /// An `idnTableRequest` for ICANN's Registry System Testing
    Rst,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let format = match args.format {
        Format::Test => SampleFormat::Tests,
        Format::Json => SampleFormat::Json,
        Format::Rst => SampleFormat::Rst,
    };
    let found = samples(&*context.ruleset(&args.lgr)?, format, &args.effort.budget())?;
    terminal::print(found.text)?;
    found
        .notes
        .iter()
        .for_each(|note| terminal::note(printable(note)));
    Ok(Outcome::Done)
}
