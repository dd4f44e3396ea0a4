//! `lgrc merge`

use std::path::PathBuf;

use crate::api::internal::rulesets::merge;
use crate::api::internal::text::{Style, count};
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::{output, terminal};

/// Merge Element LGRs into the Common LGR that finds collisions between their labels
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc merge latin.lgrs greek.lgrs cyrillic.xml -o common.xml")]
pub struct Args {
    /// The elements, as shorthand or XML, in any order
    #[arg(value_name = "LGR", required = true)]
    elements: Vec<PathBuf>,

    /// Where to write the XML; `-` is standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let loaded = args.elements.iter().map(|path| context.ruleset(path));
    let loaded = loaded.collect::<Result<Vec<_>, _>>()?;
    let elements: Vec<_> = loaded.iter().map(|element| &**element).collect();
    let common = merge(&elements)?;
    terminal::report(&common.warnings, Style::Human);
    output::write(
        &args.output,
        common.xml,
        elements.into_iter().flat_map(output::inputs),
    )?;
    let facts = [
        count(common.members, "member"),
        count(common.mappings, "mapping"),
        count(common.warnings.len(), "warning"),
    ];
    output::announce(&args.output, ": ", &facts);
    Ok(Outcome::Done)
}
