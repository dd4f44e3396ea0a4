//! The published rulesets.

use std::fs;
use std::process::Command;

use super::harness::*;
use crate::support::{Scratch, files_in, shared};

const THAI: &str = "thai-script-ref-table.xml";

fn published() -> impl Iterator<Item = String> {
    let folders = [
        "rz-lgr-5",
        "rz-lgr-4",
        "msr",
        "second-level-2024",
        "registry",
    ];
    folders
        .into_iter()
        .flat_map(|folder| files_in(shared(&format!("corpus/{folder}")), "xml"))
}

#[test]
#[ignore = "needs the corpus"]
fn one_table_alone_breaks_the_rfc() {
    let run = check(fs::read(shared(&format!("corpus/registry/{THAI}"))).unwrap());
    let findings = run.exits(1).json();
    let mut errors: Vec<_> = findings
        .iter()
        .filter(|own| own["severity"] == "error")
        .map(|own| own["code"].as_str())
        .collect();
    errors.sort();
    assert_eq!(errors, [Some("misplaced-anchor"), Some("misplaced-count")]);
    for path in published().filter(|path| !path.ends_with(THAI)) {
        let run = check(fs::read(&path).unwrap());
        assert_eq!(run.status, 0, "{path}\n{}", run.stdout);
    }
}

#[test]
#[ignore = "needs the corpus and xmllint"]
fn the_canonical_form_is_valid_and_stable() {
    for path in published().filter(|path| !path.ends_with(THAI)) {
        let xml = built(fs::read(&path).unwrap());
        assert!(built(&xml) == xml, "{path}");
        let scratch = Scratch::with("out.xml", xml);
        let mut xmllint = Command::new("xmllint");
        xmllint.args(["--noout", "--relaxng", &shared("spec/lgr.rng")]);
        let output = xmllint.arg(scratch.path("out.xml")).output().unwrap();
        assert!(output.status.success(), "{path}: {output:?}");
    }
}
