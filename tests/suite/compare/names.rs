//! `diff --labels`: what changes for each registered name.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use crate::literal::{Label, Lgr, SMALL_WORK_LIMIT, label, mutate, random_lgr, seeds, text};
use crate::support::{Run, Scratch, shared};

const BEFORE: &str = "char a..z, ä, é, ß, ss\nß ~ ss\nß a--> ss\n";
const AFTER: &str = "char a..z, ä, ß, ss\nß ~ ss\na ~ ä\n";

fn run(old: &str, new: &str, list: &str, options: &[&str]) -> Run {
    let scratch = Scratch::with("old", old);
    scratch.write("new", new);
    scratch.write("list", list);
    scratch.run(&[&["diff", "old", "new", "--labels", "list"], options].concat())
}

/// The rows about names, and the last row.
fn rows(run: &Run) -> (Vec<Value>, Value) {
    let mut rows = run.json();
    let summary = rows.pop().unwrap_or_else(|| panic!("{run:?}"));
    rows.retain(|row| row.get("label").is_some());
    (rows, summary)
}

fn changes(row: &Value) -> BTreeMap<&str, &Value> {
    let changes = row["changes"].as_array().unwrap().iter();
    changes
        .map(|change| (change["kind"].as_str().unwrap(), change))
        .collect()
}

#[test]
fn a_name_has_each_kind_of_change_and_the_totals_count_all() {
    let list = "domain\nMÄßE.de\nhut.de\ncafé.de\nMASSE.de\nxn--zz-.de\n";
    let (names, summary) = rows(&run(BEFORE, AFTER, list, &["--format", "json"]).exits(1));
    assert_eq!(
        names[0],
        json!({"label": "mäße", "name": "MÄßE.de", "variant": "maße", "old": null, "new": "blocked", "changes": [
            {"kind": "newly-collides", "count": 1, "with": ["masse"]},
            {"kind": "loses-allocatable", "count": "1", "variants": [{"variant": "mässe", "old": "allocatable", "new": "blocked"}]},
            {"kind": "variants", "variant": "maße", "old": null, "new": "blocked"},
            {"kind": "index", "old": "mässe", "new": "masse"},
            {"kind": "key", "old": "mässe", "new": "masse"},
        ]})
    );
    let totals = json!({"labels": 5, "affected": 3, "changes": {
        "becomes-invalid": 1, "newly-collides": 2, "loses-allocatable": 1, "variants": 2, "index": 2, "key": 1,
    }});
    assert_eq!(
        (&summary["totals"], &summary["lines"]["skipped"]),
        (&totals, &json!(1))
    );

    let only = run(
        BEFORE,
        AFTER,
        list,
        &["--format", "json", "--only", "becomes-invalid,key"],
    );
    let (names, summary) = rows(&only);
    let kinds = names
        .iter()
        .map(|name| Vec::from_iter(changes(name).into_keys()));
    assert_eq!(Vec::from_iter(kinds), [["key"], ["becomes-invalid"]]);
    assert_eq!(summary["totals"], totals);
}

#[test]
fn allocatable_variants_are_counted_without_listing_them() {
    let (names, _) = rows(&run(BEFORE, AFTER, &"ß".repeat(70), &["--format", "json"]));
    assert_eq!(
        changes(&names[0])["loses-allocatable"]["count"],
        "1180591620717411303423"
    );
}

#[test]
fn a_change_reaches_a_label_through_what_its_variants_hold() {
    let old = "char a, c, d\na ~ b\nrule r = start _\nrule has-b = \"b\"\n";
    for change in [
        "char b\nif match has-b => invalid",
        "r: char b",
        "char b\nif any-variant = x => held",
    ] {
        let (names, _) = rows(&run(
            &format!("{old}char b\n"),
            &format!("{old}{change}\n"),
            "ca\ncd\n",
            &["--format", "json"],
        ));
        assert_eq!(
            Vec::from_iter(names.iter().map(|name| &name["label"])),
            ["ca"],
            "{change}"
        );
    }
}

/// Each rule remembers one letter to the end of the label, so their states multiply.
fn costly_ruleset() -> (String, String) {
    let letters: Vec<String> = ('\u{4E00}'..).take(40).map(String::from).collect();
    let rules = (0..).zip(&letters).map(|(number, letter)| {
        format!("rule r{number} = \"{letter}\"\nif match r{number} => d{number}\n")
    });
    let members = format!("char {}\n{}\n", letters.join(", "), letters.join(" ~ "));
    (members + &String::from_iter(rules), letters.concat())
}

#[test]
fn a_label_that_touches_no_change_is_not_compared() {
    let (ruleset, costly) = costly_ruleset();
    let options = ["--format", "json", "--work-limit", "1"];
    let (names, summary) = rows(
        &run(
            &ruleset,
            &format!("char a\n{ruleset}"),
            &format!("{costly}\na\n"),
            &options,
        )
        .exits(1),
    );
    assert_eq!(
        (names.len(), &summary["witness"]["label"]),
        (1, &json!("a"))
    );
}

