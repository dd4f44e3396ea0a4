//! `export`: what it writes imports again, and what it loses is named.

use super::{case, convert};
use crate::support::contents::Contents;
use crate::support::{Run, Scratch, files_in, project, shared};

const FORMATS: [&str; 3] = ["csv", "rfc4290", "rfc3743"];

fn export(source: &str, format: &str) -> Run {
    let run = Scratch::with("a.lgrs", source).run(&["export", "a.lgrs", "--format", format]);
    run.exits(0)
}

#[test]
fn each_format_has_its_lines() {
    let source = "char s, ss, ß, \"-\"\nß ~ ss\nß a--> ss\n";
    for (format, end) in [
        (
            "csv",
            "U+00DF,ß,LATIN SMALL LETTER SHARP S,,U+0073 U+0073,allocatable,\n",
        ),
        ("rfc4290", "U+0073 U+0073|U+00DF\nU+00DF|U+0073-U+0073\n"),
        (
            "rfc3743",
            "U+0073 U+0073;U+0073 U+0073;U+00DF\nU+00DF;U+00DF,U+0073 U+0073;\n",
        ),
    ] {
        let table = export(source, format).stdout;
        assert!(table.ends_with(end), "{table}");
    }
    let run = export(source, "csv");
    assert!(run.stdout.contains("\nU+002D,'-,"));
    assert_eq!(run.stderr, "");
}

#[test]
fn a_table_comes_back_as_it_was_with_nothing_lost() {
    for (table, format) in [
        (&case("sheet-commas.csv")[..], "csv"),
        (&case("target-without-line.txt"), "csv"),
        (&case("target-without-line.txt"), "rfc4290"),
        (&case("canonical-columns.txt"), "rfc4290"),
        (
            b"# Version: 2\n0065;0065;00E9 # e\n00E9;0065;\n# preferred\n",
            "rfc3743",
        ),
    ] {
        let first = convert(table);
        let run = export(&first.xml, format);
        assert_eq!(run.stderr, "");
        assert_eq!(convert(run.stdout).xml, first.xml);
    }
}

#[test]
fn each_kind_of_loss_is_named() {
    let source = "meta {\ndescription \"d\"\n}\nchar a @tag(t), b, c, ab\nr: char d\nrule r = start _\n\
        rule s = \"cc\"\nr: a a--> b\nr: b a--> a\nc x--> \"\"\na a--> c\n\
        if match s => invalid\nelse if any-variant = a => activated\n";
    let run = export(source, "rfc4290");
    for loss in [
        "contexts\n",
        "actions with rules",
        "the contexts of mappings",
        "null variants",
        "the types of these mappings",
        "actions on types",
        "sequences as members",
        "tags",
        "named classes and rules",
        "this metadata: description",
    ] {
        assert!(
            run.stderr.contains(&format!("RFC 4290 cannot hold {loss}")),
            "{loss}\n{}",
            run.stderr
        );
    }
    assert!(convert(run.stdout).warnings.contains("written by hand"));
    // What was allocatable only in a context must not become so everywhere.
    let arrows = convert(export(source, "csv").stdout).contents().arrows();
    assert_eq!(arrows, "a>b:blocked a>c:allocatable b>a:blocked");
}

fn keeps_members_and_variants(path: &str) {
    let scratch = Scratch::new();
    let xml = match path.ends_with(".xml") {
        true => std::fs::read_to_string(path).unwrap(),
        false => scratch.run(&["build", path, "-o", "-"]).exits(0).stdout,
    };
    let original = Contents::of(&xml);
    let pairs = |contents: &Contents| {
        let pairs = contents
            .mappings
            .keys()
            .map(|(source, target, _)| (source.clone(), target.clone()));
        let is_held = |(source, target): &(String, String)| {
            source != target && !source.is_empty() && !target.is_empty()
        };
        pairs
            .filter(is_held)
            .collect::<std::collections::BTreeSet<_>>()
    };
    let repertoire = |contents: &Contents| {
        let mut members = contents.members.clone();
        for ((source, ..), _) in contents
            .mappings
            .iter()
            .filter(|&(_, kind)| kind == "out-of-repertoire-var")
        {
            members.remove(source);
        }
        members.remove("");
        members
    };
    for format in FORMATS {
        let table = scratch
            .run(&["export", path, "--format", format])
            .exits(0)
            .stdout;
        let again = convert(table).contents();
        assert_eq!(repertoire(&again), repertoire(&original), "{path} {format}");
        let members = repertoire(&original);
        let of_members = |contents| {
            Vec::from_iter(
                pairs(contents)
                    .into_iter()
                    .filter(|(source, _)| members.contains(source)),
            )
        };
        assert_eq!(of_members(&again), of_members(&original), "{path} {format}");
    }
}

#[test]
fn every_example_keeps_its_members_and_variants() {
    for path in files_in(project("examples"), "lgrs") {
        keeps_members_and_variants(&path);
    }
}

#[test]
#[ignore = "needs the corpus"]
fn every_root_zone_ruleset_keeps_its_members_and_variants() {
    for path in files_in(shared("corpus/rz-lgr-5"), "xml") {
        keeps_members_and_variants(&path);
    }
}
