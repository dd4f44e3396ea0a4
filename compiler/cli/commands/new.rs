//! `lgrc new`

use std::io::ErrorKind;
use std::path::PathBuf;

use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, output, terminal};

const STARTER: &str = include_str!("starter.lgrs");

/// Start a ruleset from a small one that explains itself, builds and has tests
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc new swedish")]
pub struct Args {
    /// The file to make, with or without .lgrs; `-` prints the starter
    name: PathBuf,
}

pub fn run(args: Args, _context: &Context) -> CommandResult {
    let mut path = args.name;
    if input::is_standard(&path) {
        terminal::print(STARTER)?;
        return Ok(Outcome::Done);
    }
    if path.file_name().is_none() || path.to_string_lossy().ends_with(std::path::is_separator) {
        return Err(
            Failure::new(format!("{} names a folder, not a file", path.display())).help(format!(
                "add a name: lgrc new {}",
                path.join("swedish").display()
            )),
        );
    }
    if path.extension().is_none_or(|extension| extension != "lgrs") {
        path.add_extension("lgrs");
    }
    let name = path.display();
    output::create(&path, STARTER.as_bytes()).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => {
            Failure::new(format!("{name} exists already")).help("choose another name")
        }
        _ => Failure::writing(&path, &error),
    })?;
    terminal::note(format!(
        "wrote {name}; edit it, then run `lgrc build {name}`"
    ));
    Ok(Outcome::Done)
}
