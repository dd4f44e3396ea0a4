//! `lgrc variants`

use std::path::PathBuf;

use crate::cli::context::Context;
use crate::cli::labels::rows::{Format, string};
use crate::cli::labels::variant_rows::{
    COUNT_HEADINGS, VARIANT_HEADINGS, VariantRow, render_counts,
};
use crate::cli::labels::{
    Judge, Label, LabelArgs, candidate_reason, label_argument, too_much_work,
};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::escape;
use crate::cli::terminal::{self, Stream};
use crate::engine::{Engine, Selection};
use crate::label::Unreadable;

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

    /// How results are written
    #[arg(long, default_value = "human")]
    format: Format,
}

fn limit(text: &str) -> Result<u64, &'static str> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match is_number || text == "all" {
        true => Ok(text.parse().unwrap_or(u64::MAX)),
        false => Err("give a whole number, or `all`"),
    }
}

struct Query<'a> {
    args: &'a Args,
    engine: &'a Engine,
    selection: Selection,
    candidates: Vec<Result<Vec<char>, Unreadable>>,
    out: Stream,
    outcome: Outcome,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let engine = context.engine(context.load(&args.lgr)?)?;
    let candidates = args.candidate.iter();
    let candidates = candidates.map(|text| label_argument(text, args.labels.list.normalize));
    let mut query = Query {
        args: &args,
        engine,
        selection: selection(engine, args.only.as_deref())?,
        candidates: candidates.collect::<Result<_, _>>()?,
        out: Stream::open(),
        outcome: Outcome::Done,
    };
    let list = args.labels.open(context)?;
    let headings = if args.count {
        COUNT_HEADINGS
    } else {
        VARIANT_HEADINGS
    };
    query.out.write(args.format.header(headings))?;
    let outcome = list.for_each(|label| query.answer(&label))?;
    query.out.finish()?;
    Ok(outcome.max(query.outcome))
}

fn selection(engine: &Engine, only: Option<&str>) -> Result<Selection, Failure> {
    let (cascade, Some(only)) = (&engine.cascade, only) else {
        return Ok(Selection::All);
    };
    let possible = || {
        cascade
            .dispositions()
            .filter(|&own| own != cascade.invalid())
    };
    let found = possible().find(|&own| cascade.name(own) == only);
    found.map(Selection::Only).ok_or_else(|| {
        let names: Vec<_> = possible().map(|own| cascade.name(own)).collect();
        Failure::new(format!("no variant can be `{only}` under this ruleset"))
            .help(format!("its dispositions are {}", names.join(", ")))
    })
}

impl Query<'_> {
    fn answer(&mut self, label: &Label) -> Result<(), Failure> {
        // What cannot be read is invalid, and so has the answers of the empty label.
        let own = label.code_points.as_deref().unwrap_or_default();
        let name = label.name();
        let mut judge = Judge::new(self.engine, false);
        let judgement = judge.judge(&label.code_points);
        let fault = (!judgement.is_valid()).then(|| judgement.reason());
        if self.args.strict && self.has_duplicate(own, &name)? {
            self.outcome = Outcome::Faulty;
            return Ok(());
        }
        if !self.candidates.is_empty() {
            return self.test_candidates(own, &name, fault.as_deref());
        }
        if let Some(fault) = &fault {
            self.note(format!(
                "note: `{name}` is invalid, and so has no variants: {fault}"
            ))?;
        }
        match self.args.count {
            true => self.count(own, &name),
            false if fault.is_none() => self.list(own, &name),
            false => Ok(()),
        }
    }

    fn has_duplicate(&mut self, label: &[char], name: &str) -> Result<bool, Failure> {
        let Some(variant) = self.engine.duplicate(label).map_err(too_much_work(label))? else {
            return Ok(false);
        };
        let variant = string(&variant);
        self.note(format!(
            "error: `{name}` has the duplicate variant `{variant}`: two derivations lead to it, \
             which RFC 7940 section 8.4 makes an error"
        ))?;
        let lgr = self.args.lgr.display();
        self.note(format!(
            "  = help: to see them: lgrc explain {lgr} {name} {variant}"
        ))?;
        Ok(true)
    }

    fn test_candidates(
        &mut self,
        label: &[char],
        name: &str,
        fault: Option<&str>,
    ) -> Result<(), Failure> {
        let engine = self.engine;
        for (text, read) in self.args.candidate.iter().zip(&self.candidates) {
            let as_written: Vec<char> = text.chars().collect();
            let candidate = read.as_ref().unwrap_or(&as_written);
            let derivations = engine
                .candidate(label, candidate)
                .map_err(too_much_work(label))?;
            let derivations = derivations.filter(|_| read.is_ok());
            let mut row = VariantRow::new(engine, name, candidate, derivations.as_ref());
            row.reason = Some(match (fault, read) {
                (Some(fault), _) => format!("the label is invalid: {fault}"),
                (_, Err(fault)) => fault.to_string(),
                _ => candidate_reason(engine, label, candidate, derivations.as_ref()),
            });
            self.out.write(row.render(self.args.format))?;
        }
        Ok(())
    }

    fn count(&mut self, label: &[char], name: &str) -> Result<(), Failure> {
        let variants = self.engine.variants(label, self.selection);
        let counts = variants.map_err(too_much_work(label))?.counts();
        self.out
            .write(render_counts(self.engine, name, &counts, self.args.format))
    }

    fn list(&mut self, label: &[char], name: &str) -> Result<(), Failure> {
        let Args { limit, format, .. } = *self.args;
        let variants = self.engine.variants(label, self.selection);
        let variants = variants.map_err(too_much_work(label))?;
        let total = variants.total();
        let cut_from = (total > limit.into()).then(|| total.to_string());
        for (_, found) in (0..limit).zip(variants.with_derivations()) {
            let (variant, _, derivations) = found.map_err(too_much_work(label))?;
            let mut row = VariantRow::new(self.engine, name, &variant, Some(&derivations));
            row.total = cut_from.as_deref();
            self.out.write(row.render(format))?;
        }
        if cut_from.is_some() {
            let left_out = &total - limit;
            self.note(format!(
                "note: listed {limit} of the {total} variants of `{name}`, and left out {left_out}; \
                 raise --limit, or use --only, --count or --candidate"
            ))?;
        } else if format == Format::Human && total == 0u8.into() {
            let kind = self.args.only.iter().map(|only| format!("{only} "));
            writeln!(
                self.out,
                "{}: no {}variants",
                escape(name),
                escape(&kind.collect::<String>())
            )?;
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
