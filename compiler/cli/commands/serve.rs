//! `lgrc serve`

use std::path::PathBuf;

use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::serve;

/// Answer questions about labels over HTTP, with no authentication
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc serve lgrs\n  \
    curl http://127.0.0.1:8080/root-zone/und-Latn/xn--caf-dma")]
pub struct Args {
    /// Holds each ruleset as SET/TAG.xml or SET/TAG.lgrs
    folder: PathBuf,

    /// The host and port to listen on; port 0 takes any that is free
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1:8080")]
    listen: String,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    serve::run(&args.folder, &args.listen, context.options())?;
    Ok(Outcome::Done)
}
