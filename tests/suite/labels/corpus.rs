//! The published rulesets against their expected values.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::{Map, Value, json};

use super::{assert_has, field};
use crate::support::{Scratch, files_in, json_lines, shared};

fn rows_of(path: &str) -> Vec<Value> {
    json_lines(&fs::read_to_string(path).unwrap())
}

fn by_lgr(path: &str) -> BTreeMap<String, Vec<Value>> {
    let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for row in rows_of(&shared(path)) {
        groups.entry(text(&row["lgr"])).or_default().push(row);
    }
    groups
}

fn text(value: &Value) -> String {
    value.as_str().unwrap().to_owned()
}

fn ask(command: &[&str], labels: &[String]) -> Vec<Value> {
    let scratch = Scratch::with("list", labels.join("\n"));
    let run = scratch.run(&[command, &["--labels", "list", "--format", "json"]].concat());
    run.exits(0).json()
}

/// For each label that has variants, their dispositions.
fn variants(lgr: &str, labels: &[String]) -> BTreeMap<String, Map<String, Value>> {
    let mut found: BTreeMap<_, Map<_, _>> = BTreeMap::new();
    for row in ask(&["variants", lgr, "--limit", "all"], labels) {
        let own = found.entry(text(&row["label"])).or_default();
        own.insert(text(&row["variant"]), row["disposition"].clone());
    }
    found
}

fn gives_the_expected_values(lgr: &str, expected: &[Value]) {
    let rows = ask(&["eval", lgr], &field(expected, "label"));
    assert_eq!(rows.len(), expected.len());
    for (row, expected) in rows.iter().zip(expected) {
        for key in ["label", "disposition", "index"] {
            assert_eq!(row[key], expected[key], "{lgr}: {row}");
        }
    }
    let listed: Vec<_> = expected
        .iter()
        .filter(|row| row["variants"].is_object())
        .cloned()
        .collect();
    let found = variants(lgr, &field(&listed, "label"));
    for row in listed {
        let own = found.get(&text(&row["label"])).cloned().unwrap_or_default();
        assert_eq!(
            Value::Object(own),
            row["variants"],
            "{lgr}: {}",
            row["label"]
        );
    }
}

/// Each Root Zone LGR with its expected rows.
fn root_zone() -> impl Iterator<Item = (String, Vec<Value>)> {
    files_in(shared("corpus/expected/rz-lgr-5"), "jsonl")
        .into_iter()
        .map(|path| {
            let script = Path::new(&path).file_stem().unwrap().display();
            (
                shared(&format!("corpus/rz-lgr-5/{script}.xml")),
                rows_of(&path),
            )
        })
}

#[test]
#[ignore = "needs the corpus"]
fn root_zone_values_from_xml() {
    root_zone().for_each(|(lgr, expected)| gives_the_expected_values(&lgr, &expected));
}

#[test]
#[ignore = "needs the corpus"]
fn root_zone_values_from_shorthand() {
    let scratch = Scratch::new();
    for (lgr, expected) in root_zone() {
        let name = Path::new(&lgr).with_extension("lgrs");
        let shorthand = scratch.path(name.file_name().unwrap().to_str().unwrap());
        let shorthand = shorthand.to_str().unwrap();
        scratch.run(&["import", &lgr, "-o", shorthand]).exits(0);
        gives_the_expected_values(shorthand, &expected);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn icann_test_labels() {
    for (name, expected) in by_lgr("corpus/expected/icann-test-labels.jsonl") {
        let lgr = shared(&format!("corpus/second-level-2024/{name}"));
        let rows = ask(&["eval", &lgr], &field(&expected, "label"));
        assert_eq!(rows.len(), expected.len());
        // Through the library, since a run for each variant would take minutes.
        let engine = lgrc::Ruleset::from_path(&lgr).unwrap().engine().unwrap();
        for (row, expected) in rows.iter().zip(&expected) {
            assert_eq!(
                row["disposition"] != "invalid",
                expected["valid"],
                "{name}: {row}"
            );
            for (variant, disposition) in expected["variants"].as_object().into_iter().flatten() {
                let label = text(&row["input"]).parse().unwrap();
                let found = engine.candidate(&label, &variant.parse().unwrap()).unwrap();
                assert_eq!(
                    found.map(|own| own.to_string()),
                    Some(text(disposition)),
                    "{name}: {variant}"
                );
            }
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn variant_counts() {
    for (script, expected) in by_lgr("corpus/expected/variant-counts.jsonl") {
        let lgr = shared(&format!("corpus/rz-lgr-5/{script}.xml"));
        let labels = field(&expected, "label");
        let rows = ask(&["variants", &lgr, "--count"], &labels);
        assert_eq!(
            field(&rows, "counts"),
            field(&expected, "counts"),
            "{script}"
        );

        let listed = ask(
            &["variants", &lgr, "--only", "allocatable", "--limit", "all"],
            &labels,
        );
        for row in expected {
            let own = listed
                .iter()
                .filter(|own| own["label"] == row["label"])
                .count();
            assert_eq!(
                own.to_string(),
                row["counts"]["allocatable"].as_str().unwrap_or("0")
            );
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_root_zone_is_kept_from_look_alikes() {
    let lgr = |script| shared(&format!("corpus/rz-lgr-5/{script}.xml"));
    let (common, zone) = (lgr("common"), shared("corpus/labels/iana-tlds.txt"));
    let scratch = Scratch::new();

    let run = scratch
        .run(&["collide", &common, "--labels", &zone, "--format", "json"])
        .exits(1);
    assert!(
        run.json()
            .iter()
            .any(|group| group["labels"] == json!(["中国", "中國"]))
    );
    assert_eq!(run.stderr, "");

    let apply = |script, label| {
        scratch.run(&[
            "apply",
            &lgr(script),
            label,
            "--common",
            &common,
            "--against",
            &zone,
        ])
    };
    assert_has(
        &apply("cyrillic", "\u{430}\u{440}\u{440}").exits(1).stdout,
        "the existing app",
    );
    assert_has(&apply("latin", "straße").exits(0).stdout, "is free");
}
