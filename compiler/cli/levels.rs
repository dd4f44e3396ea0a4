//! The options of `check`, `build` and `watch` that choose the lints.

use std::path::PathBuf;
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Command};

use super::context::Context;
use super::outcome::Failure;
use crate::check::{Profile, Settings, check_level};
use crate::diagnostic::{Code, closest};
use crate::model::Level;

#[derive(clap::Args)]
pub struct LintOptions {
    /// The lints to run: only the errors of RFC 7940, those of RFC 8228 too, or the Root Zone's as well
    #[arg(long, default_value = "rfc8228", value_parser = profile_parser())]
    profile: Profile,

    #[command(flatten)]
    levels: LevelFlags,

    /// Report members that this other ruleset lacks, such as the Maximal Starting Repertoire
    #[arg(long, value_name = "LGR")]
    pub within: Option<PathBuf>,
}

impl LintOptions {
    pub fn settings(&self, context: &Context) -> Result<Settings, Failure> {
        let within = self.within.as_deref().map(|path| context.load(path));
        Ok(Settings {
            profile: self.profile,
            levels: self.levels.0.clone(),
            within: within
                .transpose()?
                .map(|loaded| Arc::new(loaded.ruleset.clone())),
            unicode_version: context.unicode_version,
        })
    }
}

fn profile_parser() -> impl TypedValueParser<Value = Profile> {
    PossibleValuesParser::new(Profile::NAMES).try_map(|name| name.parse::<Profile>())
}

const FLAGS: [(&str, Level, &str); 3] = [
    ("allow", Level::Allow, "Do not report this lint"),
    ("warn", Level::Warn, "Report this lint as a warning"),
    ("deny", Level::Deny, "Report this lint as an error"),
];

/// The three flags in the order given, which a derived parser would lose: the last one holds.
struct LevelFlags(Vec<(Code, Level)>);

impl clap::Args for LevelFlags {
    fn augment_args(command: Command) -> Command {
        command.args(FLAGS.map(|(name, level, help)| {
            Arg::new(name)
                .long(name)
                .help(help)
                .value_name("CODE")
                .action(ArgAction::Append)
                .value_delimiter(',')
                .value_parser(move |spelling: &str| parse_code(spelling, level))
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for LevelFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Vec::new();
        for (name, level, _) in FLAGS {
            let indices = matches.indices_of(name).into_iter().flatten();
            let codes = matches.get_many::<Code>(name).into_iter().flatten();
            given.extend(indices.zip(codes.map(|&code| (code, level))));
        }
        given.sort();
        Ok(Self(given.into_iter().map(|(_, flag)| flag).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

fn parse_code(spelling: &str, level: Level) -> Result<Code, String> {
    let Some(code) = Code::parse(spelling) else {
        return Err(
            match closest(spelling, Code::ALL.iter().map(|code| code.as_str())) {
                Some(meant) => format!("no lint has this code; did you mean `{meant}`?"),
                None => {
                    "no lint has this code; a message shows its code in square brackets".to_owned()
                }
            },
        );
    };
    check_level(code, level).map(|()| code)
}
