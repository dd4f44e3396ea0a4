//! Every verdict on random rulesets, against trying all short labels.

use std::collections::BTreeMap;

use lgrc::{Disposition, Ruleset};
use serde_json::Value;

use super::{PROPERTIES, prove};
use crate::literal::{
    Derivation, Label, Lgr, SMALL_WORK_LIMIT, label, mutate, random_lgr, seeds, text,
};
use crate::support::Scratch;

/// The ways in which `label` breaks the property, each with its variant if it has one.
fn faults(lgr: &Lgr, common: &Lgr, property: &str, label: &Label) -> Vec<Option<Label>> {
    let alone = |is_broken: bool| Vec::from_iter(is_broken.then_some(None));
    let pairs = |is_broken: &dyn Fn(&Label, &[Derivation]) -> bool| {
        let reached = lgr.derivations(label).into_iter();
        reached
            .filter(|(variant, derivations)| is_broken(variant, derivations))
            .map(|(variant, _)| Some(variant))
            .collect()
    };
    let is_label = |variant: &Label| variant != label && lgr.is_valid(variant);
    match property {
        "exclusive-contexts" => {
            let overlaps = |piece| {
                lgr.live(label, piece).iter().any(|one| {
                    lgr.live(label, piece)
                        .iter()
                        .any(|other| one != other && one.target == other.target)
                })
            };
            let partitions = lgr.partitions(label);
            alone(lgr.is_valid(label) && partitions.iter().flatten().any(overlaps))
        }
        "stable-contexts" => pairs(&|variant, derivations| {
            let mut steps = derivations.iter().flat_map(|derivation| &derivation.steps);
            variant != label
                && steps.any(|(mapping, place)| {
                    !lgr.holds(
                        mapping.and_then(|mapping| mapping.context),
                        variant,
                        Some(place.clone()),
                    )
                })
        }),
        "no-duplicates" => pairs(&|_, derivations| derivations.len() > 1),
        "no-conflicts" => pairs(&|_, derivations| {
            derivations
                .iter()
                .any(|other| other.disposition != derivations[0].disposition)
        }),
        "symmetric-labels" => {
            pairs(&|variant, _| is_label(variant) && !lgr.reaches(variant, label))
        }
        "one-index" => {
            let index = common.index(label);
            pairs(&|variant, _| {
                is_label(variant) && (index.is_none() || index != common.index(variant))
            })
        }
        _ => alone(!lgr.partitions(label).is_empty() && lgr.longest_match(label).is_none()),
    }
}

fn check_property(lgr: &Lgr, common: &Lgr, labels: &[Label], row: &Value) -> Result<(), String> {
    let faults = |label| faults(lgr, common, row["property"].as_str().unwrap(), label);
    let witness = (row["verdict"] == "refuted").then(|| label(&row["witness"]["label"]));
    let sound_up_to = match &witness {
        Some(witness) => witness.len() - 1,
        None => row["complete_to"]
            .as_u64()
            .map_or(usize::MAX, |length| length as usize),
    };
    if let Some(missed) = labels
        .iter()
        .take_while(|label| label.len() <= sound_up_to)
        .find(|label| !faults(label).is_empty())
    {
        return Err(format!("{missed:?} breaks it"));
    }
    match witness
        .as_ref()
        .filter(|witness| lgr.is_affordable(witness))
    {
        Some(witness) if !faults(witness).contains(&row["witness"].get("variant").map(label)) => {
            Err("the witness is false".into())
        }
        _ => Ok(()),
    }
}

fn check_bound(lgr: &Lgr, labels: &[Label], row: &Value) -> Result<(), String> {
    let count = |label: &Label| {
        lgr.variants(label)
            .into_values()
            .filter(|&found| found == "allocatable")
            .count() as u64
    };
    let witness = row["witness"].get("label").map(label);
    let of_witness = (witness.as_ref())
        .filter(|witness| lgr.is_affordable(witness))
        .map(count);
    let is_right = match (row["bound"].as_u64(), witness) {
        (Some(bound), _) => {
            labels.iter().all(|label| count(label) <= bound)
                && of_witness.is_none_or(|count| count == bound)
        }
        (None, Some(witness)) => {
            of_witness != Some(0) && grows(&lgr.xml(), &witness, &label(&row["repeat"]))
        }
        (None, None) => true,
    };
    if is_right {
        Ok(())
    } else {
        Err("the bound is wrong".into())
    }
}

