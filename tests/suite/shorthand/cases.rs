//! The files of tests/cases/language, each beside the XML that it means.

use std::fs;

use super::{canonical, formatted, round_trip};
use crate::support::{Scratch, files_in, project};

fn cases() -> Vec<String> {
    files_in(project("tests/cases/language"), "lgrs")
}

/// A folder in which a changed copy of a case finds its module.
fn scratch() -> Scratch {
    let module = fs::read(project("tests/cases/language/modules/hyphen.lgrs")).unwrap();
    Scratch::with("modules/hyphen.lgrs", module)
}

#[test]
fn each_case_builds_to_the_meaning_of_its_xml() {
    let scratch = Scratch::new();
    for case in cases() {
        let built = scratch.run(&["build", &case, "-o", "-"]).exits(0).stdout;
        assert_eq!(
            built,
            canonical(&scratch, &case.replace(".lgrs", ".xml")),
            "{case}"
        );
    }
}

#[test]
fn formatting_a_case_keeps_its_meaning_and_then_changes_nothing() {
    let scratch = scratch();
    for case in cases() {
        let once = formatted(&fs::read_to_string(&case).unwrap());
        assert_eq!(formatted(&once), once);
        scratch.write("in.lgrs", once);
        assert_eq!(
            canonical(&scratch, "in.lgrs"),
            canonical(&scratch, &case),
            "{case}"
        );
    }
}

#[test]
fn the_xml_of_each_case_goes_to_shorthand_and_back() {
    for case in cases() {
        round_trip(&Scratch::new(), &case.replace(".lgrs", ".xml"));
    }
}

/// Every way of making the test on `line` false; none if it is no test.
fn falsified(line: &str) -> Vec<String> {
    let has_types = line.contains(['>', '→'])
        && !line.contains("where")
        && line.rfind(':') > line.find(['>', '→']);
    if !line.starts_with("test ")
        && (!has_types || line.contains("if ") || line.starts_with(['#', ' ', 'e']))
    {
        return Vec::new();
    }
    let mut changed = Vec::new();
    changed.extend(
        line.split_once("=>")
            .map(|(head, _)| format!("{head}=> something-else")),
    );
    changed.extend(
        line.split_once(" allocates ")
            .map(|(head, _)| format!("{head} allocates zzz")),
    );
    changed.extend(line.split_once(": ").map(|(head, tail)| {
        format!(
            "{head}: other {}",
            tail.split_once(' ').map_or("", |(_, rest)| rest)
        )
    }));
    changed.extend(line.contains(" ~ ").then(|| line.replace(" ~ ", " !~ ")));
    changed.extend(line.contains(" !~ ").then(|| line.replace(" !~ ", " ~ ")));
    assert!(!changed.is_empty(), "{line}");
    changed
}

#[test]
fn each_test_of_a_case_fails_when_falsified() {
    let scratch = scratch();
    for case in cases() {
        scratch.run(&["test", &case]).exits(0);
        let source = fs::read_to_string(&case).unwrap();
        let changes: Vec<String> = source.lines().flat_map(falsified).collect();
        assert!(!changes.is_empty(), "{case}");
        for change in changes {
            scratch.write("in.lgrs", format!("{source}\n{change}\n"));
            let run = scratch.run(&["test", "in.lgrs"]).exits(1);
            assert!(
                (run.stdout + &run.stderr).contains("test-failed"),
                "{case}: {change}"
            );
        }
    }
}
