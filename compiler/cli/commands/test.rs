//! `lgrc test`

use std::path::PathBuf;

use crate::check::run_tests;
use crate::cli::context::Context;
use crate::cli::disk::Disk;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::render::{Style, count};
use crate::cli::{input, terminal};
use crate::engine::Engine;
use crate::pipeline;

/// Run the `test` lines of a ruleset
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc test german.lgrs")]
pub struct Args {
    /// Shorthand, since XML has no tests
    #[arg(required = true, value_name = "LGR")]
    lgrs: Vec<PathBuf>,

    /// How to print errors and failed tests
    #[arg(long, value_enum, default_value_t)]
    format: Style,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    Ok(terminal::for_each_file(&args.lgrs, |path| {
        let name = input::name_of(path);
        let compilation = pipeline::load(input::read(path)?, &Disk, &context.options());
        let report = |found: &[_]| context.report_as(args.format, found, &compilation.sources);
        report(&compilation.diagnostics)?;
        let Some(ruleset) = &compilation.ruleset else {
            return Ok(Outcome::Faulty);
        };
        let tests = ruleset.authoring.tests.len();
        if tests == 0 {
            terminal::print_line(format!("{name}: no tests"))?;
            return Ok(Outcome::Done);
        }
        let failures = match Engine::compile(ruleset, context.unicode_version) {
            Ok(engine) => run_tests::run(ruleset, &engine),
            Err(refusal) => return report(&[*refusal]).map(|()| Outcome::Refused),
        };
        let reported = report(&failures);
        terminal::print_line(match failures.len() {
            0 => format!("{name}: {} passed", count(tests, "test")),
            failed => format!("{name}: {failed} of {} failed", count(tests, "test")),
        })?;
        reported.map(|()| Outcome::Done)
    }))
}
