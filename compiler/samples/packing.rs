//! Joins samples end to end, so that a large ruleset needs few.

use indexmap::IndexMap;

use super::sample::{Chosen, Sample};

use crate::automata::{Budget, Exhausted};
use crate::engine::Engine;
use crate::unicode::script;

/// Code points. Twelve of any script fit an A-label, and can still be read when one fails.
const LONGEST: usize = 12;
/// Other implementations list every variant of a label, so there must not be too many.
const MOST_VARIANTS: usize = 1_000;

pub fn pack(engine: &Engine, all: Vec<Chosen>, budget: &Budget) -> Result<Vec<Chosen>, Exhausted> {
    let (mut packed, mut refused) = (Vec::new(), Vec::new());
    let mut kinds: IndexMap<_, Vec<Chosen>> = IndexMap::new();
    for chosen in all {
        let sample = &chosen.sample;
        // One refusal in a label hides any other.
        if chosen.disposition == engine.cascade.invalid() {
            refused.push(chosen);
            continue;
        }
        let scripts = sample
            .texts()
            .map(|text| text.iter().max().map(|&part| script(part).code));
        let kind = (chosen.action, Vec::from_iter(scripts));
        kinds.entry(kind).or_default().push(chosen);
    }
    for alike in kinds.into_values() {
        let mut rest = &alike[..];
        while !rest.is_empty() {
            if budget.is_cancelled() {
                return Err(Exhausted::Cancelled);
            }
            let mut count = fitting(engine, rest);
            packed.push(loop {
                match joined(engine, &rest[..count]) {
                    Some(chosen) => break chosen,
                    None => count /= 2,
                }
            });
            rest = &rest[count..];
        }
    }
    packed.append(&mut refused);
    Ok(packed)
}

/// How many of the first samples are small enough together: one at least.
fn fitting(engine: &Engine, all: &[Chosen]) -> usize {
    let (mut length, mut variants) = (0, 1usize);
    let fits = |Chosen { sample, .. }: &&Chosen| {
        length += sample.texts().map(<[char]>::len).max().unwrap_or(0);
        for member in engine.members_in(&sample.label) {
            variants = variants.saturating_mul(engine.steps(member).count());
        }
        length <= LONGEST && variants <= MOST_VARIANTS
    };
    all.iter().take_while(fits).count().max(1)
}

/// The samples as one, if that does all that they did. A single sample always does.
fn joined(engine: &Engine, parts: &[Chosen]) -> Option<Chosen> {
    let mut whole = parts[0].clone();
    for part in &parts[1..] {
        let Sample { label, variant } = &mut whole.sample;
        label.extend(&part.sample.label);
        if let Some(variant) = variant {
            variant.extend(part.sample.variant.iter().flatten());
        }
        whole.catches.extend(&part.catches);
        whole.uses.extend(&part.uses);
    }
    let sample = &whole.sample;
    let is_as_good = parts.len() == 1
        || ((sample.suits_idna() || !parts.iter().any(|part| part.sample.suits_idna()))
            && sample.disposition(engine) == Some(whole.disposition)
            && sample.catches(engine, &whole.catches));
    is_as_good.then_some(whole)
}
