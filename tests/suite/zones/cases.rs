//! Each row of `tests/cases/zones/expected.jsonl` is an application, with its exit status.

use std::collections::BTreeSet;
use std::fs;

use lgrc::{Ruleset, Zone};
use serde_json::Value;

use super::label;
use crate::support::{Scratch, files_in, json_lines, project, shared};

const CORPUS: &str = "../../corpus/";

fn rows(needs_corpus: bool) -> Vec<Value> {
    let text = fs::read_to_string(project("tests/cases/zones/expected.jsonl")).unwrap();
    let mut rows = json_lines(&text);
    rows.retain(|row| row["lgr"].as_str().unwrap().starts_with(CORPUS) == needs_corpus);
    assert!(!rows.is_empty());
    rows
}

fn strings(list: &Value) -> Vec<&str> {
    let items = list.as_array().into_iter().flatten();
    items.map(|item| item.as_str().unwrap()).collect()
}

fn gives_its_status(row: &Value) {
    let path = |name: &str| match name.strip_prefix(CORPUS) {
        Some(name) => shared(&format!("corpus/{name}")),
        None => project("tests/cases/zones")
            .join(name)
            .display()
            .to_string(),
    };
    let (lgr, label) = (
        path(row["lgr"].as_str().unwrap()),
        row["label"].as_str().unwrap(),
    );
    let against = row["against"].as_str().map_or("registered".into(), path);
    let scratch = Scratch::with("registered", strings(&row["registered"]).join("\n"));
    scratch.write("new", label);
    for command in [
        &["apply", &lgr, label, "--common", &lgr][..],
        &["apply", &lgr, label],
        &["collide", &lgr, "--labels", "new"],
    ] {
        let options = strings(&row["options"]);
        let run = scratch.run(&[command, &["--against", &against], &options].concat());
        assert_eq!(run.status, row["status"], "{command:?}\n{row}\n{run:?}");
    }
}

#[test]
fn each_application_gets_its_status() {
    rows(false).iter().for_each(gives_its_status);
}

#[test]
#[ignore = "needs the published rulesets"]
fn each_application_under_a_published_ruleset_gets_its_status() {
    rows(true).iter().for_each(gives_its_status);
}

#[test]
#[ignore = "needs the published rulesets"]
fn published_rulesets_give_keys_that_tell_words_apart() {
    let words = fs::read_to_string(shared("corpus/labels/latin.txt")).unwrap();
    for (paths, expected) in [
        (vec![shared("corpus/rz-lgr-5/common.xml")], 55_255),
        (files_in(shared("corpus/second-level-2024"), "xml"), 53_247),
    ] {
        let engine = |path| Ruleset::from_path(path).unwrap().engine().unwrap();
        let first = Zone::new("", &engine(&paths[0]));
        let zone = (paths[1..].iter()).fold(first, |zone, path| zone.with("", &engine(path)));
        let keys: BTreeSet<_> = words.lines().map(|word| zone.key(&label(word))).collect();
        assert_eq!(keys.len(), expected);
    }
}
