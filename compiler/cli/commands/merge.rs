//! `lgrc merge`

use std::path::PathBuf;

use crate::cli::context::{Context, Loaded};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::count;
use crate::cli::{input, output, terminal};
use crate::merge::{Input, merge};
use crate::xml;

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
    let load = |path: &PathBuf| {
        let Loaded { sources, ruleset } = context.load(path)?;
        Ok(Input { ruleset, sources })
    };
    let inputs: Vec<Input> = args
        .elements
        .iter()
        .map(load)
        .collect::<Result<_, Failure>>()?;
    let merged = merge(&inputs, context.unicode_version);
    context.report(&merged.diagnostics, &merged.sources)?;
    let common = merged.ruleset.ok_or(Failure::Quiet(Outcome::Faulty))?;

    let read = inputs
        .iter()
        .flat_map(|input| output::inputs_of(input.sources));
    output::write(&args.output, xml::write(&common), read)?;
    if !input::is_standard(&args.output) {
        terminal::note(format!(
            "wrote {}: {}, {}, {}",
            args.output.display(),
            count(common.members.len(), "member"),
            count(common.mappings().count(), "mapping"),
            count(merged.diagnostics.len(), "warning"),
        ));
    }
    Ok(Outcome::Done)
}
