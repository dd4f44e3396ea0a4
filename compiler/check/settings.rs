//! What the caller asks of a check.

use std::str::FromStr;
use std::sync::Arc;

use crate::diagnostic::Code;
use crate::model::{Level, Ruleset};
use crate::unicode::Version;

/// A set of lints, named for the document that asks for them. Each holds those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Profile {
    /// Only what RFC 7940 requires.
    Rfc7940,
    /// Also well-behaved variants.
    #[default]
    Rfc8228,
    /// Also the mechanical review of a Root Zone LGR.
    RootZone,
}

impl Profile {
    pub const NAMES: [&str; 3] = ["rfc7940", "rfc8228", "root-zone"];
}

impl FromStr for Profile {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        match name {
            "rfc7940" => Ok(Self::Rfc7940),
            "rfc8228" => Ok(Self::Rfc8228),
            "root-zone" => Ok(Self::RootZone),
            _ => Err(format!("the profiles are {}", Self::NAMES.join(", "))),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub profile: Profile,
    /// From the command line. Of two for one code, the later holds.
    pub levels: Vec<(Code, Level)>,
    /// Whether every warning is an error, but for those that `levels` makes warnings.
    pub denies_warnings: bool,
    /// The ruleset whose repertoire this one must stay within.
    pub within: Option<Arc<Ruleset>>,
    /// Stands in for the version that the ruleset declares.
    pub unicode_version: Option<Version>,
}
