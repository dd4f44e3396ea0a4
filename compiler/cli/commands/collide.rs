//! `lgrc collide`

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use crate::api::internal::labels::{
    Collisions, Groups, Layout, RowFormat, RowOptions, Shard, Side,
};
use crate::api::internal::text::count;
use crate::cli::context::Context;
use crate::cli::labels::{List, ListArgs, ZoneArgs, read_names};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::terminal::{self, Stream};

/// Find labels that collide, within a list or with existing ones
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc collide german.lgrs --labels zone.txt
  lgrc collide german.lgrs --labels applications.txt --against zone.txt

Exit status 1 means that some labels collide, and 2 that the answer is undecided.")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    /// A list with one label a line, a table or a zone file; `-` is standard input
    #[arg(long, value_name = "FILE")]
    labels: PathBuf,

    /// The existing labels. Collisions among these alone are left out
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,

    #[command(flatten)]
    tables: ZoneArgs,

    #[command(flatten)]
    list: ListArgs,

    /// How results are written
    #[arg(long, default_value = "human")]
    format: RowFormat,

    /// The columns of `tsv` or `csv`, between commas: index, label, list, key, name, reason
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    fields: Vec<String>,
}

pub fn run(mut args: Args, context: &Context) -> CommandResult {
    let layout = Groups::layout(&RowOptions {
        format: args.format,
        fields: args.fields,
    })?;
    let zone = args.tables.load(&args.lgr, None, context)?;
    args.list.is_shared = args.against.is_some();
    let open = |path: &Path| List::open(path, &args.list, context.encoding);
    let new = open(&args.labels)?;
    let existing = args.against.as_deref().map(open).transpose()?;

    let mut collisions = Collisions::new(&zone);
    read_names(&mut collisions, new, Side::New)?;
    if let Some(existing) = existing {
        read_names(&mut collisions, existing, Side::Existing)?;
    }
    let groups = collisions.groups(|shards| shards.par_iter_mut().for_each(Shard::search));
    if groups.repeats() > 0 {
        let repeats = count(groups.repeats(), "repeat");
        terminal::note(format!(
            "note: passed over {repeats} of a label within its list"
        ));
    }
    let outcome = match (groups.doubt(), groups.count()) {
        (Some(_), _) => Outcome::Refused,
        (None, 0) => Outcome::Done,
        (None, _) => Outcome::Faulty,
    };
    terminal::unless_closed(print(&groups, &layout)).map(|()| outcome)
}

fn print(groups: &Groups, layout: &Layout) -> Result<(), Failure> {
    let mut out = Stream::open();
    groups.rows(layout).try_for_each(|rows| out.write(rows))?;
    out.finish()?;
    let found = format!("{} of colliding labels", count(groups.count(), "group"));
    match groups.doubt() {
        Some(doubt) if groups.count() == 0 => terminal::note(format!("undecided, since {doubt}")),
        Some(doubt) => terminal::note(format!("{found}; the rest is undecided, since {doubt}")),
        None if layout.format != RowFormat::Human => {}
        None if groups.count() == 0 => terminal::note("no labels collide"),
        None => terminal::note(found),
    }
    Ok(())
}
