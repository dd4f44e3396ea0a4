//! The page of each code: what it means, why it matters, and a bad and a good example.

use super::Profile;
use super::standing::Standing;
use crate::diagnostic::Code;
use crate::model::Level;

macro_rules! pages {
    ($($code:literal,)*) => {
        &[$(($code, include_str!(concat!("pages/", $code, ".md"))),)*]
    };
}

const PAGES: &[(&str, &str)] = pages![
    "ambiguous-sequence",
    "asymmetric",
    "conditional-reflexive",
    "context-mismatch",
    "digit-or-hyphen",
    "double-context",
    "draft-xml",
    "duplicate-annotation",
    "duplicate-definition",
    "duplicate-mapping",
    "duplicate-member",
    "empty-class",
    "empty-repertoire",
    "encoding",
    "exclusive-contexts",
    "false-claim",
    "idna-disallowed",
    "incomplete-reflexive",
    "internal",
    "invalid-code-point",
    "invalid-count",
    "invalid-meta",
    "invalid-name",
    "invalid-xml",
    "legacy-table",
    "likely-misspelling",
    "limit-exceeded",
    "malformed-xml",
    "merge-conflict",
    "merge-gap",
    "merge-in-script-variant",
    "misplaced-anchor",
    "misplaced-annotation",
    "misplaced-boundary",
    "misplaced-count",
    "misplaced-reflexive-type",
    "missing-default-action",
    "missing-default-rule",
    "missing-unicode-version",
    "mixed-conditional",
    "not-transitive",
    "null-variant",
    "outside-msr",
    "outside-script",
    "recursive-definition",
    "refuted",
    "stable-contexts",
    "syntax",
    "table-note",
    "tag-on-sequence",
    "test-failed",
    "unavailable-unicode-version",
    "undeclared-source",
    "unguarded-out-of-repertoire",
    "unhandled-type",
    "unknown-lint",
    "unknown-module",
    "unknown-name",
    "unknown-property",
    "unknown-reference",
    "unknown-unicode-version",
    "unreachable-derivation",
    "unreadable-line",
    "untyped-mapping",
    "unused-definition",
    "use-before-definition",
];

/// What `explain CODE` prints. It is Markdown that also reads well as it stands.
pub fn page(code: Code) -> String {
    let text = PAGES.iter().find(|(own, _)| *own == code.as_str());
    let text = text.map_or("", |(_, text)| text);
    format!("# {code}\n\n{}\n\n{text}", standing(code))
}

fn standing(code: Code) -> &'static str {
    match Standing::of(code) {
        Standing::Required => "Cannot be allowed.",
        Standing::Lint {
            profile: Profile::RootZone,
            ..
        } => "An error under `--profile root-zone`. Can be allowed.",
        Standing::Lint {
            level: Level::Deny, ..
        } => "An error by default. Can be allowed.",
        Standing::Lint { .. } => "A warning by default. Can be allowed or denied.",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pages_are_those_of_the_codes() {
        let mut codes: Vec<&str> = Code::ALL.iter().map(|code| code.as_str()).collect();
        codes.sort_unstable();
        let pages: Vec<&str> = PAGES.iter().map(|&(code, _)| code).collect();
        assert_eq!(pages, codes);
    }
}
