//! `lgrc check`

use std::path::{Path, PathBuf};

use crate::api::internal::text::{Style, render, tally};
use crate::api::{CheckOptions, Finding};
use crate::cli::context::Context;
use crate::cli::levels::LintOptions;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, rewrite, terminal};

/// Report the errors of a ruleset, and what makes its variants behave badly
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc check german.lgrs --fix\n  \
    lgrc check proposal.xml --profile root-zone --within msr.xml")]
pub struct Args {
    /// Shorthand or XML
    #[arg(required = true, value_name = "LGR")]
    lgrs: Vec<PathBuf>,

    #[command(flatten)]
    lints: LintOptions,

    /// Make the safe repairs in shorthand files, then report what is left
    #[arg(long)]
    fix: bool,

    /// How to print errors and warnings
    #[arg(long, value_enum, default_value_t)]
    format: Style,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let options = args.lints.options(context)?;
    Ok(terminal::for_each_file(&args.lgrs, |path| {
        let findings = if args.fix {
            fix(path, &options, context)?
        } else {
            context.source(path)?.check(&options).findings
        };
        terminal::print(render(&findings, args.format, terminal::colors_stdout()))?;
        if args.format != Style::Json {
            terminal::note(format!("{}: {}", input::name_of(path), summary(&findings)));
        }
        Ok(Outcome::of(&findings))
    }))
}

fn summary(findings: &[Finding]) -> String {
    let found = tally(findings).join(", ");
    if found.is_empty() {
        "no errors or warnings".to_owned()
    } else if findings.iter().any(|finding| finding.fix().is_some()) {
        format!("{found}; `lgrc check --fix` has repairs to offer")
    } else {
        found
    }
}

fn fix(path: &Path, options: &CheckOptions, context: &Context) -> Result<Vec<Finding>, Failure> {
    let name = input::name_of(path);
    if input::is_standard(path) {
        return Err(
            Failure::new("`--fix` changes files, and cannot change standard input")
                .help("save the ruleset, and give its file name"),
        );
    }
    let repaired = context.source(path)?.repair(options)?;
    if repaired.is_xml {
        terminal::note(format!(
            "{name} is left as it is: `--fix` repairs shorthand, which `lgrc import` makes"
        ));
    }
    rewrite::save(&repaired.changes, context.encoding)?;
    for path in repaired.changes.keys() {
        terminal::note(format!("repaired {}", path.display()));
    }
    Ok(repaired.findings)
}
