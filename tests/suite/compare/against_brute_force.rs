//! Verdicts on a random ruleset and a slightly changed one, against trying all short labels.

use std::collections::BTreeSet;

use serde_json::Value;

use super::diff;
use crate::literal::{Label, SMALL_WORK_LIMIT, label, mutate, random_lgr, seeds};

/// Whether no label shorter than the answer allows has the fault, and its witness does.
fn is_right(answer: &Value, labels: &[Label], has_fault: impl Fn(&Label) -> bool) -> bool {
    let witness = answer["witness"].get("label").map(label);
    let complete_to = answer["complete_to"].as_u64().map(|length| length as usize);
    let sound_up_to = witness
        .as_ref()
        .map(|witness| witness.len() - 1)
        .or(complete_to)
        .unwrap_or(usize::MAX);
    let mut shorter = labels.iter().take_while(|label| label.len() <= sound_up_to);
    !shorter.any(&has_fault)
        && witness
            .filter(|witness| witness.len() <= 7)
            .is_none_or(|witness| has_fault(&witness))
}

#[test]
fn verdicts_agree_with_brute_force() {
    let mut verdicts = Vec::new();
    for seed in seeds(100) {
        let old = random_lgr(seed);
        let new = mutate(&old, seed);
        let (_, summary) = diff(&old.xml(), &new.xml(), &["--work-limit", SMALL_WORK_LIMIT]);
        let labels = old.labels(130);
        let differs = |label: &Label| {
            old.disposition(label) != new.disposition(label)
                || old.variants(label) != new.variants(label)
        };
        let is_lost = |label: &Label| old.is_valid(label) && !new.is_valid(label);
        assert!(
            is_right(&summary, &labels, differs)
                && is_right(&summary["still_valid"], &labels, is_lost),
            "seed {seed}: {summary}\n{}\n{}",
            old.xml(),
            new.xml(),
        );
        verdicts.push(summary["verdict"].as_str().unwrap().to_owned());
    }
    let unknown = verdicts
        .iter()
        .filter(|&verdict| verdict == "unknown")
        .count();
    println!("{unknown} of {} unknown", verdicts.len());
    assert!(10 * unknown < verdicts.len());
    assert!(
        BTreeSet::from_iter(verdicts)
            .is_superset(&["different".into(), "equivalent".into()].into())
    );
}
