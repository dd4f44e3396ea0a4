//! Which lints run, and how severe each is.

use std::fmt;

use super::{Error, ErrorKind, Ruleset};
use crate::check::{Settings, check_level};
use crate::diagnostic::{Code, closest};
use crate::model::Level;

const WARNINGS: &str = "warnings";

/// What [`Ruleset::check_with`] looks for. The default is that of `lgrc check`, and each method
/// does what the flag of its name does. Of two levels for one lint, the later holds.
///
/// ```
/// let ruleset = lgrc::Ruleset::from_text("char a, b\na x--> b")?;
/// let options = lgrc::CheckOptions::default().warn("asymmetric")?;
/// assert!(!ruleset.check_with(&options)[0].is_error());
/// assert!(ruleset.check_with(&lgrc::CheckOptions::default().profile("rfc7940")?).is_empty());
/// # Ok::<(), lgrc::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct CheckOptions(Settings);

impl CheckOptions {
    /// Chooses the lints of `rfc7940`, `rfc8228` or `root-zone`. Each holds those before it.
    pub fn profile(mut self, name: &str) -> Result<Self, Error> {
        self.0.profile = name.parse().map_err(refusal)?;
        Ok(self)
    }

    /// Leaves out the lint with this code.
    pub fn allow(self, code: &str) -> Result<Self, Error> {
        self.level(code, Level::Allow)
    }

    /// Makes the lint with this code a warning.
    pub fn warn(self, code: &str) -> Result<Self, Error> {
        self.level(code, Level::Warn)
    }

    /// Makes the lint with this code an error. With `warnings` for the code, it makes every warning
    /// an error, but for the lints that [`warn`](Self::warn) names.
    pub fn deny(mut self, code: &str) -> Result<Self, Error> {
        if code == WARNINGS {
            self.0.denies_warnings = true;
            return Ok(self);
        }
        self.level(code, Level::Deny)
    }

    /// Reports members that `other` lacks, such as the Maximal Starting Repertoire.
    #[must_use]
    pub fn within(mut self, other: &Ruleset) -> Self {
        self.0.within = Some(other.model.clone());
        self
    }

    fn level(mut self, spelling: &str, level: Level) -> Result<Self, Error> {
        let code = Code::parse(spelling).ok_or_else(|| {
            let hint = match closest(spelling, Code::ALL.iter().map(|code| code.as_str())) {
                _ if spelling.eq_ignore_ascii_case(WARNINGS) || spelling == "warning" => {
                    format!("to fail on any warning, deny `{WARNINGS}`")
                }
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "a message shows its code in square brackets".to_owned(),
            };
            refusal(format!("no lint has this code; {hint}"))
        })?;
        check_level(code, level).map_err(refusal)?;
        self.0.levels.push((code, level));
        Ok(self)
    }

    /// For a ruleset that is read with `unicode_version` in place of the one that it declares.
    pub(crate) fn settings(&self, unicode_version: Option<crate::unicode::Version>) -> Settings {
        Settings {
            unicode_version,
            ..self.0.clone()
        }
    }
}

fn refusal(message: String) -> Error {
    Error::new(ErrorKind::Argument, message)
}

impl fmt::Debug for CheckOptions {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("CheckOptions")
            .finish_non_exhaustive()
    }
}
