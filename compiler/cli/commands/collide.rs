//! `lgrc collide`

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::api::internal::labels::{Collisions, Groups, RowFormat, Shard, Side};
use crate::api::internal::text::count;
use crate::cli::context::Context;
use crate::cli::labels::{List, ListArgs, load_zone, read_names};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::terminal::{self, Stream};

/// Find labels that collide, within a list or with existing ones
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc collide german.lgrs --labels zone.txt
  lgrc collide german.lgrs --labels applications.txt --against zone.txt

Exit status 1 means that some labels collide.")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    /// A list with one label a line; `-` is standard input
    #[arg(long, value_name = "FILE")]
    labels: PathBuf,

    /// The existing labels. Collisions among these alone are left out
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,

    #[command(flatten)]
    list: ListArgs,

    /// How results are written
    #[arg(long, default_value = "human")]
    format: RowFormat,
}

pub fn run(mut args: Args, context: &Context) -> CommandResult {
    let zone = load_zone(&args.lgr, context)?;
    args.list.is_shared = args.against.is_some();
    let open = |path: &Path| List::open(path, &args.list, context.encoding);
    let new = open(&args.labels)?;
    let existing = args.against.as_deref().map(open).transpose()?;

    let mut collisions = Collisions::new(&zone);
    let mut skipped = read_names(&mut collisions, new, Side::New)?.skipped();
    if let Some(existing) = existing {
        skipped += read_names(&mut collisions, existing, Side::Existing)?.skipped();
    }
    let groups = collisions.groups(|shards| shards.par_iter_mut().for_each(Shard::search));
    if groups.repeats > 0 {
        let repeats = count(groups.repeats, "repeat");
        terminal::note(format!(
            "note: passed over {repeats} of a label within its list"
        ));
    }
    let outcome = match (skipped, groups.count()) {
        (0, 0) => Outcome::Done,
        (0, _) => Outcome::Faulty,
        _ => Outcome::Refused,
    };
    match print(&groups, args.format, outcome) {
        // A closed pipe must not turn a collision into a success.
        Ok(()) | Err(Failure::Quiet(_)) => Ok(outcome),
        Err(failure) => Err(failure),
    }
}

fn print(groups: &Groups, format: RowFormat, outcome: Outcome) -> Result<(), Failure> {
    let mut out = Stream::open();
    groups.rows(format).try_for_each(|rows| out.write(rows))?;
    out.finish()?;
    if format == RowFormat::Human {
        terminal::note(match groups.count() {
            0 if outcome == Outcome::Refused => {
                "undecided, since some labels cannot be read".to_owned()
            }
            0 => "no labels collide".to_owned(),
            groups => format!("{} of colliding labels", count(groups, "group")),
        });
    }
    Ok(())
}
