//! `lgrc test`

use std::path::PathBuf;

use crate::api::Error;
use crate::api::internal::rulesets::{failed_tests, test_count};
use crate::api::internal::text::{Style, count, errors_and_warnings};
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, terminal};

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
        let refuse = |error: Error| {
            Failure::Quiet(terminal::report(errors_and_warnings(&error), args.format))
        };
        let ruleset = context.source(path)?.load().map_err(refuse)?;
        terminal::report(&ruleset.warnings(), args.format);
        let tests = test_count(&ruleset);
        if tests == 0 {
            terminal::print_line(format!("{name}: no tests"))?;
            return Ok(Outcome::Done);
        }
        let failures = failed_tests(&ruleset).map_err(refuse)?;
        let outcome = terminal::report(&failures, args.format);
        terminal::print_line(match failures.len() {
            0 => format!("{name}: {} passed", count(tests, "test")),
            failed => format!("{name}: {failed} of {} failed", count(tests, "test")),
        })?;
        Ok(outcome)
    }))
}
