//! `lgrc variants`

use crate::cli::outcome::CommandResult;

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> CommandResult {
    unimplemented!()
}
