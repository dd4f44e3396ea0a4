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
    ($($heading:literal { $($command:ident => $module:ident,)* })*) => {
        #[derive(clap::Subcommand)]
        pub enum Command {
            $($($command($module::Args),)*)*
        }

        impl Command {
            pub fn run(self, context: &Context) -> CommandResult {
                match self {
                    $($(Self::$command(args) => $module::run(args, context),)*)*
                }
            }
        }

        /// The headings of `--help`, each with the names of its commands.
        pub const GROUPS: &[(&str, &[&str])] = &[$(($heading, &[$(stringify!($module),)*]),)*];
    };
}

commands! {
    "For authors" {
        New => new,
        Import => import,
        Check => check,
        Test => test,
        Build => build,
        Watch => watch,
        Fmt => fmt,
        Explain => explain,
        Export => export,
    }
    "For reviewers and script panels" {
        Review => review,
        Prove => prove,
        Diff => diff,
        Report => report,
        Samples => samples,
        Stats => stats,
        Merge => merge,
    }
    "For registries" {
        Eval => eval,
        Variants => variants,
        Collide => collide,
        Apply => apply,
        Harmonize => harmonize,
        Serve => serve,
    }
    "For editors and shells" {
        Lsp => lsp,
        Completions => completions,
    }
}
