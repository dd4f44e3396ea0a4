//! What each code is: a requirement, or a lint with a level of its own.

use super::Profile;
use crate::diagnostic::Code;
use crate::model::Level;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// Can be neither allowed nor lowered.
    Required,
    /// Has `level` from `profile` on, and is allowed under the profiles before it.
    Lint { level: Level, profile: Profile },
}

impl Standing {
    pub fn of(code: Code) -> Self {
        use Code::*;
        let (level, profile) = match code {
            // RFC 7940 forbids these, but published files have the first three.
            MisplacedAnchor | MisplacedCount | MissingUnicodeVersion | ExclusiveContexts => {
                (Level::Deny, Profile::Rfc7940)
            }
            Asymmetric
            | NotTransitive
            | ContextMismatch
            | MixedConditional
            | UnguardedOutOfRepertoire => (Level::Deny, Profile::Rfc8228),
            ConditionalReflexive
            | UntypedMapping
            | IncompleteReflexive
            | MisplacedReflexiveType
            | UnhandledType
            | LikelyMisspelling
            | UnreachableAction
            | AmbiguousSequence
            | NullVariant
            | UnusedDefinition
            | EmptyClass
            | IdnaDisallowed
            | StableContexts
            | UnknownUnicodeVersion
            | TableNote
            | MergeInScriptVariant
            | MergeGap => (Level::Warn, Profile::Rfc8228),
            OutsideScript | DigitOrHyphen | MissingDefaultRule | MissingDefaultAction => {
                (Level::Deny, Profile::RootZone)
            }
            // Naming a ruleset to stay within is what turns it on.
            OutsideMsr => (Level::Deny, Profile::Rfc7940),
            _ => return Self::Required,
        };
        Self::Lint { level, profile }
    }
}

/// Refuses, with the reason, a level that `code` cannot take.
pub fn check_level(code: Code, level: Level) -> Result<(), String> {
    let verb = match level {
        Level::Allow => "allowed",
        Level::Warn => "made a warning",
        Level::Deny => return Ok(()),
    };
    match Standing::of(code) {
        Standing::Lint { .. } => Ok(()),
        Standing::Required => Err(format!(
            "`{code}` cannot be {verb}: it is a requirement, not a lint"
        )),
    }
}
