//! `lgrc variants`

use std::path::PathBuf;

use crate::api::internal::labels::{
    Layout, RowFormat, RowOptions, VariantAnswer, VariantFilter, VariantOptions, VariantQuery,
    VariantQuestion,
};
use crate::api::internal::text::{count, escape};
use crate::cli::context::Context;
use crate::cli::labels::{LabelArgs, ZoneArgs, argument};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::terminal::{self, Stream};

/// So many labels get a note of one kind. The rest are summed up.
const MOST_NOTES: usize = 3;

/// List, count or test the variants of labels
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc variants german.lgrs straße
  lgrc variants german.lgrs straße --count
  lgrc variants german.lgrs straße --candidate strasse")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    #[command(flatten)]
    labels: LabelArgs,

    /// Only the variants with this disposition, such as allocatable
    #[arg(long, value_name = "DISPOSITION")]
    only: Option<String>,

    /// List at most this many variants of each label, or `all`
    #[arg(long, value_name = "N", default_value = "1000", value_parser = limit)]
    limit: u64,

    /// Count the variants by disposition, without listing them
    #[arg(long)]
    count: bool,

    /// Say whether this label is a variant, without listing any; may be repeated
    #[arg(long, value_name = "LABEL", allow_hyphen_values = true, conflicts_with_all = ["count", "only"])]
    candidate: Vec<String>,

    /// Make it an error when a variant has two derivations, as RFC 7940 section 8.4 does
    #[arg(long)]
    strict: bool,

    /// Leave out what fails the checks of IDNA2008: length, NFC, hyphens, code points and the bidi rule
    #[arg(long)]
    idna: bool,

    /// Leave out the variants that mix scripts. Han with kana, or with Hangul, counts as one
    #[arg(long)]
    single_script: bool,

    /// How results are written
    #[arg(long, default_value = "human")]
    format: RowFormat,

    /// The columns of `tsv` or `csv`, between commas: label, variant, disposition, types,
    /// derivations, name; with --count, count; with --candidate, reason
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    fields: Vec<String>,
}

fn limit(text: &str) -> Result<u64, &'static str> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match is_number || text == "all" {
        true => Ok(text.parse().unwrap_or(u64::MAX)),
        false => Err("give a whole number, or `all`"),
    }
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let zone = ZoneArgs::default().load(&args.lgr, None, context)?;
    let query = VariantQuery::new(&zone, options(&args)?)?;
    let list = args.labels.open(context)?;
    let mut printer = Printer {
        args: &args,
        layout: &query.layout,
        out: Stream::open(),
        invalid: 0,
        cut_short: 0,
        outcome: Outcome::Done,
    };
    printer.out.write(query.layout.header())?;
    let outcome = list.for_each(|entry| {
        let name = entry.name();
        query.answer(&entry, |answer| printer.print(&name, answer))?;
        // A program at the other end may wait for this answer before it asks again.
        match args.labels.is_standard_input() {
            true => printer.out.flush(),
            false => Ok(()),
        }
    })?;
    printer.sum_up()?;
    printer.out.finish()?;
    Ok(outcome.max(printer.outcome))
}

fn options(args: &Args) -> Result<VariantOptions, Failure> {
    let candidates = args.candidate.iter();
    let candidates = candidates.map(|text| argument(text, args.labels.list.normalize));
    let question = match candidates.collect::<Result<Vec<_>, _>>()? {
        all if !all.is_empty() => VariantQuestion::Candidates(all),
        _ if args.count => VariantQuestion::Count,
        _ => VariantQuestion::List(args.limit),
    };
    Ok(VariantOptions {
        question,
        only: args.only.clone(),
        strict: args.strict,
        filter: VariantFilter {
            idna: args.idna,
            single_script: args.single_script,
        },
        rows: RowOptions {
            format: args.format,
            fields: args.fields.clone(),
        },
    })
}

struct Printer<'a> {
    args: &'a Args,
    layout: &'a Layout,
    out: Stream,
    /// How many labels were invalid, and how many had their list cut short.
    invalid: usize,
    cut_short: usize,
    outcome: Outcome,
}

impl Printer<'_> {
    fn print(&mut self, name: &str, answer: VariantAnswer) -> Result<(), Failure> {
        let Args { limit, format, .. } = *self.args;
        let earlier_notes = match answer {
            VariantAnswer::Invalid(_) => Some(&mut self.invalid),
            VariantAnswer::LeftOut { .. } | VariantAnswer::LeftOutUncounted => {
                Some(&mut self.cut_short)
            }
            _ => None,
        };
        if earlier_notes.is_some_and(|notes| std::mem::replace(notes, *notes + 1) >= MOST_NOTES) {
            return Ok(());
        }
        match answer {
            VariantAnswer::Variant(row) => self.out.write(row.render(self.layout)),
            VariantAnswer::Counts(row) => self.out.write(row.render(self.layout)),
            VariantAnswer::Nothing if format == RowFormat::Human => {
                let only = self.args.only.iter().map(|only| format!("{only} "));
                let line = format!("{name}: no {}variants", only.collect::<String>());
                writeln!(self.out, "{}", escape(&line))
            }
            VariantAnswer::Nothing => Ok(()),
            VariantAnswer::Invalid(reason) => self.note(format!(
                "note: `{name}` is invalid, and so has no variants: {reason}"
            )),
            VariantAnswer::LeftOut { left_out, total } => self.note(format!(
                "note: listed {limit} of the {total} variants of `{name}`, and left out {left_out}; \
                 raise --limit, or use --only, --count or --candidate"
            )),
            VariantAnswer::LeftOutUncounted => self.note(format!(
                "note: listed {limit} variants of `{name}`, and left out more, which it would be costly \
                 to count under --idna; raise --limit, or use --only or --candidate"
            )),
            VariantAnswer::Duplicate(variant) => {
                self.outcome = Outcome::Faulty;
                self.note(format!(
                    "error: `{name}` has the duplicate variant `{variant}`: two derivations lead to it, \
                     which RFC 7940 section 8.4 makes an error"
                ))?;
                let lgr = self.args.lgr.display();
                self.note(format!(
                    "  = help: to see them: lgrc explain {lgr} {name} {variant}"
                ))
            }
        }
    }

    fn sum_up(&mut self) -> Result<(), Failure> {
        for (labels, remark) in [
            (
                self.invalid,
                "are invalid in all; `lgrc eval` gives the reason for each",
            ),
            (self.cut_short, "had their list cut short in all"),
        ] {
            if labels > MOST_NOTES {
                self.note(format!("note: {} {remark}", count(labels, "label")))?;
            }
        }
        Ok(())
    }

    /// Keeps the note in its place among the rows, where both go to one terminal.
    fn note(&mut self, line: String) -> Result<(), Failure> {
        self.out.flush()?;
        terminal::note(line);
        Ok(())
    }
}
