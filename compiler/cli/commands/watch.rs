//! `lgrc watch`

use crate::cli::context::Context;
use crate::cli::outcome::CommandResult;

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args, _context: &Context) -> CommandResult {
    unimplemented!()
}
