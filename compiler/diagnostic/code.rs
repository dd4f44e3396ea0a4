//! The codes of diagnostics. Programs match on their spellings, so a released one never changes.

use std::fmt;

/// The one table of codes, handed to the macro `$reader`. A row has the code, its spelling, its
/// `DefaultLevel`, and the module of `check/lints` that raises it, if one does. Its page is
/// `check/pages/SPELLING.md`.
macro_rules! with_codes {
    ($reader:ident) => {
        $reader! {
            Syntax "syntax" Required,
            MalformedXml "malformed-xml" Required,
            InvalidXml "invalid-xml" Required,
            DraftXml "draft-xml" Required,
            LegacyTable "legacy-table" Required,
            Encoding "encoding" Required,
            LimitExceeded "limit-exceeded" Required,
            Internal "internal" Required,
            UnknownName "unknown-name" Required,
            UnknownModule "unknown-module" Required,
            UnknownLint "unknown-lint" Required,
            RecursiveDefinition "recursive-definition" Required,
            DuplicateDefinition "duplicate-definition" Required,
            UseBeforeDefinition "use-before-definition" Required,
            InvalidName "invalid-name" Required,
            InvalidCodePoint "invalid-code-point" Required,
            InvalidCount "invalid-count" Required,
            EmptyRepertoire "empty-repertoire" Required,
            DuplicateMember "duplicate-member" Required,
            DuplicateMapping "duplicate-mapping" Required,
            UndeclaredSource "undeclared-source" Required,
            TagOnSequence "tag-on-sequence" Required,
            DuplicateAnnotation "duplicate-annotation" Required,
            MisplacedAnnotation "misplaced-annotation" Required,
            DoubleContext "double-context" Required,
            MisplacedAnchor "misplaced-anchor" Rfc7940Error,
            MisplacedCount "misplaced-count" Rfc7940Error,
            MisplacedBoundary "misplaced-boundary" Required,
            UnknownReference "unknown-reference" Required,
            UnknownProperty "unknown-property" Required,
            MissingUnicodeVersion "missing-unicode-version" Rfc7940Error,
            UnavailableUnicodeVersion "unavailable-unicode-version" Required,
            UnknownUnicodeVersion "unknown-unicode-version" Warning,
            InvalidMeta "invalid-meta" Required,
            FalseClaim "false-claim" Required,
            TestFailed "test-failed" Required,
            UnreadableLine "unreadable-line" Required,
            TableNote "table-note" Warning,
            MergeConflict "merge-conflict" Required,
            MergeInScriptVariant "merge-in-script-variant" Warning,
            MergeGap "merge-gap" Warning,
            Asymmetric "asymmetric" Error => asymmetric,
            NotTransitive "not-transitive" Error => not_transitive,
            ContextMismatch "context-mismatch" Error => context_mismatch,
            MixedConditional "mixed-conditional" Error => mixed_conditional,
            UnguardedOutOfRepertoire "unguarded-out-of-repertoire" Error => unguarded_out_of_repertoire,
            ConditionalReflexive "conditional-reflexive" Warning => conditional_reflexive,
            UntypedMapping "untyped-mapping" Warning => untyped_mapping,
            IncompleteReflexive "incomplete-reflexive" Warning => incomplete_reflexive,
            MisplacedReflexiveType "misplaced-reflexive-type" Warning => misplaced_reflexive_type,
            UnhandledType "unhandled-type" Warning => unhandled_type,
            LikelyMisspelling "likely-misspelling" Warning => likely_misspelling,
            UnreachableAction "unreachable-derivation" Warning => unreachable_action,
            AmbiguousSequence "ambiguous-sequence" Warning => ambiguous_sequence,
            NullVariant "null-variant" Warning => null_variant,
            NotInSet "not-in-set" Warning,
            UnusedDefinition "unused-definition" Warning => unused_definition,
            EmptyClass "empty-class" Warning => empty_class,
            IdnaDisallowed "idna-disallowed" Warning => idna_disallowed,
            MissingAnchor "missing-anchor" Warning => missing_anchor,
            NotNfc "not-nfc" Warning => not_nfc,
            StrayCharacter "stray-character" Warning => stray_character,
            NumberAsText "code-point-as-text" Warning => code_point_as_text,
            ListAsSequence "list-as-sequence" Warning => list_as_sequence,
            SequenceInClass "sequence-in-class" Warning => sequence_in_class,
            UnmatchableCodePoint "unmatchable-code-point" Warning => unmatchable_code_point,
            MixedScriptRange "mixed-script-range" Warning => mixed_script_range,
            DisplayOrder "display-order" Warning => display_order,
            UnportableName "unportable-name" Warning => unportable_name,
            Confusable "confusable" OptIn => confusable,
            ExclusiveContexts "exclusive-contexts" Rfc7940Error,
            StableContexts "stable-contexts" Warning,
            Refuted "refuted" Required,
            OutsideScript "outside-script" RootZoneError => outside_script,
            DigitOrHyphen "digit-or-hyphen" RootZoneError => digit_or_hyphen,
            MissingDefaultRule "missing-default-rule" RootZoneError => missing_default_rule,
            MissingDefaultAction "missing-default-action" RootZoneError => missing_default_action,
            OutsideMsr "outside-msr" Rfc7940Error => outside_msr,
        }
    };
}
pub(crate) use with_codes;

macro_rules! define_code {
    ($($code:ident $spelling:literal $level:ident $(=> $lint:ident)?,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Code {
            $($code,)*
        }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$code,)*];

            pub fn as_str(self) -> &'static str {
                match self {
                    $(Code::$code => $spelling,)*
                }
            }
        }
    };
}
with_codes!(define_code);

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
