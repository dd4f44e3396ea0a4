//! `lgrc report`

use std::path::PathBuf;

use super::prove::Effort;
use crate::cli::context::Context;
use crate::cli::levels::LintOptions;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::output;

/// Write one HTML page for reviewers, with the repertoire, variants, rules, findings and proofs
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc report german.lgrs -o german.html")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    /// The page to write, or `-` for standard output
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,

    /// The ruleset that computes index labels for `one-index`
    #[arg(long, value_name = "LGR")]
    common: Option<PathBuf>,

    #[command(flatten)]
    lints: LintOptions,

    #[command(flatten)]
    effort: Effort,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let lints = args.lints.options(context)?;
    let source = context.source(&args.lgr)?;
    let common = args.common.map(|path| context.ruleset(&path)).transpose()?;
    let common = common.as_deref();
    let path = source.input.path.clone();
    let mut inputs = vec![output::file_behind(path.as_deref())];
    inputs.extend(common.into_iter().flat_map(output::inputs));
    inputs.extend(args.lints.within.as_deref());
    output::refuse_to_overwrite(&args.output, inputs.clone())?;

    let page = source.report(&lints, common, &args.effort.budget())?;
    inputs.extend(page.modules.iter().map(PathBuf::as_path));
    output::write(&args.output, &page.html, inputs)?;
    output::announce(&args.output, "; the page shows ", &page.news);
    Ok(Outcome::Done)
}
