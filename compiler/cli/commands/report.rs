//! `lgrc report`

use std::path::PathBuf;

use super::prove::Effort;
use crate::cli::context::{Context, Loaded};
use crate::cli::disk::Disk;
use crate::cli::levels::LintOptions;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::tally;
use crate::cli::{input, output, terminal};
use crate::diagnostic::{Code, Diagnostic};
use crate::engine::Engine;
use crate::limits::PAGE_BYTES;
use crate::model::Ruleset;
use crate::pipeline::{Compilation, REPORT_THE_FAULT};
use crate::prove::{ProofResult, Property, Prover};
use crate::report::page::{self, Proof, Review, fits_a_page};
use crate::source::FileId;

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
    let settings = args.lints.settings(context)?;
    let mut compilation = Compilation::read(input::read(&args.lgr)?, &Disk, &context.options());
    let has_meaning = compilation.has_meaning();
    let engine = compilation.review(&settings);
    let is_reviewable = has_meaning && compilation.passed_limit().is_none();
    let (sources, findings) = (&compilation.sources, &compilation.diagnostics);
    let Some(ruleset) = compilation.ruleset.as_ref().filter(|_| is_reviewable) else {
        return Ok(context.outcome_of(findings, sources));
    };
    if !fits_a_page(ruleset) {
        return Err(too_large());
    }
    let common = args.common.map(|path| context.load(&path)).transpose()?;
    let inputs = || {
        let all = common.iter().map(|common| common.sources).chain([sources]);
        all.flat_map(output::inputs_of)
            .chain(args.lints.within.as_deref())
    };
    output::refuse_to_overwrite(&args.output, inputs())?;

    let review = Review {
        ruleset,
        sources,
        findings,
        proofs: (engine.ok_or_else(|| obstacle(findings)))
            .and_then(|engine| prove_all(ruleset, &engine, common, &args.effort, context)),
        common: common.map(name_of),
    };
    let html = page::render(&review).map_err(|error| {
        Failure::new(format!("cannot make the page: {error}")).help(REPORT_THE_FAULT)
    })?;
    output::write(&args.output, html, inputs())?;
    if !input::is_standard(&args.output) {
        terminal::note(format!("wrote {}{}", args.output.display(), news(&review)));
    }
    Ok(Outcome::Done)
}

fn too_large() -> Failure {
    let megabytes = PAGE_BYTES >> 20;
    Failure::new(format!("the page would pass the limit of {megabytes} MB"))
        .help("`lgrc stats`, `lgrc check` and `lgrc prove` give its counts, findings and verdicts")
}

fn name_of(loaded: Loaded) -> &'static str {
    &loaded.sources.file(FileId::default()).name
}

/// Why a ruleset that has a meaning has no engine.
fn obstacle(findings: &[Diagnostic]) -> String {
    let lacks_data = |found: &&Diagnostic| found.code == Code::UnavailableUnicodeVersion;
    (findings.iter().find(lacks_data)).map_or_else(
        || "labels cannot be evaluated, for a reason among the findings".to_owned(),
        with_help,
    )
}

fn with_help(refusal: &Diagnostic) -> String {
    match refusal.help.first() {
        Some(help) => format!("{}; {help}", refusal.message),
        None => refusal.message.clone(),
    }
}

fn prove_all(
    ruleset: &Ruleset,
    engine: &Engine,
    common: Option<Loaded>,
    effort: &Effort,
    context: &Context,
) -> Result<Vec<Proof>, String> {
    let compile = |common: Loaded| {
        Engine::compile(common.ruleset, context.unicode_version)
            .map_err(|refusal| format!("in the Common LGR, {}", with_help(&refusal)))
    };
    let common = common.map(compile).transpose()?;
    let prover = Prover::new(ruleset, engine, common.as_ref());
    let proof = |property: Property| {
        let verdict = prover.prove(property, effort.work_limit);
        Proof {
            property: property.as_str(),
            verdict: verdict.as_str(),
            statement: property.statement(),
            summary: verdict.summary(property),
            witness: match verdict {
                ProofResult::Refuted(witness) => Some(witness.diagnostic(Code::Refuted)),
                _ => None,
            },
        }
    };
    Ok(Property::ALL.map(proof).into())
}

/// Tells the author what the reviewers will find, before the page is sent.
fn news(review: &Review) -> String {
    let mut news = tally(review.findings);
    match &review.proofs {
        Ok(proofs) => news.extend(
            (proofs.iter().filter(|proof| proof.witness.is_some()))
                .map(|proof| format!("`{}` refuted", proof.property)),
        ),
        Err(obstacle) => news.push(format!("no proofs: {obstacle}")),
    }
    match news.is_empty() {
        true => String::new(),
        false => format!("; the page shows {}", news.join(", ")),
    }
}
