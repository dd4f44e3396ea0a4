//! `lgrc prove`

use std::path::PathBuf;

use clap::builder::PossibleValue;
use serde::Serialize;

use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::render::{Style, json_line, printable, render};
use crate::cli::terminal;
use crate::diagnostic::Code;
use crate::limits;
use crate::prove::{ProofResult, Property, Prover};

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

    /// How to print the verdicts
    #[arg(long, value_enum, default_value_t)]
    format: Format,

    #[command(flatten)]
    effort: Effort,
}

#[derive(clap::Args)]
pub(super) struct Effort {
    /// Answer `unknown` after this many steps of one search; a step takes up to 30 bytes of memory
    #[arg(long, value_name = "STEPS", default_value_t = limits::PROOF_WORK)]
    pub work_limit: u64,
}

impl clap::ValueEnum for Property {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.as_str()).help(self.statement()))
    }
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let loaded = context.load(&args.lgr)?;
    let common = args
        .common
        .map(|path| context.engine(context.load(&path)?))
        .transpose()?;
    let prover = Prover::new(loaded.ruleset, context.engine(loaded)?, common);
    let mut outcome = Outcome::Done;
    for property in Property::ALL
        .into_iter()
        .filter(|property| args.properties.is_empty() || args.properties.contains(property))
    {
        let verdict = prover.prove(property, args.effort.work_limit);
        let heading = format!("{}: {}", property.as_str(), verdict.as_str());
        terminal::print(&match (args.format, &verdict) {
            (Format::Json, _) => json_line(&Row::new(property, &verdict)),
            (Format::Human, ProofResult::Refuted(witness)) => {
                let excerpts = render(
                    &[witness.diagnostic(Code::Refuted)],
                    loaded.sources,
                    Style::Human,
                    context.colors_stdout(),
                );
                format!("{heading}\n{excerpts}")
            }
            (Format::Human, _) => format!("{heading}: {}\n", printable(&verdict.summary(property))),
        })?;
        if matches!(verdict, ProofResult::Refuted(_)) {
            outcome = Outcome::Faulty;
        }
    }
    Ok(outcome)
}

/// A witness as JSON.
#[derive(Serialize)]
pub(super) struct Labels {
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<String>,
}

impl Labels {
    pub(super) fn new(label: &[char], variant: Option<&[char]>) -> Self {
        Self {
            label: label.iter().collect(),
            variant: variant.map(String::from_iter),
        }
    }
}

#[derive(Serialize, Default)]
struct Row<'a> {
    property: &'static str,
    verdict: &'static str,
    witness: Option<Labels>,
    bound: Option<u64>,
    repeat: Option<String>,
    complete_to: Option<usize>,
    message: String,
    test: Option<&'a str>,
}

impl<'a> Row<'a> {
    fn new(property: Property, verdict: &'a ProofResult) -> Self {
        let row = Self {
            property: property.as_str(),
            verdict: verdict.as_str(),
            message: verdict.summary(property),
            ..Self::default()
        };
        match verdict {
            ProofResult::Proved => row,
            ProofResult::Bounded { bound, reached_by } => Self {
                bound: Some(*bound),
                witness: reached_by.as_ref().map(|label| Labels::new(label, None)),
                ..row
            },
            ProofResult::Refuted(witness) => Self {
                witness: Some(Labels::new(&witness.label, witness.variant.as_deref())),
                repeat: witness.repeat.as_ref().map(String::from_iter),
                test: Some(&witness.test),
                ..row
            },
            ProofResult::Unknown { complete_to, .. } => Self {
                complete_to: Some(*complete_to),
                ..row
            },
        }
    }
}
