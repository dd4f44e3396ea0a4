//! The three formats, on small rulesets.

use lgrc::{Disposition, Label, Ruleset};
use serde_json::{Value, json};

use crate::support::{Scratch, files_in, project};

fn rows(source: &str) -> Vec<Value> {
    let run = Scratch::with("a.lgrs", source).run(&["samples", "a.lgrs", "--format", "json"]);
    run.exits(0).json()
}

#[test]
fn the_test_lines_of_every_example_pass_in_its_source() {
    for path in files_in(project("examples"), "lgrs") {
        let lines = Scratch::new().run(&["samples", &path]).exits(0).stdout;
        assert!(lines.lines().count() > 1, "{path}");
        let source = std::fs::read_to_string(&path).unwrap() + &lines;
        Scratch::with("a.lgrs", source)
            .run(&["test", "a.lgrs"])
            .exits(0);
    }
}

#[test]
fn a_member_that_is_also_a_placeholder_is_written_by_number() {
    let source = "let b = a\nchar a, U+0062\nb ~ U+0062\n";
    let lines = Scratch::with("a.lgrs", source)
        .run(&["samples", "a.lgrs"])
        .exits(0)
        .stdout;
    assert!(lines.contains("U+0062"), "{lines}");
    Scratch::with("a.lgrs", format!("{source}{lines}"))
        .run(&["test", "a.lgrs"])
        .exits(0);
}

#[test]
fn a_context_is_covered_both_ways() {
    let rows = rows("char k, m\nfinal: k a--> m\n");
    let disposition = |holds: bool| {
        let part = json!({"item": "context", "text": "final: k a--> m", "holds": holds});
        let covers = |row: &&Value| row["covers"].as_array().unwrap().contains(&part);
        let row = rows.iter().find(covers).unwrap();
        assert!(row["variant"].is_string(), "{row}");
        row["disposition"].as_str().unwrap()
    };
    assert_eq!([true, false].map(disposition), ["allocatable", "invalid"]);
}

#[test]
fn many_members_share_few_labels_that_idna_allows() {
    let rows = rows("char U+0628..U+063A, U+0660..U+0669, U+4E00..U+51E7\n");
    assert!(rows.len() < 100, "{}", rows.len());
    let mut seen = std::collections::BTreeSet::new();
    for row in rows.iter().filter(|row| row["disposition"] == "valid") {
        let label = row["label"].as_str().unwrap();
        label.parse::<Label>().unwrap().to_a_label().unwrap();
        seen.extend(label.chars());
    }
    assert_eq!(seen.len(), 19 + 10 + 1000);
}

#[test]
fn what_no_label_depends_on_and_what_is_undecided_are_named() {
    let source = "char k, m\nrule long = .{40}\nif match long => blocked\nelse => valid\n";
    let scratch = Scratch::with("a.lgrs", source);
    let run = scratch.run(&["samples", "a.lgrs"]).exits(0);
    assert!(
        run.stdout
            .contains(&format!("test {} => blocked", "k".repeat(40))),
        "{run:?}"
    );
    assert!(
        run.stderr
            .contains("no label depends on any one of `else => valid`"),
        "{run:?}"
    );
    let run = scratch
        .run(&["samples", "a.lgrs", "--work-limit", "100"])
        .exits(0);
    let note = run
        .stderr
        .lines()
        .find(|line| line.contains("cut short"))
        .unwrap();
    assert!(note.contains("`if match long => blocked`"), "{note}");
}

#[test]
fn the_request_has_the_fields_of_the_api_and_says_what_the_ruleset_does() {
    let path = project("examples/arabic.lgrs");
    let engine = Ruleset::from_path(&path).unwrap().engine().unwrap();
    let run = Scratch::new().run(&["samples", path.to_str().unwrap(), "--format", "rst"]);
    let request = run.exits(0).json().remove(0);
    let fields = |object: &Value| {
        let mut names = Vec::from_iter(object.as_object().unwrap().keys().cloned());
        names.retain(|name| name != "remark");
        names.sort();
        names.join(" ")
    };
    assert_eq!(
        fields(&request),
        "eppSafeCodePoints isReferenceLGR permittedVariantPolicies tag testLabels version"
    );
    assert_eq!(
        request["permittedVariantPolicies"],
        json!(["mayallocatevar"])
    );

    let list = |value: &Value| {
        Some(value.as_array().unwrap().clone())
            .filter(|list| !list.is_empty())
            .unwrap()
    };
    let label = |text: &Value| text.as_str().unwrap().parse::<Label>().unwrap();
    let is_accepted = |label: &Label| engine.evaluate(label).disposition() != Disposition::Invalid;
    let mut allocatable = [0, 0];
    for primary in list(&request["testLabels"]["allocatableLabels"]) {
        assert_eq!(fields(&primary), "label variantTLDAllocatability variants");
        let original = label(&primary["label"]);
        assert!(
            is_accepted(&original) && original.to_a_label().is_ok(),
            "{primary}"
        );
        for variant in primary["variants"].as_array().unwrap() {
            assert_eq!(fields(variant), "label variantTLDAllocatability");
            let is_allocatable = variant["variantTLDAllocatability"] == json!([request["tag"]]);
            let expected = [Disposition::Blocked, Disposition::Allocatable]
                [usize::from(is_allocatable)]
            .clone();
            assert_eq!(
                engine
                    .candidate(&original, &label(&variant["label"]))
                    .unwrap(),
                Some(expected)
            );
            allocatable[usize::from(is_allocatable)] += 1;
        }
    }
    assert!(!allocatable.contains(&0), "{allocatable:?}");
    for refused in list(&request["testLabels"]["unallocatableLabels"]) {
        assert!(!is_accepted(&label(&refused)), "{refused}");
    }
    let safe = list(&request["eppSafeCodePoints"]);
    assert!(safe.len() >= 3);
    for three in safe.windows(3) {
        let name = Vec::from_iter(three.iter().map(|part| part.as_str().unwrap())).join(" ");
        assert!(is_accepted(&name.parse().unwrap()), "{name}");
    }
}
