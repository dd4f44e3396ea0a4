//! The checker, through `lgrc check`.

mod actions;
mod cases;
mod corpus;
mod fixes;
mod large;
mod levels;
mod pages;
mod root_zone;
mod slips;
mod variants;

use std::fs;

use serde_json::Value;

use crate::support::{Scratch, project};

const UNICODE: &str = "meta {\n  unicode-version 16.0.0\n}\n";

/// The findings for the file `name`, with the exit status checked against them.
#[track_caller]
fn findings_in(scratch: &Scratch, name: &str, flags: &[&str]) -> Vec<Value> {
    let run = scratch.run(&[&["check", name, "--format", "json"], flags].concat());
    let findings = run.json();
    let has_errors = findings
        .iter()
        .any(|finding| finding["severity"] == "error");
    run.exits(i32::from(has_errors));
    findings
}

/// Each finding as `error asymmetric`.
fn kinds(findings: &[Value]) -> Vec<String> {
    let kind =
        |finding: &Value| format!("{} {}", finding["severity"], finding["code"]).replace('"', "");
    findings.iter().map(kind).collect()
}

#[track_caller]
fn check_with(source: &str, flags: &[&str]) -> Vec<String> {
    kinds(&findings_in(
        &Scratch::with("a.lgrs", source),
        "a.lgrs",
        flags,
    ))
}

#[track_caller]
fn check(source: &str) -> Vec<String> {
    check_with(source, &[])
}

#[track_caller]
fn assert_clean(source: &str) {
    assert_eq!(check(source), [""; 0], "in\n{source}");
}

/// How many findings have that code.
#[track_caller]
fn count(source: &str, code: &str) -> usize {
    check(source)
        .iter()
        .filter(|kind| kind.ends_with(&format!(" {code}")))
        .count()
}

/// Holds a generated page of the book to its sources, or with `LGRC_UPDATE_BOOK` set, writes it.
pub fn assert_book_page_is_current(name: &str, expected: &str) {
    let path = project("book/src").join(name);
    if std::env::var_os("LGRC_UPDATE_BOOK").is_some() {
        fs::write(&path, expected).unwrap();
    }
    let is_current = fs::read_to_string(&path).unwrap() == expected;
    assert!(
        is_current,
        "{name} is out of date: run this test with LGRC_UPDATE_BOOK=1"
    );
}
