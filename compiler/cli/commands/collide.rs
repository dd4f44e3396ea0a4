//! `lgrc collide`

use std::path::{Path, PathBuf};

use serde::Serialize;

use crate::cli::context::Context;
use crate::cli::labels::rows::Format;
use crate::cli::labels::{Collisions, Group, List, ListArgs};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::{count, escape, json_line};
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
    format: Format,
}

#[derive(Serialize)]
struct Row<'a> {
    index: &'a str,
    labels: Vec<&'a str>,
    existing: &'a [&'a str],
}

pub fn run(mut args: Args, context: &Context) -> CommandResult {
    let engine = context.engine(context.load(&args.lgr)?)?;
    args.list.is_shared = args.against.is_some();
    let open = |path: &Path| List::open(path, &args.list, context.encoding);
    let (new, existing) = (
        open(&args.labels)?,
        args.against.as_deref().map(open).transpose()?,
    );

    let mut collisions = Collisions::new(engine);
    let mut outcome = collisions.read_new(new)?;
    if let Some(existing) = existing {
        outcome = outcome.max(collisions.read_existing(existing)?);
    }
    let repeats = collisions.settle();
    if repeats > 0 {
        let repeats = count(repeats, "repeat");
        terminal::note(format!(
            "note: passed over {repeats} of a label within its own list"
        ));
    }
    if collisions.groups().next().is_some() {
        outcome = outcome.max(Outcome::Faulty);
    }
    match print(&collisions, args.format, outcome) {
        // A closed pipe must not turn a collision into a success.
        Ok(()) | Err(Failure::Quiet(_)) => Ok(outcome),
        Err(failure) => Err(failure),
    }
}

fn print(collisions: &Collisions, format: Format, outcome: Outcome) -> Result<(), Failure> {
    let (mut out, mut groups) = (Stream::open(), 0);
    out.write(format.header(&["index", "label", "list"]))?;
    for group in collisions.groups() {
        out.write(render(&group, format))?;
        groups += 1;
    }
    out.finish()?;
    if format == Format::Human {
        terminal::note(match groups {
            0 if outcome == Outcome::Refused => {
                "undecided, since some labels cannot be read".to_owned()
            }
            0 => "no labels collide".to_owned(),
            _ => format!("{} of colliding labels", count(groups, "group")),
        });
    }
    Ok(())
}

fn render(group: &Group, format: Format) -> String {
    let Group {
        index,
        new,
        existing,
    } = group;
    match format {
        Format::Json => json_line(&Row {
            index,
            labels: [&new[..], existing].concat(),
            existing,
        }),
        Format::Human => {
            let existing = existing.iter().map(|label| format!(", {label} (existing)"));
            let labels = new.join(", ") + &existing.collect::<String>();
            format!("{}: index label {}\n", escape(&labels), escape(index))
        }
        Format::Tsv | Format::Csv => {
            let mut rows = String::new();
            for (labels, list) in [(new, "labels"), (existing, "against")] {
                for label in labels {
                    format.push_row(&mut rows, &[index, label, list]);
                }
            }
            rows
        }
    }
}
