//! `lgrc eval`

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::Serialize;

use crate::cli::context::Context;
use crate::cli::labels::rows::{Format, push_cell, shown, string};
use crate::cli::labels::{Judge, Judgement, Label, LabelArgs, Labels};
use crate::cli::outcome::CommandResult;
use crate::cli::render::{escape, json_line};
use crate::cli::terminal::{self, Stream};
use crate::label::abnormality;

/// Give each label's disposition and index label, and the reason
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc eval german.lgrs straße xn--strae-oqa \"U+0061 U+00DF\"
  lgrc eval german.lgrs --labels zone.txt --format tsv")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    #[command(flatten)]
    labels: LabelArgs,

    /// Also apply the checks of IDNA2008: length, NFC, hyphens, code points and the bidi rule
    #[arg(long)]
    idna: bool,

    /// How results are written; `tsv` has no reasons, and is the fastest
    #[arg(long, default_value = "human")]
    format: Format,
}

#[derive(Serialize)]
struct Row<'a> {
    input: &'a str,
    label: Option<String>,
    disposition: &'a str,
    index: Option<String>,
    reason: String,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let engine = context.engine(context.load(&args.lgr)?)?;
    let list = args.labels.open(context)?;
    if !io::stdout().is_terminal() {
        list.show_progress();
    }
    let needs_normalizing = AtomicBool::new(false);
    let evaluate = |labels: &mut Labels| {
        let (mut judge, mut rows) = (Judge::new(engine, args.idna), String::new());
        while let Some(label) = labels.next() {
            let judgement = judge.judge(&label.code_points);
            match args.format {
                Format::Tsv => {
                    push_tsv(&mut rows, &label, &judgement);
                    if !judgement.is_valid()
                        && !needs_normalizing.load(Ordering::Relaxed)
                        && label
                            .code_points
                            .is_ok_and(|own| abnormality(own).is_some())
                    {
                        needs_normalizing.store(true, Ordering::Relaxed);
                    }
                }
                format => push_with_reason(&mut rows, format, &label, &judgement),
            }
        }
        rows
    };
    let mut out = Stream::open();
    out.write(
        args.format
            .header(&["label", "disposition", "index", "reason"]),
    )?;
    let outcome = list.in_parallel(evaluate, |rows| out.write(rows).and_then(|()| out.flush()))?;
    out.finish()?;
    // The other formats say so in the label's reason.
    if needs_normalizing.into_inner() {
        terminal::note(
            "note: some invalid labels are not in lower case and NFC, which --normalize applies",
        );
    }
    Ok(outcome)
}

/// Copies the input wherever that is the answer, which is faster than encoding it again.
#[inline]
fn push_tsv(rows: &mut String, label: &Label, judgement: &Judgement) {
    match label.code_points {
        _ if label.is_as_written => rows.push_str(label.input),
        Ok(own) => push_cell(rows, own.iter().copied()),
        Err(_) => push_cell(rows, label.input.chars()),
    }
    rows.push('\t');
    rows.push_str(judgement.disposition_name());
    rows.push('\t');
    match judgement.index {
        Some(index) if label.is_as_written && label.code_points == Ok(index) => {
            rows.push_str(label.input)
        }
        index => push_cell(rows, index.unwrap_or_default().iter().copied()),
    }
    rows.push('\n');
}

fn push_with_reason(rows: &mut String, format: Format, label: &Label, judgement: &Judgement) {
    let own = label.code_points.as_deref().ok();
    let row = Row {
        input: label.input,
        label: own.map(string),
        disposition: judgement.disposition_name(),
        index: judgement.index.map(string),
        reason: judgement.reason(),
    };
    let name = row.label.as_deref().unwrap_or(row.input);
    match format {
        Format::Json => *rows += &json_line(&row),
        Format::Human => {
            *rows += &own.map_or_else(|| escape(name).into_owned(), shown);
            if name != row.input {
                *rows += &format!(" ({})", escape(row.input));
            }
            *rows += &format!(": {}", escape(row.disposition));
            if let Some(index) = judgement.index {
                *rows += &format!(", index label {}", shown(index));
            }
            *rows += &format!("; {}\n", escape(&row.reason));
        }
        Format::Tsv | Format::Csv => {
            let index = row.index.as_deref().unwrap_or_default();
            format.push_row(rows, &[name, row.disposition, index, &row.reason]);
        }
    }
}
