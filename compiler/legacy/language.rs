//! Language tags from what headers call languages and scripts.

use language_tags::LanguageTag;
use language_tags::ValidationError::{RegionNotInRegistry, WrongVariantPrefix};

use crate::model::MetaValue;
use crate::unicode::{property_spellings, scripts_of_subtag};

/// `Arabic (ar)` says both; the part in parentheses is tried first.
fn candidates(written: &str) -> impl Iterator<Item = &str> {
    written.rsplit(['(', ')']).map(str::trim)
}

/// The tag in `de`, `zh_Hans` or `Arabic (ar)`. A name such as `Ewe` is not taken for one.
pub fn tag(written: &str) -> Option<String> {
    let mut tags = candidates(written).map(|candidate| candidate.replace('_', "-"));
    tags.find(|candidate| {
        let primary = candidate.split('-').next().unwrap_or_default();
        let is_code = match primary.len() {
            2 => true,
            3 => primary.bytes().all(|byte| byte.is_ascii_lowercase()) || candidate.contains('-'),
            _ => false,
        };
        // What else may be wrong with a tag is for `check` to say, as in any ruleset.
        let is_known = |tag: LanguageTag| {
            matches!(
                tag.validate(),
                Ok(()) | Err(WrongVariantPrefix | RegionNotInRegistry)
            )
        };
        is_code && candidate.len() <= 255 && LanguageTag::parse(candidate).is_ok_and(is_known)
    })
}

/// The script subtag in `arab`, `Cyrillic` or `Devanagari (deva)`.
pub fn script(written: &str) -> Option<String> {
    candidates(written).find_map(|candidate| {
        let name = candidate.to_ascii_lowercase().replace(' ', "_");
        match name.as_str() {
            "japanese" => Some("Jpan".into()),
            "korean" => Some("Kore".into()),
            "chinese" => Some("Hani".into()),
            code if !scripts_of_subtag(code).is_empty() => {
                Some(code[..1].to_uppercase() + &code[1..])
            }
            _ => property_spellings().find_map(|(spelling, long_name)| {
                let code = spelling.strip_prefix("sc:")?;
                long_name.eq_ignore_ascii_case(&name).then(|| code.into())
            }),
        }
    })
}

/// Joins the script to a bare language, or lets it stand alone as `und-Arab`.
pub fn add_script(languages: &mut Vec<MetaValue>, script: Option<MetaValue>) {
    let Some(mut script) = script else { return };
    match languages.first_mut() {
        Some(language) if language.text.contains('-') => {}
        Some(language) => language.text.extend(["-", &script.text]),
        None => {
            script.text.insert_str(0, "und-");
            languages.push(script);
        }
    }
}
