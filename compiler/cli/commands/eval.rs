//! `lgrc eval`

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use crate::api::internal::labels::{EvalOptions, Evaluated, Evaluator, RowFormat, RowOptions};
use crate::cli::context::Context;
use crate::cli::labels::{LabelArgs, ZoneArgs};
use crate::cli::outcome::CommandResult;
use crate::cli::terminal::{self, Stream};

/// Give each label's disposition and index label, and the reason
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc eval german.lgrs straße xn--strae-oqa \"U+0061 U+00DF\"
  lgrc eval german.lgrs --labels zone.txt --format tsv
  lgrc eval german.lgrs --also tables/ --labels zone.txt --format csv --fields label,key,tables")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    #[command(flatten)]
    labels: LabelArgs,

    #[command(flatten)]
    tables: ZoneArgs,

    /// Also apply the checks of IDNA2008: length, NFC, hyphens, code points and the bidi rule
    #[arg(long)]
    idna: bool,

    /// How results are written; `tsv` has no reasons, and is the fastest
    #[arg(long, default_value = "human")]
    format: RowFormat,

    /// The columns of `tsv` or `csv`, between commas: label, disposition, index, reason, key,
    /// a_label, tables, input, name
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    fields: Vec<String>,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let zone = args.tables.load(&args.lgr, None, context)?;
    let options = EvalOptions {
        idna: args.idna,
        names_tables: !args.tables.also.is_empty(),
        rows: RowOptions {
            format: args.format,
            fields: args.fields,
        },
    };
    let evaluator = Evaluator::new(&zone, &options)?;
    let list = args.labels.open(context)?;
    if !io::stdout().is_terminal() {
        list.show_progress();
    }
    let (mut out, mut needs_normalizing) = (Stream::open(), false);
    out.write(evaluator.layout.header())?;
    let print = |batch: Evaluated| {
        needs_normalizing |= batch.needs_normalizing;
        out.write(batch.rows).and_then(|()| out.flush())
    };
    let (_, outcome) = list.in_parallel(|| evaluator.for_batches(), print)?;
    out.finish()?;
    if needs_normalizing {
        terminal::note(
            "note: some invalid labels are not in lower case and NFC, which --normalize applies",
        );
    }
    Ok(outcome)
}
