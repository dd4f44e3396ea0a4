//! `new`, `build` and `test`.

use super::{ASYMMETRIC, SOUND, assert_has};
use crate::support::Scratch;

#[test]
fn the_starter_builds_cleanly_and_is_formatted() {
    let scratch = Scratch::new();
    scratch.run(&["new", "demo"]).exits(0);
    let built = scratch.run(&["build", "demo.lgrs"]).exits(0);
    assert_eq!(built.stderr, "wrote demo.xml: 6 tests passed\n");
    assert_has(&scratch.read("demo.xml"), "<char cp=\"00DF\">");
    scratch.run(&["fmt", "--check", "demo.lgrs"]).exits(0);
}

#[test]
fn new_never_overwrites() {
    let scratch = Scratch::with("mine.lgrs", "mine");
    for name in ["mine", "mine.lgrs"] {
        assert_has(
            &scratch.run(&["new", name]).exits(2).stderr,
            "exists already",
        );
    }
    assert_eq!(scratch.read("mine.lgrs"), "mine");
    assert_has(
        &scratch.run(&["new", "folder/"]).exits(2).stderr,
        "names a folder",
    );
}

#[test]
fn a_failed_build_leaves_the_old_output() {
    for (source, code) in [
        ("char a b", "syntax"),
        (ASYMMETRIC, "asymmetric"),
        ("char a\ntest b => valid", "test-failed"),
    ] {
        let scratch = Scratch::with("in.lgrs", source);
        scratch.write("in.xml", "old");
        let run = scratch.run(&["build", "in.lgrs"]).exits(1);
        assert_has(&run.stderr, &format!("error[{code}]"));
        assert_eq!(
            (run.stdout.as_str(), scratch.read("in.xml").as_str()),
            ("", "old")
        );
    }
}

#[test]
fn building_xml_asks_where_to_put_it() {
    let scratch = Scratch::with("in.lgrs", SOUND);
    scratch.run(&["build", "in.lgrs"]).exits(0);
    assert_has(
        &scratch.run(&["build", "in.xml"]).exits(2).stderr,
        "-o FILE",
    );
    scratch
        .run(&["build", "in.xml", "-o", "again.xml"])
        .exits(0);
    assert_eq!(scratch.read("again.xml"), scratch.read("in.xml"));
}

#[test]
fn build_takes_the_levels_of_check() {
    let scratch = Scratch::with("in.lgrs", ASYMMETRIC);
    let run = scratch
        .run(&["build", "in.lgrs", "--warn", "asymmetric"])
        .exits(0);
    assert_has(&run.stderr, "wrote in.xml: 1 warning");
    scratch
        .run(&["build", "in.lgrs", "--profile", "rfc7940"])
        .exits(0);
}

#[test]
fn without_unicode_data_only_evaluation_stops() {
    let source = "meta {\n  unicode-version 99.0.0\n}\n\nchar a\n\nrule mark = [gc:Mn]\n\nif match mark => invalid\n";
    let scratch = Scratch::with("in.lgrs", source);
    assert_has(
        &scratch.run(&["build", "in.lgrs"]).exits(0).stderr,
        "--unicode-version",
    );
    scratch.run(&["import", "in.xml"]).exits(0);
    scratch.run(&["fmt", "in.lgrs"]).exits(0);

    scratch.write("in.lgrs", format!("{source}test a => valid\n"));
    for command in ["build", "test"] {
        assert_has(
            &scratch.run(&[command, "in.lgrs"]).exits(2).stderr,
            "--unicode-version",
        );
        scratch
            .run(&[command, "in.lgrs", "--unicode-version", "16.0.0"])
            .exits(0);
    }
    assert_has(&scratch.read("in.xml"), "99.0.0");
}

#[test]
fn test_counts_for_each_file_and_runs_no_lint() {
    let scratch = Scratch::with("good", format!("{ASYMMETRIC}test a => valid\n"));
    scratch.write("bad", "char a\ntest a => valid\ntest b => valid\n");
    scratch.write("none", "char a\n");
    assert_eq!(scratch.run(&["test", "good"]).exits(0).stderr, "");
    let run = scratch.run(&["test", "bad", "good", "none"]).exits(1);
    assert_eq!(
        run.stdout,
        "bad: 1 of 2 tests failed\ngood: 1 test passed\nnone: no tests\n"
    );
    assert_has(&run.stderr, "bad:3:1");
}

#[test]
fn a_misplaced_anchor_stops_a_build_but_not_a_reader() {
    let source = "char a\nrule here = _ \"a\"\nif match here => invalid\ntest aa => valid\n";
    let scratch = Scratch::with("in", source);
    assert_has(
        &scratch.run(&["build", "in"]).exits(1).stderr,
        "error[misplaced-anchor]",
    );
    assert_has(
        &scratch.run(&["test", "in"]).exits(0).stderr,
        "warning[misplaced-anchor]",
    );
}
