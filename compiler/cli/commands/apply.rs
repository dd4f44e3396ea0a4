//! `lgrc apply`: the three steps of the Root Zone LGR overview, section 5.4.

use std::path::PathBuf;

use crate::api::internal::labels::{Procedure, Side};
use crate::api::internal::text::json_line;
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::labels::{List, ListArgs, argument, load_zone, read_names};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::terminal;

/// Process an application: validity, collisions, and the variants applied for
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc apply latin.xml straße --common common.xml --against tlds.txt --candidate strasse

Exit status 1 means that a step says no.")]
pub struct Args {
    /// The ruleset of the script that the label is applied for in
    element: PathBuf,

    /// A U-label, an A-label, or code points as in "U+0061 U+0062"
    label: String,

    /// The ruleset that gives index labels for all scripts
    #[arg(long, value_name = "LGR")]
    common: PathBuf,

    /// The existing labels, one a line; `-` is standard input
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,

    /// A variant that is applied for too; may be repeated
    #[arg(long, value_name = "LABEL", allow_hyphen_values = true)]
    candidate: Vec<String>,

    #[command(flatten)]
    list: ListArgs,

    /// Also apply the checks of IDNA2008: length, NFC, hyphens, code points and the bidi rule
    #[arg(long)]
    idna: bool,

    /// How results are written
    #[arg(long, default_value = "human")]
    format: Format,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let element = load_zone(&args.element, context)?;
    let common = load_zone(&args.common, context)?;
    let existing = args.against.as_deref();
    let existing = existing.map(|path| List::open(path, &args.list, context.encoding));
    let existing = existing.transpose()?;
    let texts = std::iter::once(&args.label).chain(&args.candidate);
    let labels = texts.map(|text| argument(text, args.list.normalize));
    let labels = labels.collect::<Result<Vec<_>, _>>()?;

    let mut outcome = Outcome::Done;
    let procedure = Procedure {
        element: &element,
        common: &common,
        idna: args.idna,
        label: &labels[0],
        candidates: &labels[1..],
    };
    let steps = procedure.run(|collisions| {
        let tally = existing.map(|list| read_names(collisions, list, Side::Existing));
        let tally = tally.transpose()?;
        if tally.as_ref().is_some_and(|tally| tally.skipped() > 0) {
            outcome = Outcome::Refused;
        }
        Ok::<_, Failure>(tally)
    })?;
    let row = |step| match args.format {
        Format::Json => json_line(step),
        Format::Human => format!("{step}\n"),
    };
    terminal::print(steps.iter().map(row).collect::<String>())?;
    if steps.iter().any(|step| !step.passed) {
        outcome = outcome.max(Outcome::Faulty);
    }
    Ok(outcome)
}