#[test]
#[ignore = "spends the whole work limit, which is slow without optimization"]
fn a_costly_label_is_marked_and_the_run_goes_on() {
    let (ruleset, costly) = costly_ruleset();
    let new = format!("char a\n{ruleset}if any-variant = x => held\n");
    let options = [
        "--format",
        "json",
        "--work-limit",
        "1",
        "--only",
        "becomes-valid",
    ];
    let (names, _) = rows(&run(&ruleset, &new, &format!("{costly}\na\n"), &options).exits(2));
    let kinds = names
        .iter()
        .map(|name| Vec::from_iter(changes(name).into_keys()));
    assert_eq!(Vec::from_iter(kinds), [["undecided"], ["becomes-valid"]]);
}

/// For each label, the number of some label of its group.
fn groups(lgr: &Lgr, labels: &[Label]) -> Vec<usize> {
    let facts = Vec::from_iter(
        labels
            .iter()
            .map(|label| (lgr.index(label), lgr.variants(label))),
    );
    let mut groups = Vec::from_iter(0..labels.len());
    for (one, (index, variants)) in facts.iter().enumerate() {
        for (other, label) in labels.iter().enumerate() {
            if variants.contains_key(label) || (index.is_some() && *index == facts[other].0) {
                let (from, to) = (groups[one], groups[other]);
                groups
                    .iter_mut()
                    .filter(|group| **group == from)
                    .for_each(|group| *group = to);
            }
        }
    }
    groups
}

#[test]
fn every_change_agrees_with_brute_force() {
    let mut seen = BTreeSet::new();
    for seed in seeds(80) {
        let old = random_lgr(seed);
        let lgrs = [&old, &mutate(&old, seed)];
        let labels = old.labels(60);
        let list = String::from_iter(labels.iter().map(|label| text(label) + "\n"));
        let [old_xml, new_xml] = lgrs.map(Lgr::xml);
        let options = [
            "--format",
            "json",
            "--no-header",
            "--work-limit",
            SMALL_WORK_LIMIT,
        ];
        let (names, _) = rows(&run(&old_xml, &new_xml, &list, &options));
        let names =
            BTreeMap::from_iter(names.iter().map(|row| (label(&row["label"]), changes(row))));
        let groups = lgrs.map(|lgr| groups(lgr, &labels));
        for (number, label) in labels.iter().enumerate() {
            let variants = lgrs.map(|lgr| lgr.variants(label));
            let grants = |side: usize, variant: &Label| {
                matches!(
                    variants[side].get(variant),
                    Some(&("allocatable" | "activated"))
                )
            };
            let only_granted = |side: usize| {
                variants[side]
                    .keys()
                    .filter(|variant| grants(side, variant) && !grants(1 - side, variant))
                    .count()
            };
            let joins = |side: usize, other: usize| groups[side][other] == groups[side][number];
            let only_joined = |side: usize| {
                (0..labels.len())
                    .filter(|&other| joins(side, other) && !joins(1 - side, other))
                    .count()
            };
            let validity = lgrs.map(|lgr| lgr.is_valid(label));
            let [old, new] = lgrs;
            let stays_valid = validity == [true, true];
            let expected = [
                ("becomes-invalid", usize::from(validity == [true, false])),
                ("becomes-valid", usize::from(validity == [false, true])),
                (
                    "disposition",
                    usize::from(stays_valid && old.disposition(label) != new.disposition(label)),
                ),
                (
                    "variants",
                    usize::from(stays_valid && variants[0] != variants[1]),
                ),
                ("index", usize::from(old.index(label) != new.index(label))),
                ("loses-allocatable", only_granted(0)),
                ("gains-allocatable", only_granted(1)),
                ("no-longer-collides", only_joined(0)),
                ("newly-collides", only_joined(1)),
            ];
            for (kind, expected) in expected {
                let change = names.get(label).and_then(|changes| changes.get(kind));
                let count = |count: &Value| count.to_string().trim_matches('"').parse().unwrap();
                let found = change.map_or(0, |change| change.get("count").map_or(1, count));
                assert_eq!(
                    found, expected,
                    "seed {seed}: {kind} of {label:?}\n{old_xml}\n{new_xml}"
                );
                seen.extend((found > 0).then_some(kind));
            }
        }
    }
    assert_eq!(seen.len(), 9, "{seen:?}");
}

#[test]
#[ignore = "needs the corpus"]
fn chinese_words_lose_allocatable_variants_from_the_old_table_to_the_reference_lgr() {
    let scratch = Scratch::new();
    scratch
        .run(&[
            "import",
            &shared("corpus/registry/rfc3743_tw.txt"),
            "-o",
            "tw.xml",
        ])
        .exits(0);
    let (new, words) = (
        shared("corpus/second-level-2024/zh.xml"),
        shared("corpus/labels/chinese.txt"),
    );
    let run = scratch.run(&[
        "diff",
        "tw.xml",
        &new,
        "--labels",
        &words,
        "--format",
        "json",
        "--work-limit",
        "1",
    ]);
    assert_eq!(rows(&run).1["totals"]["changes"]["loses-allocatable"], 241);
}
