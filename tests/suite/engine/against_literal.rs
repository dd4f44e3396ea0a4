//! Every answer about every short label, on random rulesets.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::literal::{Label, Lgr, label, no_mix_lgr, random_lgr, seeds, text};
use crate::support::Scratch;

struct Case {
    seed: u64,
    lgr: Lgr,
    labels: Vec<Label>,
    scratch: Scratch,
}

impl Case {
    fn all(rulesets: u64, labels: usize) -> impl Iterator<Item = Case> {
        seeds(rulesets).map(move |seed| {
            let lgr = random_lgr(seed);
            Case {
                seed,
                labels: lgr.labels(labels),
                scratch: Scratch::with("random.xml", lgr.xml()),
                lgr,
            }
        })
    }

    fn ask(&self, command: &str, options: &[&str], labels: &[Label]) -> Vec<Value> {
        let labels: Vec<String> = labels.iter().map(|label| text(label)).collect();
        let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
        self.scratch
            .run(
                &[
                    &[command, "random.xml", "--format", "json"],
                    options,
                    &labels,
                ]
                .concat(),
            )
            .exits(0)
            .json()
    }

    #[track_caller]
    fn agree(&self, found: &[Value], expected: &[Value], fields: &[&str]) {
        let pick = |row: &Value| {
            fields
                .iter()
                .map(|&field| row[field].clone())
                .collect::<Vec<_>>()
        };
        for index in 0..found.len().max(expected.len()) {
            let (found, expected) = (found.get(index).map(pick), expected.get(index).map(pick));
            assert_eq!(found, expected, "seed {}\n{}", self.seed, self.lgr.xml());
        }
    }

    fn listing(&self, wanted: impl Fn(&str) -> bool) -> Vec<Value> {
        let mut rows = Vec::new();
        for label in &self.labels {
            for (variant, derivations) in self.lgr.derivations(label) {
                if variant != *label && wanted(derivations[0].disposition) {
                    rows.push(json!({
                        "label": text(label),
                        "variant": text(&variant),
                        "disposition": derivations[0].disposition,
                        "derivations": derivations.len(),
                    }));
                }
            }
        }
        rows
    }
}

const LISTED: [&str; 4] = ["label", "variant", "disposition", "derivations"];

#[test]
fn some_cascades_pass_one_word_of_actions_and_some_two() {
    for actions in [65..128, 129..usize::MAX] {
        assert!((0..100).any(|seed| actions.contains(&random_lgr(seed).actions.len())));
    }
}

#[test]
fn dispositions_and_index_labels() {
    for case in Case::all(300, 400) {
        let row = |label: &Label| {
            let index = case
                .lgr
                .index(label)
                .filter(|_| case.lgr.is_valid(label))
                .map(|index| text(&index));
            json!({"label": text(label), "disposition": case.lgr.disposition(label), "index": index})
        };
        let expected: Vec<Value> = case.labels.iter().map(row).collect();
        case.agree(
            &case.ask("eval", &[], &case.labels),
            &expected,
            &["label", "disposition", "index"],
        );
    }
}

#[test]
fn variants_with_their_derivations_and_types() {
    for case in Case::all(120, 90) {
        let found = case.ask("variants", &["--limit", "all"], &case.labels);
        case.agree(&found, &case.listing(|_| true), &LISTED);
        for rows in found.chunk_by(|left, right| left["label"] == right["label"]) {
            let reached = case.lgr.derivations(&label(&rows[0]["label"]));
            for row in rows {
                let mut winners = reached[&label(&row["variant"])]
                    .iter()
                    .filter(|found| row["disposition"] == found.disposition);
                assert!(
                    winners.any(|winner| row["types"] == json!(winner.types())),
                    "seed {}: {row}",
                    case.seed
                );
            }
        }
    }
}

#[test]
fn variants_of_one_disposition() {
    for case in Case::all(120, 90) {
        let wanted = ["allocatable", "blocked", "valid"][case.seed as usize % 3];
        let found = case.ask(
            "variants",
            &["--limit", "all", "--only", wanted],
            &case.labels,
        );
        case.agree(&found, &case.listing(|found| found == wanted), &LISTED);
    }
}

