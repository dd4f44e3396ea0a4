//! Picks, of many reference LGRs, that of a table's language, or else of its script.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use language_tags::LanguageTag;

use super::refusals::code_points;
use crate::model::Ruleset;
use crate::unicode::{Script, script, scripts_of_subtag};

/// Why no reference can be taken, and the ones that fit equally well, if that is why.
pub struct NoReference {
    pub sought: String,
    pub ties: Vec<usize>,
}

fn tags(ruleset: &Ruleset) -> Vec<LanguageTag> {
    let stated = ruleset.meta.languages.iter();
    stated
        .filter_map(|tag| LanguageTag::parse(&tag.text).ok())
        .collect()
}

/// `None` for `und`. ICANN's one Norwegian table serves both written forms.
fn language(tag: &LanguageTag) -> Option<&str> {
    match tag.primary_language() {
        "und" => None,
        "nb" | "nn" => Some("no"),
        language => Some(language),
    }
}

/// How many code points the repertoire has of each script.
fn scripts(ruleset: &Ruleset) -> BTreeMap<Script, usize> {
    let mut counts = BTreeMap::new();
    let all = code_points(ruleset).into_iter().map(script);
    for script in all.filter(|script| script.is_specific()) {
        *counts.entry(script).or_default() += 1;
    }
    counts
}

/// The place of the reference among `candidates`, and the language or script for which it is taken.
pub fn choose_reference(
    table: &Ruleset,
    candidates: &[&Ruleset],
) -> Result<(usize, String), NoReference> {
    let (stated, used) = (tags(table), scripts(table));
    // Many tables of other scripts have `a` to `z` too, which must not make them Latin.
    let main = used
        .iter()
        .max_by_key(|&(script, &count)| match script.code {
            "Latn" => count.saturating_sub(26),
            _ => count,
        });
    let main = main.map(|(&script, _)| script);
    let fit = |candidate: &Ruleset, tag: &LanguageTag| {
        let named = tag.script().map(scripts_of_subtag);
        let covered = named.unwrap_or_else(|| scripts(candidate).into_keys().collect());
        let is_same_language = match language(tag) {
            Some(sought) if stated.iter().any(|tag| language(tag) == Some(sought)) => true,
            Some(_) => return None,
            None => false,
        };
        let in_common: usize = covered.iter().filter_map(|script| used.get(script)).sum();
        // A language may be written in several scripts, and the table's letters tell which.
        main.map_or(is_same_language, |main| covered.contains(&main))
            .then(|| {
                let is_same_script = stated.iter().any(|stated| stated.script() == tag.script());
                (
                    is_same_language,
                    stated.contains(tag),
                    is_same_script,
                    in_common,
                    Reverse(covered.len()),
                )
            })
    };
    let fits = Vec::from_iter(candidates.iter().map(|candidate| {
        let tags = tags(candidate);
        tags.iter().filter_map(|tag| fit(candidate, tag)).max()
    }));
    let best = fits.iter().copied().max().flatten();
    let ties = Vec::from_iter((0..fits.len()).filter(|&at| best.is_some() && fits[at] == best));

    let languages = Vec::from_iter(
        stated
            .iter()
            .filter(|tag| language(tag).is_some())
            .map(LanguageTag::as_str),
    );
    let is_in_other_script = (candidates.iter().flat_map(|candidate| tags(candidate))).any(|tag| {
        language(&tag).is_some() && stated.iter().any(|other| language(other) == language(&tag))
    });
    let language =
        (!languages.is_empty()).then(|| format!("the language {}", languages.join(", ")));
    let script = main.map(|script| format!("the {} script", script.name.replace('_', " ")));
    // The script's reference fails labels that the language's allows, so a wrong tag must show.
    let why_script = match (best, &language) {
        (Some((false, ..)), Some(language)) if is_in_other_script => {
            format!(
                ", since that for {language} is in another script: check the table's `language`"
            )
        }
        (Some((false, ..)), Some(language)) => format!(", since there is none for {language}"),
        _ if stated.is_empty() => ", since the table states no `language`".to_owned(),
        _ => String::new(),
    };
    let sought = match (best, language, script) {
        (Some((true, ..)), Some(language), _) | (_, Some(language), None) => language,
        (Some(_), _, Some(script)) | (None, None, Some(script)) => script,
        (None, Some(language), Some(script)) => format!("{language} or {script}"),
        (_, None, None) => "a table that has no language and no letters".to_owned(),
    };
    match ties[..] {
        [only] => Ok((only, sought + &why_script)),
        _ => Err(NoReference { sought, ties }),
    }
}
