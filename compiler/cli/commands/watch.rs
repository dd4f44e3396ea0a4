//! `lgrc watch`

use std::path::{Path, PathBuf};

use super::build::{self, Job};
use crate::api::Files;
use crate::api::internal::source::{Input, Source};
use crate::cli::context::Context;
use crate::cli::labels::ListArgs;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::watch::{Alarm, Snapshot, Verdicts};
use crate::cli::{input, terminal};

/// Build again each time that the ruleset or one of its modules is saved
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc watch german.lgrs --labels registered.txt")]
pub struct Args {
    #[command(flatten)]
    build: build::Args,

    /// Show which labels of this list change their verdict from one save to the next
    #[arg(long, value_name = "FILE")]
    labels: Option<PathBuf>,

    #[command(flatten)]
    list: ListArgs,

    /// Look at the files five times a second, where changes are not reported, as on a network drive
    #[arg(long)]
    poll: bool,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let (lgr, labels) = (args.build.lgr.as_path(), args.labels.as_deref());
    labels.into_iter().chain([lgr]).try_for_each(require_file)?;
    let job = Job::new(&args.build, labels.as_slice(), context)?;
    let verdicts = labels.map(|path| Verdicts::new(path, &args.list, context, args.build.format));
    let mut verdicts = verdicts.transpose()?;
    let mut alarm = Alarm::new(args.poll);
    job.note(format!("watching {}; press Ctrl-C to stop", lgr.display()));
    loop {
        let snapshot = Snapshot::default();
        labels.inspect(|path| snapshot.include(path));
        match rebuild(lgr, &job, &snapshot, verdicts.as_mut(), context) {
            Err(closed_pipe @ Failure::Quiet(Outcome::Done)) => return Err(closed_pipe),
            // Whatever else goes wrong, the next save may mend it.
            result => result.unwrap_or_else(terminal::settle),
        };
        let changed = alarm.wait(&snapshot);
        job.note(String::new());
        job.note(format!("{} changed", changed.display()));
    }
}

/// Later a file may come and go, but at the start a missing one is more likely a slip.
fn require_file(path: &Path) -> Result<(), Failure> {
    if input::is_standard(path) || path.exists() && !path.is_file() {
        let message = format!("{} cannot be watched", input::name_of(path));
        return Err(Failure::new(message).help("name an ordinary file"));
    }
    input::open(path).map(drop)
}

fn rebuild(
    lgr: &Path,
    job: &Job<'_>,
    snapshot: &Snapshot,
    verdicts: Option<&mut Verdicts<'_>>,
    context: &Context,
) -> CommandResult {
    let bytes = snapshot
        .read(lgr)
        .map_err(|error| Failure::reading(lgr, &error))?;

    let source = Source {
        input: Input::at(lgr, bytes),
        files: snapshot,
        options: context.options(),
    };
    let checked = source.check(&job.options);
    checked
        .wanted_paths
        .iter()
        .for_each(|path| snapshot.include(path));
    let outcome = job.finish(&checked).unwrap_or_else(terminal::settle);
    if let Some((verdicts, engine)) = verdicts.zip(checked.engine) {
        verdicts.report(&engine)?;
    }
    Ok(outcome)
}