/// Whether more and more copies of `part`, beside one that the witness has, keep raising the count.
/// Such labels are beyond brute force, so the engine counts, which other tests hold to brute force.
fn grows(ruleset: &str, witness: &[char], part: &[char]) -> bool {
    let engine = Ruleset::from_text(ruleset).unwrap().engine().unwrap();
    let count = |at: usize, times: usize| {
        let longer = [&witness[..at], &part.repeat(times), &witness[at..]].concat();
        let longer = text(&longer).parse().unwrap();
        let variants = engine.variants_with(&longer, &Disposition::Allocatable);
        variants.unwrap().total()
    };
    let mut places = (0..witness.len()).filter(|&at| witness[at..].starts_with(part));
    places.any(|at| {
        let counts = [4, 8, 12].map(|times| count(at, times));
        counts.is_sorted_by(|fewer, more| fewer < more)
    })
}

#[test]
fn the_growth_check_tells_growth_from_a_count_that_levels_off() {
    let part = ['k', 'p', 'r'];
    let growing = "char k, m, p, r\nk ~ m\nk a--> m\n";
    let levelling = "char k, m, p, r\nrule early = start .{0,6} _\nearly: k a--> m\n";
    assert!(grows(growing, &part, &part));
    assert!(!grows(growing, &part, &part[1..]));
    assert!(!grows(levelling, &part, &part));
}

/// `test L satisfies P` fails just where brute force finds a fault in L.
#[test]
fn tests_of_one_label_agree_with_brute_force() {
    let mut outcomes = [0, 0];
    for seed in seeds(25) {
        let lgr = random_lgr(seed);
        let scratch = Scratch::with("random.xml", lgr.xml());
        scratch
            .run(&["import", "random.xml", "-o", "a.lgrs"])
            .exits(0);
        let source = scratch.read("a.lgrs");
        let labels = lgr
            .labels(130)
            .into_iter()
            .filter(|label| lgr.is_affordable(label));
        for (label, property) in labels.step_by(9).zip(PROPERTIES[..7].iter().cycle()) {
            let numbers: Vec<_> = label
                .iter()
                .map(|&part| format!("U+{:04X}", part as u32))
                .collect();
            let test = format!("test {{{}}} satisfies {property}\n", numbers.join(" "));
            let findings = Ruleset::from_text(&format!("{source}\n{test}"))
                .unwrap()
                .check();
            let has = |code| findings.iter().any(|finding| finding.code() == code);
            let is_broken = !faults(&lgr, &lgr, property, &label).is_empty();
            if !has("limit-exceeded") {
                assert_eq!(has("test-failed"), is_broken, "seed {seed}: {test}{source}");
                outcomes[usize::from(is_broken)] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 5), "{outcomes:?}");
}

#[test]
fn verdicts_agree_with_brute_force() {
    let mut tally = BTreeMap::<(String, String), usize>::new();
    for seed in seeds(100) {
        let lgr = random_lgr(seed);
        let common = if seed % 3 == 0 {
            mutate(&lgr, seed)
        } else {
            lgr.clone()
        };
        let scratch = Scratch::with("random.xml", lgr.xml());
        scratch.write("common.xml", common.xml());
        let rows = prove(
            &scratch,
            &[
                "random.xml",
                "--work-limit",
                SMALL_WORK_LIMIT,
                "--common",
                "common.xml",
            ][..if seed % 3 == 2 { 3 } else { 5 }],
        );
        let mut labels = lgr.labels(130);
        labels.retain(|label| lgr.is_affordable(label));
        for (property, row) in rows {
            let checked = match &*property {
                "allocatable-bound" => check_bound(&lgr, &labels, &row),
                _ => check_property(&lgr, &common, &labels, &row),
            };
            checked.unwrap_or_else(|fault| panic!("seed {seed}: {fault}\n{row}\n{}", lgr.xml()));
            *tally
                .entry((property, row["verdict"].as_str().unwrap().into()))
                .or_default() += 1;
        }
    }
    // The comparison means something only if each property came out both ways, and mostly decided.
    println!("{tally:?}");
    for property in PROPERTIES {
        let count = |verdict: &str| {
            tally
                .get(&(property.into(), verdict.into()))
                .copied()
                .unwrap_or(0)
        };
        assert!(
            count("proved") > 0
                && count("refuted") > 0
                && 5 * count("unknown") < count("proved") + count("refuted"),
            "{property}"
        );
    }
}
