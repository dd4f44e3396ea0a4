//! The codes of diagnostics. Programs match on their spellings, so a released one never changes.

use std::fmt;

macro_rules! codes {
    ($($variant:ident = $spelling:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Code {
            $($variant,)*
        }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            pub fn as_str(self) -> &'static str {
                match self {
                    $(Code::$variant => $spelling,)*
                }
            }
        }
    };
}

codes! {
    Syntax = "syntax",
    MalformedXml = "malformed-xml",
    InvalidXml = "invalid-xml",
    DraftXml = "draft-xml",
    LegacyTable = "legacy-table",
    Encoding = "encoding",
    LimitExceeded = "limit-exceeded",
    Internal = "internal",
    UnknownName = "unknown-name",
    UnknownModule = "unknown-module",
    UnknownLint = "unknown-lint",
    RecursiveDefinition = "recursive-definition",
    DuplicateDefinition = "duplicate-definition",
    UseBeforeDefinition = "use-before-definition",
    InvalidName = "invalid-name",
    InvalidCodePoint = "invalid-code-point",
    InvalidCount = "invalid-count",
    EmptyRepertoire = "empty-repertoire",
    DuplicateMember = "duplicate-member",
    DuplicateMapping = "duplicate-mapping",
    UndeclaredSource = "undeclared-source",
    TagOnSequence = "tag-on-sequence",
    DuplicateAnnotation = "duplicate-annotation",
    MisplacedAnnotation = "misplaced-annotation",
    DoubleContext = "double-context",
    MisplacedAnchor = "misplaced-anchor",
    MisplacedCount = "misplaced-count",
    MisplacedBoundary = "misplaced-boundary",
    UnknownReference = "unknown-reference",
    UnknownProperty = "unknown-property",
    MissingUnicodeVersion = "missing-unicode-version",
    UnavailableUnicodeVersion = "unavailable-unicode-version",
    UnknownUnicodeVersion = "unknown-unicode-version",
    InvalidMeta = "invalid-meta",
    FalseClaim = "false-claim",
    TestFailed = "test-failed",
    UnreadableLine = "unreadable-line",
    TableNote = "table-note",
    MergeConflict = "merge-conflict",
    MergeInScriptVariant = "merge-in-script-variant",
    MergeGap = "merge-gap",
    Asymmetric = "asymmetric",
    NotTransitive = "not-transitive",
    ContextMismatch = "context-mismatch",
    MixedConditional = "mixed-conditional",
    UnguardedOutOfRepertoire = "unguarded-out-of-repertoire",
    ConditionalReflexive = "conditional-reflexive",
    UntypedMapping = "untyped-mapping",
    IncompleteReflexive = "incomplete-reflexive",
    MisplacedReflexiveType = "misplaced-reflexive-type",
    UnhandledType = "unhandled-type",
    LikelyMisspelling = "likely-misspelling",
    UnreachableAction = "unreachable-derivation",
    AmbiguousSequence = "ambiguous-sequence",
    NullVariant = "null-variant",
    UnusedDefinition = "unused-definition",
    EmptyClass = "empty-class",
    IdnaDisallowed = "idna-disallowed",
    ExclusiveContexts = "exclusive-contexts",
    StableContexts = "stable-contexts",
    Refuted = "refuted",
    OutsideScript = "outside-script",
    DigitOrHyphen = "digit-or-hyphen",
    MissingDefaultRule = "missing-default-rule",
    MissingDefaultAction = "missing-default-action",
    OutsideMsr = "outside-msr",
}

impl Code {
    pub fn parse(spelling: &str) -> Option<Code> {
        Code::ALL
            .iter()
            .copied()
            .find(|code| code.as_str() == spelling)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}
