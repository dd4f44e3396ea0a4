//! `lgrc new`, from a language and from another table.

use super::assert_has;
use crate::support::{Scratch, files_in, shared};

/// A folder with `a.lgrs` for the language, which builds without a warning and is formatted.
#[track_caller]
fn started(tag: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.run(&["new", "a", "--language", tag]).exits(0);
    let built = scratch.run(&["build", "a.lgrs", "--deny", "warnings"]);
    assert_has(&built.exits(0).stderr, "tests passed");
    scratch.run(&["fmt", "--check", "a.lgrs"]).exits(0);
    scratch
}

#[test]
fn a_language_takes_its_words_and_refuses_others() {
    for (tag, valid, invalid) in [
        ("sv", "räksmörgås a-1", "straße ab--c"),
        ("de_ch", "strasse", "straße"),
        ("ca", "col·legi", "co·legi"),
        ("cs", "chléb", "ß"),
        ("yo", "ẹ\u{301}kọ\u{300}", "b\u{301}"),
        ("tr", "ışık", "İ"),
        ("sr", "ђак", "đak"),
        ("sr-Latn", "đak", "ђак"),
        ("iw", "שלום", "1שלום"),
        ("ar", "مصر مصر1", "1مصر"),
        ("hi", "हिन्दी ज\u{93C}रूर", "\u{93F}ह"),
        ("th", "ไทย", "\u{E34}ท"),
        ("am", "ሰላም", "a"),
        ("ka", "საქართველო", "Ა"),
        ("ja", "日本ごテスト", "한"),
        ("ko", "한국", "ㄱ"),
        ("zh-TW", "臺灣", "湾"),
    ] {
        let scratch = started(tag);
        for (labels, expected) in [(valid, "valid"), (invalid, "invalid")] {
            let mut arguments = vec!["eval", "a.xml", "--format", "json"];
            arguments.extend(labels.split(' '));
            let rows = scratch.run(&arguments).json();
            assert_eq!(rows.len(), labels.split(' ').count());
            for row in rows {
                assert_eq!(row["disposition"], expected, "{tag}: {row}");
            }
        }
    }
}

#[test]
fn the_optional_lines_come_with_the_rules_that_they_need() {
    for tag in ["fa", "ml", "he"] {
        let scratch = started(tag);
        let is_optional = |line: &str| {
            line.starts_with("# char ") || line.contains(": char ") || line.contains("# scope")
        };
        let uncommented = |line: &str| match is_optional(line) {
            true => line.replacen("# ", "", usize::from(line.trim_start().starts_with('#'))) + "\n",
            false => format!("{line}\n"),
        };
        let source = scratch.read("a.lgrs");
        assert_has(&source, "\n# char ");
        scratch.write(
            "a.lgrs",
            source.lines().map(uncommented).collect::<String>(),
        );
        scratch
            .run(&["check", "a.lgrs", "--deny", "warnings"])
            .exits(0);
    }
}

#[test]
fn a_tag_without_letters_is_refused_with_a_way_forward() {
    let scratch = Scratch::new();
    for (tag, advice) in [
        ("Swedish!", "such as `sv`"),
        ("qqq", "a related language"),
        ("de-Cyrl", "no letters for `de-Cyrl`"),
        ("und-Deva", "such as `hi`"),
    ] {
        assert_has(
            &scratch
                .run(&["new", "a", "--language", tag])
                .exits(2)
                .stderr,
            advice,
        );
    }
    assert!(!scratch.path("a.lgrs").exists());
}

#[test]
fn a_derived_table_starts_as_its_base_and_finds_it_from_its_folder() {
    let base =
        "char a..c\nextended-cp: char à\nrule extended-cp = start end\nb x--> c\nelse => valid\n";
    let scratch = Scratch::with("published/base.lgrs", base);
    scratch.write("ours/keep", "");
    scratch
        .run(&["build", "published/base.lgrs", "--allow", "asymmetric"])
        .exits(0);
    for (name, from) in [
        ("ours/a.lgrs", "published/base.xml"),
        ("b.lgrs", "published/base.lgrs"),
    ] {
        scratch.run(&["new", name, "--from", from]).exits(0);
        assert_has(
            &scratch.run(&["build", name]).exits(0).stderr,
            "1 test passed",
        );
        scratch.run(&["fmt", "--check", name]).exits(0);
        scratch.run(&["diff", from, name]).exits(0);
    }
    let source = scratch.read("ours/a.lgrs");
    assert_has(&source, "\nuse \"../published/base.xml\"\n");
    scratch.write(
        "ours/a.lgrs",
        source.replace("# rule ", "rule ") + "test à => valid\n",
    );
    scratch.run(&["test", "ours/a.lgrs"]).exits(0);

    for from in ["missing.xml", "-"] {
        scratch.run(&["new", "c", "--from", from]).exits(2);
    }
    assert!(!scratch.path("c.lgrs").exists());
}

#[test]
#[ignore = "needs the corpus"]
fn a_table_can_be_derived_from_each_reference() {
    for path in files_in(shared("corpus/second-level-2024"), "xml") {
        let scratch = Scratch::new();
        scratch.run(&["new", "a", "--from", &path]).exits(0);
        assert_has(
            &scratch.run(&["build", "a.lgrs"]).exits(0).stderr,
            "1 test passed",
        );
    }
}
