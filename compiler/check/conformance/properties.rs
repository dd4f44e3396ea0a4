//! Classes by Unicode property: RFC 7940 section 6.2.3.

use rustc_hash::FxHashSet;

use crate::diagnostic::{Code, Findings, quoted};
use crate::model::{ClassKind, Definition, Ruleset};
use crate::unicode::{IDNA_PREFIX, PropertyError, Version, property_names, property_set};

/// Each fault costs a search for what was meant, so only so many are looked for.
const MOST_FAULTS: usize = 1_000;

pub fn check(ruleset: &Ruleset, requested: Option<Version>, findings: &mut Findings) {
    let mut seen = FxHashSet::default();
    let classes = ruleset.definitions.iter().flat_map(Definition::classes);
    let mut uses = classes
        .filter_map(|(kind, span)| match kind {
            ClassKind::Property(property) if seen.insert(property) => Some((property, span)),
            _ => None,
        })
        .peekable();
    if let (Some(&(property, span)), None) = (uses.peek(), &ruleset.meta.unicode_version) {
        let message = format_args!(
            "the property {} is used, but no Unicode version is declared",
            quoted(property)
        );
        let help = format_args!(
            "properties change between versions: add a `unicode-version`, such as {}, to `meta`",
            Version::LATEST
        );
        findings.error(Code::MissingUnicodeVersion, span, message, help);
    }
    let version = requested
        .or(ruleset.meta.declared_unicode_version())
        .unwrap_or(Version::LATEST);
    let faults = uses.filter_map(|(property, span)| {
        let declared = ruleset.meta.declared_unicode_version();
        if let Some(declared) = declared.filter(|declared| !declared.has_data())
            && property.starts_with(IDNA_PREFIX)
        {
            let message = format!("the XML must list the code points of {}, and lgrc has no data for Unicode {declared}", quoted(property));
            let help = format!("declare a version from {} to {}", Version::AVAILABLE[0], Version::LATEST);
            return Some(((message, help), span));
        }
        let error = property_set(version, property).err()?;
        Some((explain(property, version, error)?, span))
    });
    for ((message, help), span) in faults.take(MOST_FAULTS) {
        findings.error(Code::UnknownProperty, span, message, help);
    }
}

/// Missing data is no fault of the ruleset, and stops only what needs that data.
fn explain(property: &str, version: Version, error: PropertyError) -> Option<(String, String)> {
    let property = quoted(property);
    let advice = |suggestion: Option<String>, otherwise: &str| {
        suggestion.map_or(otherwise.to_owned(), |meant| {
            format!("did you mean `{meant}`?")
        })
    };
    Some(match error {
        PropertyError::Unavailable => return None,
        PropertyError::UnknownProperty { suggestion } => (
            format!("{property} is not a Unicode property"),
            advice(
                suggestion,
                &format!(
                    "use one of {} with a value, as in `gc:Mn`; or list the code points",
                    property_names().collect::<Vec<_>>().join(", ")
                ),
            ),
        ),
        PropertyError::UnknownValue { suggestion } => (
            format!("{property} is not a value of that Unicode property"),
            advice(
                suggestion,
                "spell the value exactly as Unicode abbreviates it, as in `gc:Mn` or `sc:Latn`",
            ),
        ),
        PropertyError::NotInVersion { nearest } => (
            format!("Unicode {version} does not have {property}"),
            format!("declare a version that has it, such as {nearest}"),
        ),
    })
}
