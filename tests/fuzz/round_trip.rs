//! From XML or shorthand through the lints and the engine to shorthand, and back to the same XML.

use super::readers::{canonical_xml, load, show, sound_and_small};
use crate::check::Settings;
use crate::engine::{Engine, Scratch, Selection};
use crate::model::Ruleset;
use crate::pipeline::Compilation;
use crate::shorthand::format::format;
use crate::shorthand::print::{PrintOptions, print};
use crate::source::FileId;

pub fn round_trip(bytes: &[u8]) {
    let mut compilation = load(bytes);
    let Some(ruleset) = sound_and_small(&compilation).cloned() else {
        return;
    };
    let engine = compilation.review(&Settings::default());
    show(&compilation);

    let canonical = crate::xml::write(&ruleset);
    assert_eq!(canonical_xml(&load(canonical.as_bytes())), canonical);
    let imported = survives_as_shorthand(&ruleset).ruleset.unwrap();

    if let (Some(engine), Ok(other)) = (engine, Engine::compile(&imported, None)) {
        for label in labels(&ruleset, bytes.len()) {
            assert_eq!(answers(&engine, &label), answers(&other, &label));
        }
    }
}

/// Gives the ruleset as it is read back.
pub fn survives_as_shorthand(ruleset: &Ruleset) -> Compilation {
    let shorthand = print(ruleset, &PrintOptions::default());
    let imported = load(shorthand.as_bytes());
    let canonical = crate::xml::write(ruleset);
    assert_eq!(canonical_xml(&imported), canonical, "through\n{shorthand}");
    assert_eq!(format(&shorthand, FileId::default()), Ok(shorthand));
    imported
}

/// Labels of one to four members, those with mappings more often than the others.
fn labels(ruleset: &Ruleset, seed: usize) -> impl Iterator<Item = Vec<char>> {
    let mapped = ruleset.mappings().map(|(member, _)| member);
    let members: Vec<_> = mapped.chain(&ruleset.members).collect();
    (1..=4).map(move |length| {
        let picked = (0..length).filter_map(|place| {
            let index = (seed + 7 * length + 13 * place).checked_rem(members.len())?;
            Some(members[index].text.clone())
        });
        picked.flatten().take(12).collect()
    })
}

/// The disposition, the index label and the first variants, each confirmed as a candidate.
fn answers(engine: &Engine, label: &[char]) -> (String, Option<Vec<char>>, Vec<Vec<char>>) {
    let verdict = engine.verdict(label);
    assert!(!engine.reason(label, verdict).is_empty());
    let mut listed = Vec::new();
    if let Ok(variants) = engine.variants(label, Selection::All) {
        for (variant, disposition) in variants.iter().take(4) {
            if let Ok(derivations) = engine.candidate(label, &variant) {
                let confirmed = derivations.and_then(|all| all.disposition());
                assert_eq!(confirmed, Some(disposition), "{label:?} {variant:?}");
            }
            listed.push(variant);
        }
    }
    let mut scratch = Scratch::default();
    let index = engine.index_label(label, &mut scratch).map(<[_]>::to_vec);
    let disposition = engine.cascade.name(verdict.disposition);
    (disposition.to_owned(), index, listed)
}
