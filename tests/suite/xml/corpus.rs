//! The published rulesets.

use std::fs;
use std::process::Command;

use super::harness::*;
use crate::support::{Scratch, files_in, shared};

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

/// The requirements that a published file breaks, in the order of their places.
fn faults_of(path: &str) -> &'static [&'static str] {
    match path.rsplit('/').next() {
        Some("thai-script-ref-table.xml") => &["misplaced-count", "misplaced-anchor"],
        Some("msr-4.xml") => &["missing-unicode-version"],
        _ => &[],
    }
}

#[test]
#[ignore = "needs the corpus"]
fn two_files_alone_break_the_rfc() {
    for path in published() {
        let findings = check(fs::read(&path).unwrap()).json();
        let codes: Vec<_> = findings
            .iter()
            .map(|finding| finding["code"].clone())
            .collect();
        assert_eq!(codes, faults_of(&path), "{path}");
    }
}

#[test]
#[ignore = "needs the corpus and xmllint"]
fn the_canonical_form_is_valid_and_stable() {
    for path in published() {
        let scratch = Scratch::new();
        for (input, output) in [(path.as_str(), "once.xml"), ("once.xml", "twice.xml")] {
            let mut arguments = vec!["build", input, "-o", output, "--profile", "rfc7940"];
            arguments.extend(faults_of(&path).iter().flat_map(|code| ["--allow", code]));
            scratch.run(&arguments).exits(0);
        }
        assert!(
            scratch.read("once.xml") == scratch.read("twice.xml"),
            "{path}"
        );
        let mut xmllint = Command::new("xmllint");
        xmllint.args(["--noout", "--relaxng", &shared("spec/lgr.rng")]);
        let output = xmllint.arg(scratch.path("once.xml")).output().unwrap();
        assert!(output.status.success(), "{path}: {output:?}");
    }
}
