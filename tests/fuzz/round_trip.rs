//! From XML or shorthand through the lints and the engine to shorthand, and back to the same XML.

use lgrc::{Disposition, Engine, Label};

use crate::readers::{read_back, show, sound_and_small, survives_as_shorthand};

pub fn round_trip(bytes: &[u8]) {
    let Some(ruleset) = sound_and_small(bytes) else {
        return;
    };
    show(&ruleset.check());

    let canonical = ruleset.to_xml();
    assert_eq!(read_back(&canonical).to_xml(), canonical);
    let imported = survives_as_shorthand(canonical.as_bytes(), &ruleset).unwrap();

    if let (Ok(engine), Ok(other)) = (ruleset.engine(), imported.engine()) {
        for label in labels(&canonical, bytes.len()) {
            assert_eq!(answers(&engine, &label), answers(&other, &label));
        }
    }
}

/// Labels of one to four texts that the XML names, so those with mappings come more often.
fn labels(xml: &str, seed: usize) -> impl Iterator<Item = Label> {
    let values = xml.split("cp=\"").skip(1);
    let texts: Vec<_> = values.filter_map(|rest| rest.split('"').next()).collect();
    (1..=4).filter_map(move |length| {
        let picked = (0..length).filter_map(|place| {
            let index = (seed + 7 * length + 13 * place).checked_rem(texts.len())?;
            Some(texts[index].split_whitespace())
        });
        let numbers = picked.flatten().take(12).map(|hex| format!("U+{hex}"));
        numbers.collect::<Vec<_>>().join(" ").parse().ok()
    })
}

/// The disposition, the index label and the first variants, each confirmed as a candidate.
fn answers(engine: &Engine, label: &Label) -> (Disposition, Option<Label>, Vec<Label>) {
    let verdict = engine.evaluate(label);
    assert!(!verdict.reason().is_empty());
    let mut listed = Vec::new();
    if let Ok(variants) = engine.variants(label) {
        for (variant, disposition) in variants.iter().take(4) {
            if let Ok(confirmed) = engine.candidate(label, &variant) {
                assert_eq!(confirmed, Some(disposition), "{label:?} {variant:?}");
            }
            listed.push(variant);
        }
    }
    (verdict.disposition(), engine.index_label(label), listed)
}
