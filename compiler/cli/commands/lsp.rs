//! `lgrc lsp`

use crate::cli::context::Context;
use crate::cli::levels::LintOptions;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::lsp::{self, Stage};

/// Serve an editor, by the Language Server Protocol on standard input and output
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc lsp --profile root-zone\n\n\
    An editor starts this command itself; the manual has the lines to set that up.")]
pub struct Args {
    #[command(flatten)]
    lints: LintOptions,

    /// Some editors add this; there is no other transport
    #[arg(long, hide = true)]
    stdio: bool,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    match lsp::serve(context.options(), &args.lints.options(context)?) {
        Ok(Stage::ShutDown) => Ok(Outcome::Done),
        // The protocol asks for status 1 if the editor did not ask for a shutdown.
        Ok(_) => Ok(Outcome::Faulty),
        Err(error) => Err(Failure::new(format!("cannot talk to the editor: {error}"))),
    }
}
