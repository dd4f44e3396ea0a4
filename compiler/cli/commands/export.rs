//! `lgrc export`

use std::path::PathBuf;

use crate::api::internal::tables::{TableFormat, export};
use crate::api::internal::text::Style;
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::{output, terminal};

/// Write a ruleset as a spreadsheet or an older table, and name what that cannot hold
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc export german.lgrs --format csv -o german.csv")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    #[arg(value_name = "LGR")]
    ruleset: PathBuf,

    /// The kind of table
    #[arg(long)]
    format: TableFormat,

    /// Where to write it [default: standard output]
    #[arg(
        short,
        long,
        value_name = "FILE",
        default_value = "-",
        hide_default_value = true
    )]
    output: PathBuf,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let ruleset = context.ruleset(&args.ruleset)?;
    let exported = export(&ruleset, args.format)?;
    terminal::report(&exported.losses, Style::Human);
    output::write(&args.output, exported.table, output::inputs(&ruleset))?;
    output::announce(&args.output, "", &[]);
    Ok(Outcome::Done)
}
