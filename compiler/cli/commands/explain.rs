//! `lgrc explain`

use std::path::{Path, PathBuf};

use crate::check;
use crate::cli::context::Context;
use crate::cli::labels::{Explanation, label_argument};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::escape;
use crate::cli::terminal;
use crate::diagnostic::{Code, closest};

/// Show step by step how a label or variant gets its disposition, or the page of a lint
#[derive(clap::Args)]
#[command(
    override_usage = "lgrc explain [OPTIONS] <LGR> <LABEL> [VARIANT]\n       lgrc explain <CODE>",
    after_help = "Example:
  lgrc explain german.lgrs straße
  lgrc explain german.lgrs straße strasse
  lgrc explain not-transitive"
)]
pub struct Args {
    /// The ruleset, as shorthand or XML; or alone, the code of an error or warning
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
    let loaded = context.load(&args.subject)?;
    let mut explanation = Explanation::new(loaded, context.engine(loaded)?);
    let unreadable = |text, fault| {
        format!(
            "{} is invalid: {}\n",
            escape(text),
            escape(&format!("{fault}"))
        )
    };
    let mut last_line = String::new();
    match (label_argument(label, args.normalize)?, &args.variant) {
        (Err(fault), _) => last_line = unreadable(label, fault),
        (Ok(label), None) => explanation.label(&label),
        (Ok(label), Some(text)) => {
            explanation.label(&label);
            match label_argument(text, args.normalize)? {
                Ok(variant) => explanation.variant(&label, &variant)?,
                Err(fault) => last_line = format!("\n{}", unreadable(text, fault)),
            }
        }
    }
    terminal::print(explanation.into_text() + &last_line)?;
    Ok(Outcome::Done)
}

fn page(subject: &Path) -> Result<String, Failure> {
    let name = subject.to_string_lossy();
    if let Some(code) = Code::parse(&name) {
        return Ok(check::page(code));
    }
    if subject.exists() {
        return Err(
            Failure::new(format!("no label is given to explain under {name}"))
                .help(format!("add one: lgrc explain {name} LABEL")),
        );
    }
    let codes = || Code::ALL.iter().map(|code| code.as_str());
    let help = match closest(&name, codes()) {
        Some(code) => format!("did you mean `{code}`?"),
        None => format!("the codes are {}", codes().collect::<Vec<_>>().join(", ")),
    };
    Err(Failure::new(format!("`{name}` is not the code of any error or warning")).help(help))
}
