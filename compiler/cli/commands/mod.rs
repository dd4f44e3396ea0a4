//! One file for each command. Its `Args` carries its help.

mod apply;
mod build;
mod check;
mod collide;
mod completions;
mod diff;
mod eval;
mod explain;
mod fmt;
mod import;
mod lsp;
mod merge;
mod new;
mod prove;
mod report;
mod stats;
mod test;
mod variants;
mod watch;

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
    Eval(eval::Args),
    Variants(variants::Args),
    Explain(explain::Args),
    Collide(collide::Args),
    Apply(apply::Args),
    Prove(prove::Args),
    Merge(merge::Args),
    Diff(diff::Args),
    Stats(stats::Args),
    Report(report::Args),
    Lsp(lsp::Args),
    Completions(completions::Args),
}

impl Command {
    pub fn run(self) -> CommandResult {
        match self {
            Self::New(args) => new::run(args),
            Self::Build(args) => build::run(args),
            Self::Check(args) => check::run(args),
            Self::Test(args) => test::run(args),
            Self::Watch(args) => watch::run(args),
            Self::Fmt(args) => fmt::run(args),
            Self::Import(args) => import::run(args),
            Self::Eval(args) => eval::run(args),
            Self::Variants(args) => variants::run(args),
            Self::Explain(args) => explain::run(args),
            Self::Collide(args) => collide::run(args),
            Self::Apply(args) => apply::run(args),
            Self::Prove(args) => prove::run(args),
            Self::Merge(args) => merge::run(args),
            Self::Diff(args) => diff::run(args),
            Self::Stats(args) => stats::run(args),
            Self::Report(args) => report::run(args),
            Self::Lsp(args) => lsp::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}
