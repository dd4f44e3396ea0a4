//! `lgrc diff`

use std::mem::ManuallyDrop;
use std::path::PathBuf;

use rayon::prelude::*;

use super::prove::Effort;
use crate::api::internal::comparison::{
    ChangeKind, Job, Names, Summary, changes, footprint, impact,
};
use crate::api::internal::text::json_line;
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::labels::{List, ListArgs};
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::terminal::{self, Stream, unless_closed};

/// List what changed between two rulesets, and decide whether any label is affected
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc diff old.xml new.lgrs --labels registered.txt")]
pub struct Args {
    /// The earlier ruleset, as shorthand or XML
    old: PathBuf,

    /// The later ruleset
    new: PathBuf,

    /// Also report what changes for each name of this list
    #[arg(long, value_name = "FILE")]
    labels: Option<PathBuf>,

    /// Show only these kinds of change to the names, between commas
    #[arg(long, value_name = "KINDS", value_delimiter = ',', requires = "labels")]
    only: Vec<ChangeKind>,

    /// How to print the results
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    #[command(flatten)]
    effort: Effort,

    #[command(flatten)]
    list: ListArgs,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let (old, new) = (context.ruleset(&args.old)?, context.ruleset(&args.new)?);
    let engines = ManuallyDrop::new([old.engine()?, new.engine()?]);
    let is_json = args.format == Format::Json;
    let changes = changes(&old, &new);
    let lines = (changes.iter()).map(|change| {
        if is_json {
            json_line(change)
        } else {
            change.in_words()
        }
    });
    terminal::print(lines.collect::<String>())?;

    let footprint = footprint([&old, &new], &engines);
    let mut conclusion = footprint.conclusion(&args.effort.budget());
    let (mut outcome, mut names) = (Outcome::Done, None);
    if let Some(path) = &args.labels {
        let mut impact = impact(&footprint);
        let mut list = List::open(path, &args.list, context.encoding)?;
        impact.prepare(&mut list.labels);
        let (lines, reading) = list.tally(|entry| {
            impact.add(&entry);
            Ok(())
        })?;
        let mut out = Stream::open();
        let run = |jobs: Vec<Job>| jobs.into_par_iter().for_each(|job| job());
        let totals = impact.report(&mut conclusion, &run, |mut name| {
            match args.only.is_empty() || name.keep_only(&args.only) {
                true => unless_closed(out.write(if is_json {
                    json_line(&name)
                } else {
                    name.in_words()
                })),
                false => Ok(()),
            }
        })?;
        unless_closed(out.finish())?;
        terminal::note(totals.headline());
        if !is_json {
            terminal::print(totals.in_words())?;
        }
        outcome = if totals.is_incomplete() {
            Outcome::Refused
        } else {
            reading
        };
        names = Some(Names { totals, lines });
    }
    let is_different = conclusion.is_different();
    terminal::print(match is_json {
        true => json_line(&Summary { conclusion, names }),
        false => conclusion.in_words(),
    })?;
    Ok(outcome.max(if is_different {
        Outcome::Faulty
    } else {
        Outcome::Done
    }))
}
