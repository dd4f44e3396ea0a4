//! `lgrc apply`: the three steps of the Root Zone LGR overview, section 5.4.

use std::path::PathBuf;

use crate::api::internal::labels::{Procedure, Side};
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::labels::{List, ListArgs, ZoneArgs, argument, read_names};
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::terminal;

/// Process an application: validity, collisions, and the variants applied for
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc apply german.lgrs straße --also tables/ --against zone.txt
  lgrc apply latin.xml straße --common common.xml --against tlds.txt --candidate strasse

Exit status 1 means that a step says no, and 2 that the answer is undecided.")]
pub struct Args {
    /// The ruleset of the script that the label is applied for in
    element: PathBuf,

    /// A U-label, an A-label, or code points as in "U+0061 U+0062"
    label: String,

    /// The ruleset that covers all scripts, and whose index labels are shown
    #[arg(long, value_name = "LGR")]
    common: Option<PathBuf>,

    #[command(flatten)]
    tables: ZoneArgs,

    /// The existing labels, as a list, table or zone file; `-` is standard input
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
    let zone = (args.tables).load(&args.element, args.common.as_deref(), context)?;
    let existing = args.against.as_deref();
    let existing = existing.map(|path| List::open(path, &args.list, context.encoding));
    let existing = existing.transpose()?;
    let texts = std::iter::once(&args.label).chain(&args.candidate);
    let labels = texts.map(|text| argument(text, args.list.normalize));
    let labels = labels.collect::<Result<Vec<_>, _>>()?;

    let procedure = Procedure {
        zone: &zone,
        element: 0,
        common: usize::from(args.common.is_some()),
        idna: args.idna,
        has_existing: existing.is_some(),
        label: &labels[0],
        candidates: &labels[1..],
    };
    let proceedings = procedure.run(|collisions| {
        existing.map_or(Ok(()), |list| read_names(collisions, list, Side::Existing))
    })?;
    let steps = &proceedings.steps;
    terminal::print(match args.format {
        Format::Json => proceedings.json(),
        Format::Human => steps.iter().map(|step| format!("{step}\n")).collect(),
    })?;
    Ok(match steps.iter().all(|step| step.passed) {
        _ if proceedings.is_undecided() => Outcome::Refused,
        true => Outcome::Done,
        false => Outcome::Faulty,
    })
}
