//! `lgrc diff`

use std::mem::ManuallyDrop;
use std::path::PathBuf;

use super::prove::Effort;
use crate::api::internal::comparison::{changes, comparer};
use crate::api::internal::text::{count, json_line, printable};
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::labels::{List, ListArgs};
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::terminal;

/// List what changed between two rulesets, and decide whether any label is affected
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc diff old.xml new.lgrs --labels registered.txt")]
pub struct Args {
    /// The earlier ruleset, as shorthand or XML
    old: PathBuf,

    /// The later ruleset
    new: PathBuf,

    /// Also name the labels of this list whose disposition or variants change
    #[arg(long, value_name = "FILE")]
    labels: Option<PathBuf>,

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
    let changes = changes(&old, &new);
    let lines = changes.list.iter().map(|change| match args.format {
        Format::Json => json_line(change),
        Format::Human => change.in_words(),
    });
    terminal::print(lines.collect::<String>())?;

    let comparer = comparer(&engines[0], &engines[1], &args.effort.budget());
    let mut conclusion = comparer.conclusion(changes.is_restatement);
    let mut outcome = Outcome::Done;
    if let Some(path) = &args.labels {
        let (mut affected, mut all) = (0, 0);
        outcome = List::open(path, &args.list, context.encoding)?.for_each(|entry| {
            all += 1;
            // What cannot be decoded is invalid under both.
            if let Ok(label) = entry.code_points
                && let Some(difference) = comparer.effect_on(label)?
            {
                terminal::print(match args.format {
                    Format::Json => json_line(&difference),
                    Format::Human => format!("affected: {}\n", printable(&difference.to_string())),
                })?;
                affected += 1;
                conclusion.admit(&difference);
            }
            Ok(())
        })?;
        terminal::note(format!("{affected} of {} affected", count(all, "label")));
    }
    terminal::print(match args.format {
        Format::Json => json_line(&conclusion),
        Format::Human => conclusion.in_words(),
    })?;
    Ok(match conclusion.is_different() {
        true => outcome.max(Outcome::Faulty),
        false => outcome,
    })
}
