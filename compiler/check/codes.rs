//! What the table of codes says of each: its level unless one is set, and its page.

use super::Profile;
use crate::diagnostic::{Code, with_codes};
use crate::model::Level;
use crate::source::with_lf;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefaultLevel {
    /// Can be neither allowed nor lowered.
    Required,
    /// An error under every profile. It can be allowed, since published files have such faults.
    Rfc7940Error,
    Error,
    Warning,
    RootZoneError,
    /// Silent until a level is set for it.
    OptIn,
}

macro_rules! define_entry {
    ($($code:ident $spelling:literal $level:ident $(=> $lint:ident)?,)*) => {
        fn entry(code: Code) -> (DefaultLevel, &'static str) {
            match code {
                $(Code::$code => (DefaultLevel::$level, include_str!(concat!("pages/", $spelling, ".md"))),)*
            }
        }
    };
}
with_codes!(define_entry);

impl DefaultLevel {
    pub fn of(code: Code) -> Self {
        entry(code).0
    }

    /// `None` for a requirement, which has no level.
    pub fn under(self, profile: Profile) -> Option<Level> {
        Some(match (self, profile) {
            (Self::Required, _) => return None,
            (Self::Rfc7940Error, _) | (Self::RootZoneError, Profile::RootZone) => Level::Deny,
            (Self::RootZoneError | Self::OptIn, _) | (_, Profile::Rfc7940) => Level::Allow,
            (Self::Error, _) => Level::Deny,
            (Self::Warning, _) => Level::Warn,
        })
    }
}

/// Refuses, with the reason, a level that `code` cannot take.
pub fn check_level(code: Code, level: Level) -> Result<(), String> {
    let verb = match (DefaultLevel::of(code), level) {
        (DefaultLevel::Required, Level::Allow) => "allowed",
        (DefaultLevel::Required, Level::Warn) => "made a warning",
        _ => return Ok(()),
    };
    Err(format!(
        "`{code}` cannot be {verb}: it is a requirement, not a lint"
    ))
}

/// What `explain CODE` prints. It is Markdown that also reads well as it stands.
pub fn page(code: Code) -> String {
    let (level, text) = entry(code);
    let level = match level {
        DefaultLevel::Required => "Cannot be allowed.",
        DefaultLevel::Rfc7940Error | DefaultLevel::Error => "An error by default. Can be allowed.",
        DefaultLevel::Warning if matches!(code, Code::MergeGap | Code::MergeInScriptVariant) => {
            "A warning of `lgrc merge`. Its level cannot be set."
        }
        DefaultLevel::Warning => "A warning by default. Can be allowed or denied.",
        DefaultLevel::OptIn => "Off by default. Can be made a warning or denied.",
        DefaultLevel::RootZoneError => "An error under `--profile root-zone`. Can be allowed.",
    };
    format!("# {code}\n\n{level}\n\n{}", with_lf(text))
}
