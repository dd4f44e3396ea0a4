//! Published rulesets, to shorthand and back.

use std::fs;
use std::process::Command;

use super::round_trip;
use crate::support::{Scratch, files_in, shared};

const FOLDERS: [&str; 5] = [
    "msr",
    "registry",
    "rz-lgr-4",
    "rz-lgr-5",
    "second-level-2024",
];

#[test]
#[ignore = "needs the corpus and xmllint"]
fn every_published_file_comes_back_whole_and_valid() {
    let files: Vec<String> = FOLDERS
        .iter()
        .flat_map(|folder| files_in(shared(&format!("corpus/{folder}")), "xml"))
        .collect();
    assert_eq!(files.len(), 139);
    let scratch = Scratch::new();
    for file in files {
        round_trip(&scratch, &file);
        let mut xmllint = Command::new("xmllint");
        xmllint
            .args(["--noout", "--relaxng", &shared("spec/lgr.rng")])
            .arg(scratch.path("imported.xml"));
        let output = xmllint.output().expect("xmllint must be installed");
        assert!(
            output.status.success(),
            "{file}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_shorthand_of_each_root_zone_lgr_is_at_most_three_fifths_of_its_xml() {
    for file in files_in(shared("corpus/rz-lgr-5"), "xml") {
        let xml = fs::read_to_string(&file).unwrap();
        let (start, end) = (
            xml.find("<meta>").unwrap(),
            xml.find("</meta>").unwrap() + "</meta>".len(),
        );
        let version = xml
            .split("unicode-version>")
            .nth(1)
            .unwrap()
            .trim_end_matches("</");
        let references = xml[start..end]
            .split("<reference id=\"")
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap());
        let references: String = references
            .map(|id| format!("<reference id=\"{id}\"/>"))
            .collect();
        let meta = format!(
            "<meta><unicode-version>{version}</unicode-version><references>{references}</references></meta>"
        );
        let scratch = Scratch::with("in.xml", [&xml[..start], &meta, &xml[end..]].concat());
        let shorthand = scratch.run(&["import", "in.xml"]).exits(0).stdout;
        let meta_length = shorthand.find("\n}\n").unwrap() - shorthand.find("meta {").unwrap();
        let (imported, published) = (shorthand.len() - meta_length, xml.len() - (end - start));
        assert!(
            imported * 5 <= published * 3,
            "{file}: {imported} bytes for {published}"
        );
    }
}
