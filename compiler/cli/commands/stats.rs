//! `lgrc stats`

use std::path::PathBuf;

use crate::api::internal::rulesets::{Stats, stats};
use crate::api::internal::text::{escape, json_line};
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::terminal;

/// Count the code points, variants, rules and actions of a ruleset
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc stats german.lgrs")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    #[arg(value_name = "LGR")]
    ruleset: PathBuf,

    /// How to write the counts
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let ruleset = context.ruleset(&args.ruleset)?;
    let stats = stats(&ruleset);
    terminal::print(match args.format {
        Format::Human => table(&stats),
        Format::Json => json_line(&stats),
    })?;
    Ok(Outcome::Done)
}

fn table(stats: &Stats) -> String {
    let row = |label: &str, number: usize| format!("{:<27} {number:>7}\n", escape(label));
    let detail = |label: &str, number: usize| match number {
        0 => String::new(),
        _ => row(&format!("  {label}"), number),
    };
    let by_type = stats
        .mappings
        .iter()
        .map(|(kind, &number)| detail(kind, number));
    [
        row("Code points", stats.code_points),
        detail(
            "more, only in sequences",
            stats.code_points_only_in_sequences,
        ),
        row("Sequences", stats.sequences),
        row("Out of repertoire", stats.out_of_repertoire),
        row("Variant sets", stats.variant_sets),
        detail("members of the largest", stats.largest_variant_set),
        row("Mappings", stats.mappings.values().sum()),
        by_type.collect(),
        row("Classes", stats.classes),
        row("Rules", stats.rules),
        detail("Root Zone defaults", stats.default_rules),
        row("Actions", stats.actions),
        detail("Root Zone defaults", stats.default_actions),
    ]
    .concat()
}
