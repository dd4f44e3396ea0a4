//! `lgrc review`

use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use super::prove::Effort;
use crate::api::Ruleset;
use crate::api::internal::review;
use crate::api::internal::text::json_line;
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, output, terminal};

/// Check a table against IDNA2008 and a reference LGR, for all labels
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  lgrc review swedish.lgrs --reference second-level/ -o review.html"
)]
pub struct Args {
    /// The table, as shorthand or XML
    lgr: PathBuf,

    /// The reference LGR, or a folder from which to take that of the table's language or script
    #[arg(long, value_name = "LGR|FOLDER")]
    reference: Option<PathBuf>,

    /// Write the review as an HTML page, to this file or `-`
    #[arg(short, long, value_name = "OUT", conflicts_with = "format")]
    output: Option<PathBuf>,

    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    #[command(flatten)]
    effort: Effort,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let table = context.ruleset(&args.lgr)?;
    let reference = match &args.reference {
        Some(folder) if folder.is_dir() => Some(reference_in(folder, &table, context)?),
        Some(file) => Some(context.ruleset(file)?),
        None => None,
    };
    let review = review::run(&table, reference.as_deref(), &args.effort.budget())?;
    let outcome = if review.fails() {
        Outcome::Faulty
    } else {
        Outcome::Done
    };
    match (&args.output, args.format) {
        (Some(path), _) => {
            let inputs = reference
                .iter()
                .chain([&table])
                .flat_map(|read| output::inputs(read));
            output::write(path, review::to_page(&review)?, inputs)?;
            output::announce(path, ": ", &review.summary());
        }
        (None, Format::Human) => terminal::print(review.in_words())?,
        (None, Format::Json) => {
            terminal::print(String::from_iter(
                review::results(&review).iter().map(json_line),
            ))?;
        }
    }
    Ok(outcome)
}

/// A file that cannot be read stops the command, since it may be the very reference.
fn reference_in(
    folder: &Path,
    table: &Ruleset,
    context: &Context,
) -> Result<ManuallyDrop<Ruleset>, Failure> {
    let mut candidates = ManuallyDrop::new(Vec::new());
    for path in input::rulesets_at(folder, "--reference")? {
        candidates.push(context.source(&path)?.load()?);
    }
    let (chosen, reason) = review::choose_reference(table, &Vec::from_iter(candidates.iter()))?;
    terminal::note(reason);
    Ok(ManuallyDrop::new(chosen.clone()))
}