/// Long labels, under rules that look at different letters of them.
fn independent_cases() -> impl Iterator<Item = Case> {
    seeds(40).map(|seed| {
        let (lgr, mut rng) = (no_mix_lgr(seed), fastrand::Rng::with_seed(seed));
        let random = || Label::from_iter((0..7).map(|_| lgr.letters[rng.usize(..6)]));
        let valid = std::iter::repeat_with(random)
            .take(200)
            .filter(|label| lgr.is_valid(label));
        let mut labels = Vec::from_iter(valid.take(4));
        labels.push(vec!['k']);
        Case {
            seed,
            labels,
            scratch: Scratch::with("random.xml", lgr.xml()),
            lgr,
        }
    })
}

#[test]
fn variants_under_independent_rules() {
    for case in independent_cases() {
        let found = case.ask("variants", &["--limit", "all"], &case.labels);
        case.agree(&found, &case.listing(|_| true), &LISTED);
        let found = case.ask("variants", &["--only", "allocatable"], &case.labels);
        case.agree(
            &found,
            &case.listing(|found| found == "allocatable"),
            &LISTED,
        );

        let engine = lgrc::Ruleset::from_text(&case.lgr.xml())
            .unwrap()
            .engine()
            .unwrap();
        let variants = engine
            .variants(&text(&case.labels[0]).parse().unwrap())
            .unwrap();
        let all = Vec::from_iter(case.lgr.variants(&case.labels[0]).into_keys());
        for last in all
            .iter()
            .step_by(17)
            .flat_map(|variant| [&variant[..], &variant[..variant.len() / 2]])
        {
            let after = text(last);
            let rest = variants
                .iter_after(&after)
                .map(|(variant, _)| variant.to_string());
            assert!(
                rest.eq(all
                    .iter()
                    .filter(|variant| variant[..] > *last)
                    .map(|variant| text(variant)))
            );
        }
    }
}

#[test]
fn counts() {
    for case in Case::all(120, 130).chain(independent_cases()) {
        let row = |label: &Label| {
            let mut counts = BTreeMap::<&str, usize>::new();
            case.lgr
                .variants(label)
                .into_values()
                .for_each(|disposition| *counts.entry(disposition).or_default() += 1);
            let counts: BTreeMap<_, _> = counts
                .into_iter()
                .map(|(name, count)| (name, count.to_string()))
                .collect();
            json!({"label": text(label), "counts": counts})
        };
        let expected: Vec<Value> = case.labels.iter().map(row).collect();
        case.agree(
            &case.ask("variants", &["--count"], &case.labels),
            &expected,
            &["label", "counts"],
        );
    }
}

#[test]
fn candidates() {
    for case in Case::all(120, 45) {
        let candidates: Vec<String> = case.labels.iter().map(|label| text(label)).collect();
        let options: Vec<&str> = candidates
            .iter()
            .flat_map(|candidate| ["--candidate", candidate])
            .collect();
        let rows = case.labels.iter().flat_map(|label| {
            let variants = case.lgr.variants(label);
            let row = move |other: &Label| json!({"label": text(label), "variant": text(other), "disposition": variants.get(other)});
            case.labels.iter().map(row)
        });
        case.agree(
            &case.ask("variants", &options, &case.labels),
            &rows.collect::<Vec<_>>(),
            &LISTED[..3],
        );
    }
}

#[test]
fn strict_refuses_just_the_labels_with_a_duplicate() {
    let mut refusals = 0;
    for case in Case::all(120, 90).chain(independent_cases()) {
        let has_duplicate = |label: &&Label| {
            case.lgr
                .derivations(label)
                .into_values()
                .any(|derivations| {
                    derivations.len() > 1
                        && derivations
                            .iter()
                            .flat_map(|found| &found.steps)
                            .any(|(mapping, _)| mapping.is_some())
                })
        };
        let (faulty, sound): (Vec<&Label>, Vec<&Label>) =
            case.labels.iter().partition(has_duplicate);
        if !sound.is_empty() {
            case.ask(
                "variants",
                &["--strict", "--count"],
                &sound.into_iter().cloned().collect::<Vec<_>>(),
            );
        }
        for label in faulty.first().into_iter().chain(faulty.last()) {
            case.scratch
                .run(&["variants", "random.xml", "--strict", &text(label)])
                .exits(1);
            refusals += 1;
        }
    }
    assert!(refusals > 0);
}
