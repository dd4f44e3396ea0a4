//! `lgrc completions`

use clap::CommandFactory;
use clap_complete::Shell;

use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::{Arguments, terminal};

/// Print the script that makes a shell complete lgrc's commands and options
#[derive(clap::Args)]
#[command(after_help = "Example:\n  \
    lgrc completions bash > ~/.local/share/bash-completion/completions/lgrc")]
pub struct Args {
    /// The shell to write it for
    shell: Shell,
}

pub fn run(args: Args, _context: &Context) -> CommandResult {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Arguments::command(), "lgrc", &mut script);
    terminal::print(script)?;
    Ok(Outcome::Done)
}
