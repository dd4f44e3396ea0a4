//! `lgrc check`

use std::path::{Path, PathBuf};

use crate::check::Settings;
use crate::cli::context::Context;
use crate::cli::disk::Disk;
use crate::cli::levels::LintOptions;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::{Style, render, tally};
use crate::cli::{input, rewrite, terminal};
use crate::pipeline::{self, Compilation, Document, Kind, REPORT_THE_FAULT};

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
    let settings = args.lints.settings(context)?;
    Ok(terminal::for_each_file(&args.lgrs, |path| {
        let compilation = if args.fix {
            fix(path, &settings, context)?
        } else {
            let mut compilation = Compilation::read(input::read(path)?, &Disk, &context.options());
            compilation.review(&settings);
            compilation
        };
        let Compilation {
            sources,
            diagnostics,
            ..
        } = &compilation;
        terminal::print(render(
            diagnostics,
            sources,
            args.format,
            context.colors_stdout(),
        ))?;
        if args.format != Style::Json {
            terminal::note(format!(
                "{}: {}",
                input::name_of(path),
                summary(&compilation)
            ));
        }
        Ok(Outcome::of(diagnostics))
    }))
}

fn summary(compilation: &Compilation) -> String {
    let found = tally(&compilation.diagnostics).join(", ");
    if found.is_empty() {
        "no errors or warnings".to_owned()
    } else if compilation.fixes().next().is_some() {
        format!("{found}; `lgrc check --fix` has repairs to offer")
    } else {
        found
    }
}

fn fix(path: &Path, settings: &Settings, context: &Context) -> Result<Compilation, Failure> {
    let name = input::name_of(path);
    if input::is_standard(path) {
        return Err(
            Failure::new("`--fix` changes files, and cannot change standard input")
                .help("save the ruleset, and give its file name"),
        );
    }
    let document = match Document::decode(input::read(path)?, context.encoding) {
        Ok(document) => document,
        Err(undecodable) => return Ok(*undecodable),
    };
    let Some(repaired) = pipeline::repair(document, &Disk, &context.options(), settings) else {
        let message = format!("the repairs would damage {name}, so it is left as it is");
        return Err(Failure::new(message).help(REPORT_THE_FAULT));
    };
    if repaired.compilation.kind == Some(Kind::Xml) {
        terminal::note(format!(
            "{name} is left as it is: `--fix` repairs shorthand, which `lgrc import` makes"
        ));
    }
    rewrite::save(&repaired.changes, context.encoding)?;
    for path in repaired.changes.keys() {
        terminal::note(format!("repaired {}", path.display()));
    }
    Ok(repaired.compilation)
}
