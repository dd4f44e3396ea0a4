//! `lgrc diff`

mod against_brute_force;
mod names;

use serde_json::{Value, json};

use crate::support::{Scratch, files_in, shared};

/// The rows before the last, and the last.
fn diff(old: &str, new: &str, options: &[&str]) -> (Vec<Value>, Value) {
    let scratch = Scratch::with("old", old);
    scratch.write("new", new);
    scratch.write("labels.txt", "kk\npp\nkp\nzz\n");
    let run = scratch.run(&[&["diff", "old", "new", "--format", "json"], options].concat());
    let mut rows = run.json();
    let summary = rows.pop().unwrap_or_else(|| panic!("{run:?}"));
    run.exits((summary["verdict"] == "different").into());
    (rows, summary)
}

fn lines(rows: &[Value]) -> Vec<String> {
    rows.iter()
        .map(|row| {
            format!(
                "{} {}",
                row["change"].as_str().unwrap(),
                row["text"].as_str().unwrap()
            )
        })
        .collect()
}

#[test]
fn renaming_and_commenting_are_no_difference() {
    let source = |class: &str, rule: &str, note: &str| {
        format!("char k {note}\n{rule}: char m\nclass {class} = [\"k\"]\nrule {rule} = {class} _\n")
    };
    let (rows, summary) = diff(
        &source("K", "after-k", ""),
        &source("base", "follows-base", "## a letter"),
        &[],
    );
    assert_eq!(
        lines(&rows),
        ["renamed K to base", "renamed after-k to follows-base"]
    );
    assert_eq!(
        (&summary["verdict"], &summary["still_valid"]["verdict"]),
        (&json!("equivalent"), &json!("proved"))
    );
}

#[test]
fn only_a_restatement_is_equivalent_without_a_search() {
    let verdict = |new: &str| diff("k ~ m\n", new, &["--work-limit", "1"]).1["verdict"].clone();
    assert_eq!(verdict("m x--> k  ## back\nk x--> m\n"), "equivalent");
    assert_eq!(verdict("type x = x\nm x--> k\nk x--> m\n"), "unknown");
}

#[test]
fn rules_written_differently_can_be_equivalent() {
    let old = "char k\n!initial: char m\n";
    let (rows, summary) = diff(
        old,
        "char k, m\nrule leading = start \"m\"\nif match leading => invalid\n",
        &[],
    );
    assert!(
        lines(&rows).contains(&"added if match leading => invalid".to_owned()),
        "{rows:?}"
    );
    assert_eq!(summary["verdict"], "equivalent");
}

#[test]
fn what_changes_labels_comes_first_and_tags_last() {
    let old = "char a @tag(one)\nchar k, m\nrule r = start _\nr: char z\n";
    let new = "char a @tag(two)\nchar k, m, p\nk x--> m\nrule s = start _\ns: char z\nif any-variant = x => held\n";
    let (rows, _) = diff(old, new, &[]);
    let items = rows
        .iter()
        .map(|row| format!("{} {}", row["change"], row["item"]).replace('"', ""));
    let expected =
        "added member, added mapping, added action, renamed rule, removed member, added member";
    assert_eq!(Vec::from_iter(items).join(", "), expected);
}

#[test]
fn a_changed_type_shows_in_a_variant() {
    let (rows, summary) = diff("k ~ m\n", "k ~ m\nk a--> m\n", &[]);
    assert_eq!(lines(&rows), ["removed k x--> m", "added k a--> m"]);
    assert_eq!(summary["witness"], json!({"label": "k", "variant": "m"}));
    assert_eq!(summary["still_valid"]["verdict"], "proved");
}

#[test]
fn a_difference_that_needs_a_long_label_is_found() {
    let source =
        |length: u32| format!("char k\nrule long = .{{{length}}}\nif match long => invalid\n");
    let (_, summary) = diff(&source(64), &source(63), &[]);
    assert_eq!(summary["witness"]["label"], "k".repeat(63));
    assert_eq!(summary["still_valid"]["verdict"], "refuted");
}

#[test]
fn affected_labels_are_those_whose_disposition_or_variants_change() {
    // `kk` has as many variants as before, but others.
    let (rows, _) = diff(
        "char k, m, p, r, z\nk ~ m\n",
        "char k, m, p, r\nk ~ r\n",
        &["--labels", "labels.txt"],
    );
    let affected: Vec<_> = rows
        .iter()
        .filter_map(|row| row["label"].as_str())
        .collect();
    assert_eq!(affected, ["kk", "kp", "zz"]);
    let last = rows.last().unwrap();
    assert_eq!([&last["old"], &last["new"]], ["valid", "invalid"]);
}

#[test]
#[ignore = "needs the corpus"]
fn every_script_of_the_fourth_and_fifth_root_zone_lgr_is_decided() {
    let scripts: Vec<String> = files_in(shared("corpus/rz-lgr-4"), "xml")
        .into_iter()
        .filter(|path| !path.ends_with("common.xml"))
        .collect();
    assert_eq!(scripts.len(), 18);
    for old in scripts {
        let [before, after] = [&old, &old.replace("rz-lgr-4", "rz-lgr-5")]
            .map(|path| std::fs::read_to_string(path).unwrap());
        let (_, summary) = diff(&before, &after, &[]);
        assert!(
            summary["verdict"] != "unknown" && summary["still_valid"]["verdict"] != "unknown",
            "{old}: {summary}"
        );
        assert_eq!(
            diff(&after, &after, &[]).1["verdict"],
            "equivalent",
            "{old}"
        );
    }
}

/// The rules remember one letter each, so no search could follow them all.
#[test]
fn actions_in_another_order_are_equivalent_if_they_decide_alike() {
    let letters = Vec::from_iter(('\u{4E00}'..).take(24).map(String::from));
    let mut actions = Vec::from_iter((0..).zip(&letters).map(|(number, letter)| {
        format!("rule r{number} = \"{letter}\" .* \"{letter}\"\nif match r{number} => blocked\n")
    }));
    let members = format!("char {}\n{}\n", letters.join(", "), letters.join(" ~ "));
    let old = members.clone() + &actions.concat();
    actions.reverse();
    let new = members + &actions.concat();
    assert_eq!(diff(&old, &new, &[]).1["verdict"], "equivalent");
    let other = new.replacen("=> blocked", "=> held", 1);
    assert_eq!(diff(&old, &other, &[]).1["verdict"], "different");
}
