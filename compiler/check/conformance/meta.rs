//! Dates, languages, scopes and references: RFC 7940 section 4.3.

use language_tags::{LanguageTag, ValidationError};
use rustc_hash::FxHashMap;

use super::spelling;
use crate::diagnostic::{Code, Diagnostic, Findings, Severity, quoted};
use crate::model::{Description, Meta, MetaValue, Reference, Scope, is_date};
use crate::unicode::{Version, scripts_of_subtag};
use crate::xml::lexical;

const LANGUAGE_HELP: &str =
    "use a tag of RFC 5646, such as `de`, `sr-Cyrl`, or `und-Latn` for a whole script";

/// A region that was registered after the copy of the registry was made.
const SARK: &str = "CQ";

pub fn check(meta: &Meta, findings: &mut Findings) {
    for date in [&meta.date, &meta.validity_start, &meta.validity_end]
        .into_iter()
        .flatten()
    {
        if !is_date(&date.text) {
            invalid(
                date,
                "a date",
                "write year, month and day, as in `2026-01-31`, for a day that exists",
                findings,
            );
        }
    }
    meta.languages
        .iter()
        .for_each(|tag| language(tag, findings));
    meta.scopes
        .iter()
        .for_each(|declared| scope(declared, findings));
    meta.unicode_version
        .iter()
        .for_each(|version| unicode_version(version, findings));
    if let Some(version) = &meta.version {
        free_text(version, &meta.version_comment, "the version", findings);
    }
    if let Some(Description { media_type, value }) = &meta.description {
        free_text(value, media_type, "the description", findings);
    }
    references(&meta.references, findings);
}

fn invalid(value: &MetaValue, wanted: &str, help: &str, findings: &mut Findings) {
    let message = format_args!("{} is not {wanted}", quoted(&value.text));
    findings.error(Code::InvalidMeta, value.span, message, help);
}

fn free_text(value: &MetaValue, attribute: &Option<String>, what: &str, findings: &mut Findings) {
    for text in attribute.iter().chain([&value.text]) {
        spelling::text(text, what, value.span, findings);
    }
}

fn language(value: &MetaValue, findings: &mut Findings) {
    // Validation is quadratic in the number of subtags, and real tags have a handful.
    const LONGEST: usize = 255;
    let parsed = LanguageTag::parse(&value.text).ok();
    let Some(tag) = parsed.filter(|_| value.text.len() <= LONGEST) else {
        return invalid(value, "a language tag", LANGUAGE_HELP, findings);
    };
    let variants: Vec<_> = tag.variant_subtags().collect();
    let repeats_a_variant = (1..variants.len()).any(|at| variants[..at].contains(&variants[at]));
    // The registry grows, by scripts, regions, variants and three-letter languages.
    let may_be_new = match tag.validate() {
        _ if repeats_a_variant => false,
        // A variant's prefix is advice, and no condition of validity: RFC 5646 section 2.2.9.
        Ok(()) | Err(ValidationError::WrongVariantPrefix) => return,
        Err(ValidationError::RegionNotInRegistry) if tag.region() == Some(SARK) => return,
        Err(ValidationError::RegionNotInRegistry) => true,
        Err(ValidationError::ScriptNotInRegistry)
            if tag
                .script()
                .is_some_and(|script| !scripts_of_subtag(script).is_empty()) =>
        {
            return;
        }
        Err(ValidationError::PrimaryLanguageNotInRegistry) => tag.primary_language().len() == 3,
        Err(error) => error == ValidationError::VariantNotInRegistry,
    };
    if !may_be_new {
        return invalid(value, "a registered language tag", LANGUAGE_HELP, findings);
    }
    let message = format!(
        "{} is not in lgrc's copy of the language subtag registry",
        quoted(&value.text)
    );
    let help = format!("unless it is newly registered, {LANGUAGE_HELP}");
    findings.push(Diagnostic::warning(Code::InvalidMeta, value.span, message).help(help));
}

fn scope(Scope { kind, value }: &Scope, findings: &mut Findings) {
    spelling::text(&value.text, "the scope", value.span, findings);
    if !lexical::is_identifier(kind) {
        let message = format_args!("{} cannot be the type of a scope", quoted(kind));
        let help = "use one word, usually `domain`";
        findings.error(Code::InvalidMeta, value.span, message, help);
    } else if kind == "domain" && !is_domain(&value.text) {
        let help =
            "write it with no dot at either end, as in `example.com`; the root zone alone is `.`";
        invalid(
            value,
            "a domain name as RFC 7940 writes them",
            help,
            findings,
        );
    } else if lexical::words(&value.text).next().is_none() {
        let message = "the scope is empty";
        let help = "give it a value, or remove it";
        findings.error(Code::InvalidMeta, value.span, message, help);
    }
}

fn is_domain(name: &str) -> bool {
    let is_label = |label: &str| {
        (1..=63).contains(&label.chars().count())
            && !label.contains(|sign: char| sign.is_whitespace() || ":,".contains(sign))
    };
    name == "." || (name.chars().count() <= 253 && name.split('.').all(is_label))
}

fn unicode_version(value: &MetaValue, findings: &mut Findings) {
    match value.text.parse::<Version>() {
        Err(help) => invalid(value, "a Unicode version", help, findings),
        Ok(version) if version.exists() => {}
        Ok(version) => findings.add(Code::UnknownUnicodeVersion, Severity::Warning, || {
            let message = match version > Version::LATEST {
                true => format!(
                    "Unicode {version} is newer than {}, the latest that lgrc knows",
                    Version::LATEST
                ),
                false => format!("there is no Unicode {version}"),
            };
            Diagnostic::warning(Code::UnknownUnicodeVersion, value.span, message)
                .help("declare the version that the ruleset was made with")
        }),
    }
}

fn references(references: &[Reference], findings: &mut Findings) {
    let mut first_places = FxHashMap::default();
    for Reference { id, comment, value } in references {
        free_text(value, comment, "the reference", findings);
        let is_allowed = |sign| matches!(sign, '0'..='9' | 'A'..='Z' | '-' | '_' | '.' | ':');
        if id.is_empty() || !id.chars().all(is_allowed) {
            let message = format_args!("{} cannot be the id of a reference", quoted(id));
            let help =
                "use a number; the capitals A to Z and `-`, `_`, `.` and `:` are allowed too";
            findings.error(Code::InvalidMeta, value.span, message, help);
        }
        if let Some(&first) = first_places.get(id) {
            let message = format!("two references have the id {}", quoted(id));
            let fault = Diagnostic::error(Code::InvalidMeta, value.span, message)
                .also(first, "first used here");
            findings.push(fault.help("give each reference an id of its own"));
        }
        first_places.entry(id).or_insert(value.span);
    }
}
