//! One file for each command. Its `Args` carries its help.

mod apply;
mod build;
mod check;
mod collide;
mod completions;
mod diff;
mod eval;
mod explain;
mod export;
mod fmt;
mod harmonize;
mod import;
mod lsp;
mod merge;
mod new;
mod prove;
mod report;
mod review;
mod samples;
mod serve;
mod stats;
mod test;
mod variants;
mod watch;

use super::context::Context;
use super::outcome::CommandResult;

#[derive(clap::Subcommand)]
pub enum Command {
    New(new::Args),
    Build(build::Args),
    Check(check::Args),
    Test(test::Args),
    Watch(watch::Args),
    Fmt(fmt::Args),
    Import(import::Args),
    Export(export::Args),
    Eval(eval::Args),
    Variants(variants::Args),
    Explain(explain::Args),
    Collide(collide::Args),
    Apply(apply::Args),
    Prove(prove::Args),
    Merge(merge::Args),
    Harmonize(harmonize::Args),
    Diff(diff::Args),
    Samples(samples::Args),
    Stats(stats::Args),
    Report(report::Args),
    Review(review::Args),
    Serve(serve::Args),
    Lsp(lsp::Args),
    Completions(completions::Args),
}

impl Command {
    pub fn run(self, context: &Context) -> CommandResult {
        match self {
            Self::New(args) => new::run(args, context),
            Self::Build(args) => build::run(args, context),
            Self::Check(args) => check::run(args, context),
            Self::Test(args) => test::run(args, context),
            Self::Watch(args) => watch::run(args, context),
            Self::Fmt(args) => fmt::run(args, context),
            Self::Import(args) => import::run(args, context),
            Self::Export(args) => export::run(args, context),
            Self::Eval(args) => eval::run(args, context),
            Self::Variants(args) => variants::run(args, context),
            Self::Explain(args) => explain::run(args, context),
            Self::Collide(args) => collide::run(args, context),
            Self::Apply(args) => apply::run(args, context),
            Self::Prove(args) => prove::run(args, context),
            Self::Merge(args) => merge::run(args, context),
            Self::Harmonize(args) => harmonize::run(args, context),
            Self::Diff(args) => diff::run(args, context),
            Self::Samples(args) => samples::run(args, context),
            Self::Stats(args) => stats::run(args, context),
            Self::Report(args) => report::run(args, context),
            Self::Review(args) => review::run(args, context),
            Self::Serve(args) => serve::run(args, context),
            Self::Lsp(args) => lsp::run(args, context),
            Self::Completions(args) => completions::run(args, context),
        }
    }
}
