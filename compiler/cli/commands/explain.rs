//! `lgrc explain`

use std::path::{Path, PathBuf};

use crate::api::internal::labels::{page_of_code, trace};
use crate::cli::context::Context;
use crate::cli::labels::argument;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::terminal;

/// Show step by step how a label or variant gets its disposition, or the page of a lint or property
#[derive(clap::Args)]
#[command(
    override_usage = "lgrc explain [OPTIONS] <LGR> <LABEL> [VARIANT]\n       lgrc explain <CODE>",
    after_help = "Example:
  lgrc explain german.lgrs straße
  lgrc explain german.lgrs straße strasse
  lgrc explain not-transitive"
)]
pub struct Args {
    /// The ruleset, as shorthand or XML; or alone, the code of an error or warning, or a property
    #[arg(value_name = "LGR|CODE")]
    subject: PathBuf,

    /// A U-label, an A-label, or code points as in "U+0061 U+0062". Put `--` before one that
    /// starts with a hyphen
    label: Option<String>,

    /// A label that may be a variant of it
    variant: Option<String>,

    /// Put labels in lower case and NFC first
    #[arg(long)]
    normalize: bool,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let Some(label) = &args.label else {
        terminal::print(page(&args.subject)?)?;
        return Ok(Outcome::Done);
    };
    let ruleset = context.ruleset(&args.subject)?;
    let engine = ruleset.engine()?;
    let read = |text: &String| argument(text, args.normalize);
    let (label, variant) = (read(label)?, args.variant.as_ref().map(read).transpose()?);
    terminal::print(trace(&ruleset, &engine, &label, variant.as_ref())?.render())?;
    Ok(Outcome::Done)
}

fn page(subject: &Path) -> Result<String, Failure> {
    let name = subject.to_string_lossy();
    match page_of_code(&name) {
        Err(_) if subject.exists() => Err(Failure::new(format!(
            "no label is given to explain under {name}"
        ))
        .help(format!("add one: lgrc explain {name} LABEL"))),
        page => Ok(page?),
    }
}
