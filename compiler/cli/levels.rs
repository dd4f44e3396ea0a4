//! The options of `check`, `build` and `watch` that choose the lints.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Command};

use super::context::Context;
use super::outcome::Failure;
use crate::api::internal::source::PROFILES;
use crate::api::{CheckOptions, Error};

#[derive(clap::Args)]
pub struct LintOptions {
    /// The lints to run: only the errors of RFC 7940, those of RFC 8228 too, or the Root Zone's as well
    #[arg(long, default_value = "rfc8228", value_parser = PossibleValuesParser::new(PROFILES))]
    profile: String,

    #[command(flatten)]
    levels: LevelFlags,

    /// Report members that this other ruleset lacks, such as the Maximal Starting Repertoire
    #[arg(long, value_name = "LGR")]
    pub within: Option<PathBuf>,
}

impl LintOptions {
    pub fn options(&self, context: &Context) -> Result<CheckOptions, Failure> {
        let options = self.levels.0.clone().profile(&self.profile)?;
        Ok(match &self.within {
            Some(path) => options.within(&*context.ruleset(path)?),
            None => options,
        })
    }
}

type SetLevel = fn(CheckOptions, &str) -> Result<CheckOptions, Error>;

const FLAGS: [(&str, SetLevel, &str); 3] = [
    ("allow", CheckOptions::allow, "Do not report this lint"),
    ("warn", CheckOptions::warn, "Report this lint as a warning"),
    (
        "deny",
        CheckOptions::deny,
        "Report this lint as an error; `warnings` stands for every warning",
    ),
];

/// The three flags in the order given, which a derived parser would lose: the last one holds.
struct LevelFlags(CheckOptions);

impl clap::Args for LevelFlags {
    fn augment_args(command: Command) -> Command {
        command.args(FLAGS.map(|(name, set_level, help)| {
            Arg::new(name)
                .long(name)
                .help(help)
                .value_name("CODE")
                .action(ArgAction::Append)
                .value_delimiter(',')
                .value_parser(move |code: &str| {
                    set_level(CheckOptions::default(), code).map(|_| code.to_owned())
                })
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for LevelFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Vec::new();
        for (name, set_level, _) in FLAGS {
            let indices = matches.indices_of(name).into_iter().flatten();
            let codes = matches.get_many::<String>(name).into_iter().flatten();
            given.extend(indices.zip(codes.map(|code| (code, set_level))));
        }
        given.sort_by_key(|&(index, _)| index);
        let mut flags = given.into_iter().map(|(_, flag)| flag);
        let options = flags.try_fold(CheckOptions::default(), |options, (code, set_level)| {
            set_level(options, code)
        });
        options
            .map(Self)
            .map_err(|error| clap::Error::raw(ErrorKind::InvalidValue, error))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
