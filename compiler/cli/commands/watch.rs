//! `lgrc watch`

use std::path::Path;

use super::build::{self, Job};
use crate::cli::context::Context;
use crate::cli::disk::Disk;
use crate::cli::outcome::{CommandResult, Failure};
use crate::cli::watch::{Alarm, Snapshot};
use crate::cli::{input, terminal};
use crate::pipeline::{Compilation, Input};
use crate::source::Files;

/// Build again each time that the ruleset or one of its modules is saved
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc watch german.lgrs --labels registered.txt")]
pub struct Args {
    #[command(flatten)]
    build: build::Args,

    /// Look at the files five times a second, where changes are not reported, as on a network drive
    #[arg(long)]
    poll: bool,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let lgr = args.build.lgr.as_path();
    require_file(lgr)?;
    let job = Job::new(&args.build, &[], context)?;
    let mut alarm = Alarm::new(args.poll);
    job.note(format!("watching {}; press Ctrl-C to stop", lgr.display()));
    loop {
        let snapshot = Snapshot::default();
        if let Err(failure) = rebuild(lgr, &job, &snapshot, context) {
            terminal::settle(failure);
        }
        let changed = alarm.wait(&snapshot);
        job.note(String::new());
        job.note(format!("{} changed", changed.display()));
    }
}

/// Later a file may come and go, but at the start a missing one is more likely a slip.
fn require_file(path: &Path) -> Result<(), Failure> {
    if input::is_standard(path) {
        return Err(Failure::new("standard input cannot be watched").help("give a file name"));
    }
    Disk.read(path)
        .map(drop)
        .map_err(|error| Failure::reading(path, &error))
}

fn rebuild(lgr: &Path, job: &Job<'_>, snapshot: &Snapshot, context: &Context) -> CommandResult {
    let bytes = snapshot
        .read(lgr)
        .map_err(|error| Failure::reading(lgr, &error))?;
    let input = Input {
        name: input::name_of(lgr),
        path: Some(lgr.to_owned()),
        bytes,
    };
    let mut compilation = Compilation::read(input, snapshot, &context.options());
    compilation
        .wanted_paths
        .iter()
        .for_each(|path| snapshot.include(path));
    compilation.review(&job.settings);
    job.finish(&compilation)
}
