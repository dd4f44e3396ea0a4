//! The letters of a language: CLDR's exemplar characters, as far as IDNA2008 allows them.

use std::collections::BTreeSet;

use icu_locale::exemplar_chars::{ExemplarCharacters, ExemplarCharactersBorrowed};
use icu_locale::{LanguageIdentifier, Locale, LocaleCanonicalizer, LocaleExpander};
use unicode_normalization::UnicodeNormalization;

use crate::diagnostic::quoted;
use crate::model::Text;
use crate::unicode::idna::{DerivedProperty, derived_property};
use crate::unicode::{Version, general_category, is_mark, script, scripts_of_subtag};

/// That of ICANN's current reference tables.
pub const UNICODE: Version = Version::new(16, 0, 0);

pub struct Letters {
    /// In its usual spelling.
    pub tag: String,
    /// What the language is written with.
    pub main: BTreeSet<Text>,
    /// What loan words and older spellings add, and the language's digits.
    pub optional: BTreeSet<Text>,
    /// Of the main letters, those that no domain name can hold.
    pub disallowed: BTreeSet<Text>,
}

/// Why there are no letters, and what to do.
pub type Refusal = (String, String);

impl Letters {
    pub fn of(tag: &str) -> Result<Self, Refusal> {
        let language = identify(tag)?;
        let locale = (&language).into();
        let [main, auxiliary, numbers] = [
            ExemplarCharacters::try_new_main(&locale),
            ExemplarCharacters::try_new_auxiliary(&locale),
            ExemplarCharacters::try_new_numbers(&locale),
        ]
        .map(|set| set.map(members).unwrap_or_default());
        let (allowed, disallowed): (BTreeSet<_>, _) = main.into_iter().partition(is_allowed);
        let is_digit = |text: &Text| general_category(text[0]) == "Nd";
        let (digits, main): (BTreeSet<_>, BTreeSet<_>) = allowed.into_iter().partition(is_digit);

        // For a script that it does not know the language in, CLDR may answer with another.
        let scripts = language.script.map(|code| scripts_of_subtag(code.as_str()));
        let is_in_script = |text: &Text| {
            scripts
                .as_ref()
                .is_none_or(|scripts| scripts.contains(&script(text[0])))
        };
        if !main.iter().any(is_in_script) {
            let help = "start from a related language, from a published table with `--from`, or from the sample";
            return Err((
                format!("lgrc's copy of CLDR has no letters for `{language}`"),
                help.to_owned(),
            ));
        }
        let optional = (auxiliary.into_iter().chain(digits))
            .chain(numbers.into_iter().filter(is_digit))
            .filter(|text| {
                is_allowed(text) && !main.contains(text) && !text.iter().all(char::is_ascii_digit)
            })
            .collect();
        Ok(Self {
            tag: language.to_string(),
            main,
            optional,
            disallowed,
        })
    }
}

fn identify(tag: &str) -> Result<LanguageIdentifier, Refusal> {
    let Ok(mut locale) = Locale::try_from_str(&tag.replace('_', "-")) else {
        let help = "use a tag of RFC 5646, such as `sv`, `hi` or `sr-Latn`";
        return Err((
            format!("{} is not a language tag", quoted(tag)),
            help.to_owned(),
        ));
    };
    LocaleCanonicalizer::new_common().canonicalize(&mut locale);
    let mut language = locale.id;
    if language.language.is_unknown() {
        LocaleExpander::new_common().maximize(&mut language);
        let example = Some(language.language).filter(|likely| !likely.is_unknown());
        let example = example.map_or("sv".to_owned(), |likely| likely.to_string());
        return Err((
            format!(
                "{} names no language, and CLDR lists letters by language",
                quoted(tag)
            ),
            format!(
                "name one, such as `{example}`; for a whole script, start from its reference table with `--from`"
            ),
        ));
    }
    Ok(language)
}

/// A digraph is spelled with its letters. An accent that has no precomposed form stays with its
/// letter, as a sequence, so that it cannot stand on any other. A script's own marks are free.
fn members(set: ExemplarCharactersBorrowed) -> BTreeSet<Text> {
    let singles = set.code_points().iter_chars().map(String::from);
    let exemplars = singles.chain(set.strings().iter().map(String::from));
    let is_accent = |next: char| is_mark(next) && !script(next).is_specific();
    let mut members = BTreeSet::new();
    for exemplar in exemplars {
        let text: Text = exemplar.nfc().collect();
        members.extend(
            text.chunk_by(|_, &next| is_accent(next))
                .map(Text::from_slice),
        );
    }
    members
}

fn is_allowed(text: &Text) -> bool {
    use DerivedProperty::{ContextJ, ContextO, Pvalid};
    (text.iter()).all(|&next| {
        matches!(
            derived_property(UNICODE, next),
            Some(Pvalid | ContextJ | ContextO)
        )
    })
}
