//! Published rulesets, to shorthand and back.

use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use super::{assert_same, canonical, formatted, round_trip};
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
fn the_shorthand_of_each_root_zone_lgr_is_at_most_seven_tenths_of_its_xml() {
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
            imported * 10 <= published * 7,
            "{file}: {imported} bytes for {published}"
        );
    }
}

/// Each mapping, as its source and all its attributes.
fn mappings(xml: &str) -> BTreeSet<(String, String, String)> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let variants = document
        .descendants()
        .filter(|node| node.has_tag_name("var"));
    variants
        .map(|variant| {
            let ends = [variant.parent().unwrap(), variant]
                .map(|end| end.attribute("cp").unwrap().to_owned());
            let [source, target] = ends;
            (source, target, xml[variant.range()].to_owned())
        })
        .collect()
}

#[test]
#[ignore = "needs the corpus"]
fn one_edit_of_an_import_takes_a_variant_out_and_nothing_else() {
    for (script, before, after, lost) in [
        ("latin", "\na ~ á ~ U+03AC", "\na ~ U+03AC", "00E1"),
        ("arabic", "\nآ ~ أ ~ إ ~", "\nآ ~ إ ~", "0623"),
        (
            "devanagari",
            "U+0902 ~ U+093A ~ U+0A02",
            "U+0902 ~ U+0A02",
            "093A",
        ),
        ("japanese", "ト ~ 卜 ~ 蔔", "卜 ~ 蔔", "30C8"),
        (
            "chinese",
            "㧛 ~ 㩜 ~ 揽 ~ 擥 ~ 攬",
            "㧛 ~ 㩜 ~ 擥 ~ 攬",
            "63FD",
        ),
    ] {
        let (scratch, file) = (
            Scratch::new(),
            shared(&format!("corpus/rz-lgr-5/{script}.xml")),
        );
        let shorthand = scratch.run(&["import", &file]).exits(0).stdout;
        assert_eq!(shorthand.matches(before).count(), 1, "{script}");
        scratch.write("edited.lgrs", shorthand.replace(before, after));
        let edited = scratch
            .run(&["build", "edited.lgrs", "-o", "-"])
            .exits(0)
            .stdout;
        let mut expected = mappings(&canonical(&scratch, &file));
        let all = expected.len();
        expected.retain(|(source, target, _)| (source == lost) == (target == lost));
        assert!(
            expected.len() < all && mappings(&edited) == expected,
            "{script}"
        );
    }
}

#[test]
#[ignore = "needs the corpus"]
fn each_root_zone_lgr_is_itself_when_used_whole() {
    for file in files_in(shared("corpus/rz-lgr-5"), "xml") {
        let scratch = Scratch::with("in.lgrs", "use \"published.xml\"");
        scratch.write("published.xml", fs::read(&file).unwrap());
        assert_same(
            &canonical(&scratch, &file),
            &canonical(&scratch, "in.lgrs"),
            &file,
        );
    }
}

#[test]
#[ignore = "needs the drafts of RFC 8228"]
fn every_statement_that_the_early_draft_displays_is_read() {
    let draft = fs::read_to_string(shared("spec/variant-rules-paper.txt")).unwrap();
    let is_statement = |line: &&str| {
        let is_prose = |word: &str| {
            ["the", "is", "of", "with", "variant"].contains(&word) || word.starts_with("mapping")
        };
        let has_sign = line.contains(['\u{F0E0}', '⇒', '~']) && !line.contains("A = B");
        has_sign
            && (line.contains("if “")
                || !line.split(' ').any(is_prose) && !line.contains(['(', '“', '”']))
    };
    let statements: Vec<&str> = draft.lines().filter(is_statement).collect();
    assert_eq!(statements.len(), 71);
    formatted(&statements.join("\n"));
}
