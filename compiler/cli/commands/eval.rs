//! `lgrc eval`

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use crate::api::internal::labels::{Evaluated, Evaluator, RowFormat};
use crate::cli::context::Context;
use crate::cli::labels::{LabelArgs, load_zone};
use crate::cli::outcome::CommandResult;
use crate::cli::terminal::{self, Stream};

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
    format: RowFormat,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let evaluator = Evaluator {
        zone: &load_zone(&args.lgr, context)?,
        idna: args.idna,
        format: args.format,
    };
    let list = args.labels.open(context)?;
    if !io::stdout().is_terminal() {
        list.show_progress();
    }
    let (mut out, mut needs_normalizing) = (Stream::open(), false);
    out.write(evaluator.header())?;
    let print = |batch: Evaluated| {
        needs_normalizing |= batch.needs_normalizing;
        out.write(batch.rows).and_then(|()| out.flush())
    };
    let outcome = list.in_parallel(|entries| evaluator.evaluate(entries), print)?;
    out.finish()?;
    if needs_normalizing {
        terminal::note(
            "note: some invalid labels are not in lower case and NFC, which --normalize applies",
        );
    }
    Ok(outcome)
}
