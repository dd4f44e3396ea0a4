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

macro_rules! commands {
    ($($command:ident => $module:ident,)*) => {
        #[derive(clap::Subcommand)]
        pub enum Command {
            $($command($module::Args),)*
        }

        impl Command {
            pub fn run(self, context: &Context) -> CommandResult {
                match self {
                    $(Self::$command(args) => $module::run(args, context),)*
                }
            }
        }
    };
}

// In the order of `--help`.
commands! {
    New => new,
    Build => build,
    Check => check,
    Test => test,
    Watch => watch,
    Fmt => fmt,
    Import => import,
    Export => export,
    Eval => eval,
    Variants => variants,
    Explain => explain,
    Collide => collide,
    Apply => apply,
    Prove => prove,
    Merge => merge,
    Harmonize => harmonize,
    Diff => diff,
    Samples => samples,
    Stats => stats,
    Report => report,
    Review => review,
    Serve => serve,
    Lsp => lsp,
    Completions => completions,
}
