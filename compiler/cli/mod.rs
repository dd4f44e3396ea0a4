//! The command line. All I/O happens here or in `lsp`.

mod commands;
mod context;
mod format;
mod help;
mod input;
mod labels;
mod levels;
mod outcome;
mod output;
mod paths;
mod permissions;
mod rewrite;
mod serve;
mod terminal;
mod watch;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::api::internal::text::escape_for_terminal;
use outcome::{CommandResult, Failure, Outcome};

/// Compile, check and evaluate Label Generation Rulesets (RFC 7940)
#[derive(Parser)]
#[command(name = "lgrc", version, max_term_width = HELP_WIDTH, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
    #[command(flatten)]
    context: context::Context,
}

const HELP_WIDTH: usize = 100;
const AFTER_HELP: &str = "\
Example:
  lgrc new demo
  lgrc build demo.lgrs
  lgrc eval demo.lgrs straße

Exit status: 0 done; 1 the ruleset has errors, or the answer is no; 2 bad usage, unreadable input \
or a limit passed.";

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    // Shells on Windows leave wildcards to the program.
    ExitCode::from(run_with(wild::args_os()))
}

/// Runs a command line, the program's name first, and gives the exit status.
pub fn run_with(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments = Vec::from_iter(arguments);
    let result = match Arguments::try_parse_from(&arguments) {
        Ok(Arguments { command, context }) => {
            context.choose_colors();
            command.run(&context)
        }
        // Laying out the help takes longer than most commands, so it waits until it may be needed.
        Err(error) => {
            let grouped = help::with_groups(Arguments::command()).try_get_matches_from(arguments);
            print_usage(&grouped.err().unwrap_or(error))
        }
    };
    result.unwrap_or_else(terminal::settle) as u8
}

fn print_usage(error: &clap::Error) -> CommandResult {
    if error.use_stderr() {
        // It quotes arguments, and a wildcard can bring in any file's name.
        terminal::print_to_stderr(&escape_for_terminal(&error.to_string()));
        return Ok(Outcome::Refused);
    }
    error.print().map_err(Failure::printing)?;
    Ok(Outcome::Done)
}
