//! The published Common LGRs, made again from their elements.

use std::fs;
use std::process::Command;

use crate::support::contents::Contents;
use crate::support::{Run, Scratch, files_in, json_lines, shared};

/// Returns the warnings.
fn merge_into(scratch: &Scratch, edition: &str) -> String {
    let mut elements = files_in(shared(&format!("corpus/{edition}")), "xml");
    elements.retain(|path| !path.ends_with("common.xml"));
    let mut command = scratch.command(&["merge", "-o", "common.xml"]);
    Run::from(command.args(elements).output().unwrap())
        .exits(0)
        .stderr
}

#[test]
#[ignore = "needs the corpus and xmllint"]
fn the_root_zone_elements_give_the_published_common_lgr() {
    let scratch = Scratch::new();
    let warnings = merge_into(&scratch, "rz-lgr-5");
    let published = shared("corpus/rz-lgr-5/common.xml");
    let ours = Contents::of(&scratch.read("common.xml"));
    assert_eq!(ours.mappings.len(), 13_312);
    assert!(ours == Contents::of(&fs::read_to_string(&published).unwrap()));
    assert_eq!(warnings.matches("warning[").count(), 1, "{warnings}");
    assert!(warnings.contains("[merge-gap]") && warnings.contains("U+105A"));

    let mut schema = Command::new("xmllint");
    schema.args(["--noout", "--relaxng", &shared("spec/lgr.rng")]);
    Run::from(schema.arg(scratch.path("common.xml")).output().unwrap()).exits(0);

    let comparison = scratch.run(&["diff", "common.xml", &published, "--format", "json"]);
    assert_eq!(
        comparison.exits(0).json().pop().unwrap()["verdict"],
        "equivalent"
    );

    let files = files_in(shared("corpus/expected/rz-lgr-5"), "jsonl");
    let rows = files
        .iter()
        .flat_map(|path| json_lines(&fs::read_to_string(path).unwrap()));
    let labels: Vec<_> = rows
        .map(|row| row["label"].as_str().unwrap().to_owned())
        .collect();
    scratch.write("labels.txt", labels.join("\n"));
    let verdicts = |lgr| {
        let run = scratch.run(&["eval", lgr, "--labels", "labels.txt", "--format", "tsv"]);
        run.exits(0).stdout
    };
    let ours = verdicts("common.xml");
    assert!(ours.lines().count() >= labels.len());
    assert!(ours == verdicts(&published));
}
