//! `lgrc build`

use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use crate::api::CheckOptions;
use crate::api::internal::rulesets::test_count;
use crate::api::internal::source::Checked;
use crate::api::internal::text::{Style, count, tally};
use crate::cli::context::Context;
use crate::cli::levels::LintOptions;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, output, terminal};

/// Check a ruleset, run its tests, and write it as canonical XML
#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "Example:\n  lgrc build german.lgrs\n  lgrc build old.xml -o canonical.xml")]
pub struct Args {
    /// Shorthand or XML
    pub lgr: PathBuf,

    /// Where to write the XML, or `-` for standard output [default: beside the source, as .xml]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    lints: LintOptions,

    /// How to print errors and warnings
    #[arg(long, value_enum, default_value_t)]
    pub format: Style,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let job = Job::new(&args, &[], context)?;
    // The process is about to end, and freeing is slow.
    job.finish(&ManuallyDrop::new(
        context.source(&args.lgr)?.check(&job.options),
    ))
}

/// What stays the same from one build to the next.
pub struct Job<'a> {
    pub options: CheckOptions,
    output: PathBuf,
    /// The inputs that the ruleset does not itself name.
    inputs: Vec<&'a Path>,
    style: Style,
}

impl<'a> Job<'a> {
    pub fn new(
        args: &'a Args,
        other_inputs: &[&'a Path],
        context: &Context,
    ) -> Result<Self, Failure> {
        let output = match &args.output {
            Some(output) => output.clone(),
            None if input::is_standard(&args.lgr) => args.lgr.clone(),
            None => args.lgr.with_extension("xml"),
        };
        let mut inputs = vec![args.lgr.as_path()];
        inputs.extend(args.lints.within.as_deref());
        inputs.extend(other_inputs);
        output::refuse_to_overwrite(&output, inputs.iter().copied())?;
        Ok(Self {
            options: args.lints.options(context)?,
            output,
            inputs,
            style: args.format,
        })
    }

    /// Prints the findings of a checked ruleset and, unless one is an error, writes its XML.
    pub fn finish(&self, checked: &Checked) -> CommandResult {
        let outcome = terminal::report(&checked.findings, self.style);
        let mut facts = tally(&checked.findings);
        let Some(ruleset) = &checked.ruleset else {
            self.note(format!("nothing written: {}", facts.join(", ")));
            return Ok(outcome.max(Outcome::Faulty));
        };
        let inputs = output::inputs(ruleset).chain(self.inputs.iter().copied());
        output::write(&self.output, ruleset.to_xml(), inputs)?;

        let tests = test_count(ruleset);
        if tests > 0 {
            facts.insert(0, format!("{} passed", count(tests, "test")));
        }
        if self.style != Style::Json {
            output::announce(&self.output, ": ", &facts);
        }
        Ok(Outcome::Done)
    }

    /// Progress, which would get in the way of a program that reads JSON from the same stream.
    pub fn note(&self, line: String) {
        if self.style != Style::Json {
            terminal::note(line);
        }
    }
}
