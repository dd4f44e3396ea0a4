//! `check`, and the options that choose its lints.

use super::{ASYMMETRIC, SOUND, assert_has};
use crate::support::Scratch;

#[test]
fn findings_are_the_result_and_the_summary_is_not() {
    let scratch = Scratch::with("bad", ASYMMETRIC);
    scratch.write("good", SOUND);
    let run = scratch.run(&["check", "bad", "good"]).exits(1);
    assert_has(&run.stdout, "error[asymmetric]");
    assert_eq!(
        run.stderr,
        "bad: 1 error; `lgrc check --fix` has repairs to offer\ngood: no errors or warnings\n"
    );
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let run = Scratch::with("bad", ASYMMETRIC)
        .run(&["check", "missing", "bad"])
        .exits(2);
    assert_has(&run.stdout, "error[asymmetric]");
}

#[test]
fn the_last_level_given_holds() {
    let scratch = Scratch::with("in", ASYMMETRIC);
    for (flags, severity) in [
        ("--deny asymmetric --allow null-variant,asymmetric", None),
        ("--allow asymmetric --deny asymmetric", Some("error")),
        (
            "--deny asymmetric --allow asymmetric --warn asymmetric",
            Some("warning"),
        ),
        ("--profile rfc7940", None),
        ("--warn asymmetric --profile rfc7940", Some("warning")),
    ] {
        let arguments: Vec<_> = "check in --format json"
            .split(' ')
            .chain(flags.split(' '))
            .collect();
        let rows = scratch
            .run(&arguments)
            .exits(i32::from(severity == Some("error")))
            .json();
        assert_eq!(
            rows.first().and_then(|row| row["severity"].as_str()),
            severity,
            "{flags}"
        );
    }
}

#[test]
fn within_names_what_the_other_ruleset_lacks() {
    let scratch = Scratch::with("in", "char a, z\n");
    scratch.write("bounds", SOUND);
    let run = scratch.run(&["check", "in", "--within", "bounds"]).exits(1);
    assert_has(&run.stdout, "error[outside-msr]");
    assert_has(&run.stdout, "U+007A");
    scratch
        .run(&["check", "in", "--within", "missing"])
        .exits(2);
}
