//! The shorthand: reading it, writing it from XML, and formatting it.

mod authoring;
mod cases;
mod corpus;
mod errors;
mod formatter;
mod import;
mod limits;
mod meaning;
mod modules;
mod published;
mod random;

use crate::support::Scratch;

/// The canonical XML of `file`, with no lint in the way.
#[track_caller]
fn canonical(scratch: &Scratch, file: &str) -> String {
    let arguments = ["build", file, "-o", "-", "--profile", "rfc7940"];
    let allowed = [
        "--allow",
        "misplaced-count",
        "--allow",
        "misplaced-anchor",
        "--allow",
        "exclusive-contexts",
        "--allow",
        "missing-unicode-version",
    ];
    scratch
        .run(&[&arguments[..], &allowed].concat())
        .exits(0)
        .stdout
}

#[track_caller]
fn xml_of(source: &str) -> String {
    canonical(&Scratch::with("in.lgrs", source), "in.lgrs")
}

#[track_caller]
fn formatted(source: &str) -> String {
    let scratch = Scratch::with("in.lgrs", source);
    scratch.run(&["fmt", "in.lgrs"]).exits(0);
    scratch.read("in.lgrs")
}

/// The code and line of each error in `in.lgrs`.
fn errors_in(scratch: &Scratch) -> Vec<String> {
    let run = scratch.run(&[
        "check",
        "in.lgrs",
        "--format",
        "json",
        "--profile",
        "rfc7940",
    ]);
    let errors = run
        .json()
        .into_iter()
        .filter(|found| found["severity"] == "error");
    errors
        .map(|found| format!("{} {}", found["code"].as_str().unwrap(), found["line"]))
        .collect()
}

/// Imports `file`, and returns shorthand that is known to be formatted and to build to its bytes.
#[track_caller]
fn round_trip(scratch: &Scratch, file: &str) -> String {
    let shorthand = scratch.run(&["import", file]).exits(0).stdout;
    scratch.write("imported.lgrs", &shorthand);
    let built = scratch.run(&["build", "imported.lgrs", "-o", "imported.xml"]);
    assert_eq!(built.status, 0, "{file}\n{}", built.stderr);
    assert_same(
        &canonical(scratch, file),
        &scratch.read("imported.xml"),
        file,
    );
    assert_same(&shorthand, &formatted(&shorthand), file);
    shorthand
}

/// Shows the first line that differs, since the texts may be megabytes long.
#[track_caller]
fn assert_same(expected: &str, actual: &str, what: &str) {
    let difference = expected
        .lines()
        .zip(actual.lines())
        .enumerate()
        .find(|(_, (left, right))| left != right);
    assert_eq!(difference, None, "{what}");
    assert_eq!(expected.len(), actual.len(), "{what}");
}
