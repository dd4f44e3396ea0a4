//! `lgrc diff`

use std::path::PathBuf;

use serde::Serialize;

use super::prove::Effort;
use crate::api::Witness;
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::labels::{List, ListArgs, too_much_work};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::{count, json_line, printable};
use crate::cli::terminal;
use crate::compare::{Change, Comparer, Difference, changes};
use crate::search::SearchResult;
use crate::unicode::spell;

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
    let (old, new) = (context.load(&args.old)?, context.load(&args.new)?);
    let engines = [context.engine(old)?, context.engine(new)?];
    let comparer = Comparer::new(engines[0], engines[1], &args.effort.budget());
    let changes = changes(old.ruleset, new.ruleset);
    let lines = changes
        .list
        .iter()
        .map(|change| change_line(change, args.format));
    terminal::print(lines.collect::<String>())?;

    let difference = match changes.is_restatement {
        true => SearchResult::Nothing,
        false => comparer.difference(),
    };
    let loss = match difference {
        SearchResult::Nothing => SearchResult::Nothing,
        _ => comparer.lost_label(),
    };
    let (affected, reading) = match &args.labels {
        Some(path) => {
            let mut list = List::open(path, &args.list, context.encoding)?;
            list.ignore_ascii_case(&engines);
            print_affected(list, &comparer, args.format)?
        }
        None => (None, Outcome::Done),
    };
    let mut verdict = Answer::new(
        &difference,
        "equivalent",
        "different",
        "every label keeps its disposition and its variants",
    );
    // A listed label can show what a search that was cut short did not reach.
    if let (SearchResult::Unknown { .. }, Some(first)) = (&difference, affected) {
        verdict = Answer::witnessed("different", &first);
    }
    let still_valid = Answer::new(
        &loss,
        "proved",
        "refuted",
        "every label that was valid still is",
    );
    let outcome = if verdict.witness.is_some() {
        Outcome::Faulty
    } else {
        Outcome::Done
    };
    terminal::print(&match args.format {
        Format::Json => json_line(&Summary {
            verdict,
            still_valid,
        }),
        Format::Human => format!(
            "still valid: {}: {}\n{}: {}\n",
            still_valid.verdict,
            printable(&still_valid.message),
            verdict.verdict,
            printable(&verdict.message),
        ),
    })?;
    Ok(outcome.max(reading))
}

fn change_line(change: &Change, format: Format) -> String {
    let text = printable(&change.text);
    match (format, change.change) {
        (Format::Json, _) => json_line(change),
        (Format::Human, "removed") => format!("- {text}\n"),
        (Format::Human, "added") => format!("+ {text}\n"),
        (Format::Human, other) => format!("  {other} {} {text}\n", change.item),
    }
}

/// Gives the first affected label, and how reading the list went.
fn print_affected(
    list: List,
    comparer: &Comparer,
    format: Format,
) -> Result<(Option<Difference>, Outcome), Failure> {
    let (mut first, mut affected, mut all) = (None, 0, 0);
    let outcome = list.for_each(|label| {
        all += 1;
        // What cannot be decoded is invalid under both.
        let Ok(label) = label.code_points else {
            return Ok(());
        };
        if let Some(difference) = comparer.effect_on(label).map_err(too_much_work(label))? {
            terminal::print(&match format {
                Format::Json => json_line(&Affected::new(&difference)),
                Format::Human => format!("affected: {}\n", printable(&in_words(&difference))),
            })?;
            affected += 1;
            first.get_or_insert(difference);
        }
        Ok(())
    })?;
    terminal::note(format!("{affected} of {} affected", count(all, "label")));
    Ok((first, outcome))
}

fn in_words(difference: &Difference) -> String {
    let [old, new] = difference.dispositions.each_ref().map(|name| {
        name.as_ref()
            .map_or("no variant".into(), |name| format!("`{name}`"))
    });
    let label = spell(&difference.label);
    match &difference.variant {
        None => format!("{label} was {old} and is now {new}"),
        Some(variant) => format!(
            "for the label {label}, {} was {old} and is now {new}",
            spell(variant)
        ),
    }
}

#[derive(Serialize)]
struct Affected<'a> {
    #[serde(flatten)]
    labels: Witness,
    old: Option<&'a str>,
    new: Option<&'a str>,
}

impl<'a> Affected<'a> {
    fn new(difference: &'a Difference) -> Self {
        let [old, new] = difference.dispositions.each_ref().map(Option::as_deref);
        Self {
            labels: Witness::new(&difference.label, difference.variant.as_deref()),
            old,
            new,
        }
    }
}

#[derive(Serialize)]
struct Answer {
    verdict: &'static str,
    witness: Option<Witness>,
    complete_to: Option<usize>,
    message: String,
}

impl Answer {
    fn new(
        finding: &SearchResult<Difference>,
        if_none: &'static str,
        if_found: &'static str,
        claim: &str,
    ) -> Self {
        match finding {
            SearchResult::Witness(difference) => Self::witnessed(if_found, difference),
            SearchResult::Nothing => Self {
                verdict: if_none,
                witness: None,
                complete_to: None,
                message: claim.into(),
            },
            &SearchResult::Unknown { complete_to, cut } => Self {
                verdict: "unknown",
                witness: None,
                complete_to: Some(complete_to),
                message: cut.explanation(complete_to),
            },
        }
    }

    fn witnessed(verdict: &'static str, difference: &Difference) -> Self {
        let witness = Some(Witness::new(
            &difference.label,
            difference.variant.as_deref(),
        ));
        Self {
            verdict,
            witness,
            complete_to: None,
            message: in_words(difference),
        }
    }
}

#[derive(Serialize)]
struct Summary {
    #[serde(flatten)]
    verdict: Answer,
    still_valid: Answer,
}
