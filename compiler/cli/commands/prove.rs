//! `lgrc prove`

use std::path::PathBuf;

use clap::builder::PossibleValue;

use crate::api::internal::proofs::{PROOF_WORK, in_words};
use crate::api::internal::text::json_line;
use crate::api::{Budget, ProofVerdict, Property};
use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::terminal;

/// Prove a ruleset well behaved for all labels, or show a label that breaks it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc prove latin.xml --common common.xml --property one-index")]
pub struct Args {
    /// The ruleset, as shorthand or XML
    lgr: PathBuf,

    /// The ruleset that computes index labels for `one-index`
    #[arg(long, value_name = "LGR")]
    common: Option<PathBuf>,

    /// Prove only this property; may be repeated
    #[arg(long = "property", value_name = "PROPERTY")]
    properties: Vec<Property>,

    /// Also exit with status 1 if a verdict is `unknown`
    #[arg(long)]
    require_proof: bool,

    /// How to print the verdicts
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    #[command(flatten)]
    effort: Effort,
}

#[derive(clap::Args)]
pub(super) struct Effort {
    /// Answer `unknown` after this many steps of one search; a step takes up to 30 bytes of memory
    #[arg(long, value_name = "STEPS", default_value_t = PROOF_WORK)]
    work_limit: u64,
}

impl Effort {
    pub fn budget(&self) -> Budget {
        Budget::with_steps(self.work_limit)
    }
}

impl clap::ValueEnum for Property {
    fn value_variants<'a>() -> &'a [Self] {
        Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.as_str()).help(self.statement()))
    }
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let ruleset = context.ruleset(&args.lgr)?;
    let common = args
        .common
        .map(|path| context.engine_at(&path))
        .transpose()?;
    let mut properties = Property::ALL.to_vec();
    properties.retain(|property| args.properties.is_empty() || args.properties.contains(property));
    let mut outcome = Outcome::Done;
    for proof in ruleset.prove(&properties, common.as_deref(), &args.effort.budget())? {
        terminal::print(match args.format {
            Format::Json => json_line(&proof),
            Format::Human => in_words(&proof, terminal::colors_stdout()),
        })?;
        let is_open = proof.verdict == ProofVerdict::Unknown;
        if proof.verdict == ProofVerdict::Refuted || (is_open && args.require_proof) {
            outcome = Outcome::Faulty;
        }
    }
    Ok(outcome)
}
