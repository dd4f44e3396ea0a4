//! A taken name is never called free: collisions, keys, and zones of several tables.

mod against_brute_force;
mod cases;
mod key;
mod library;
mod tables;

use lgrc::{Engine, Label, Ruleset, Zone};

fn engine(text: &str) -> Engine {
    Ruleset::from_text(text).unwrap().engine().unwrap()
}

/// Its tables are called `0`, `1` and so on.
fn zone(rulesets: &[impl AsRef<str>]) -> Zone {
    let first = Zone::new("0", &engine(rulesets[0].as_ref()));
    let others = rulesets.iter().enumerate().skip(1);
    others.fold(first, |zone, (number, text)| {
        zone.with(&number.to_string(), &engine(text.as_ref()))
    })
}

fn label(text: &str) -> Label {
    text.parse().unwrap()
}

fn labels(texts: &[impl AsRef<str>]) -> Vec<Label> {
    texts.iter().map(|text| label(text.as_ref())).collect()
}
