//! The command line. All I/O happens here or in `lsp`.

mod commands;
mod outcome;

use std::process::ExitCode;

use clap::Parser;

/// Compile, check and evaluate Label Generation Rulesets (RFC 7940)
#[derive(Parser)]
#[command(name = "lgrc", version)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    match Arguments::parse().command.run() {
        Ok(outcome::Outcome::Done) => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}
