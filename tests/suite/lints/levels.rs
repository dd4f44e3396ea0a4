//! Profiles, level lines, `@allow` and the command line, and which of them wins.

use super::{assert_clean, check, check_with, findings_in, kinds};
use crate::support::Scratch;

const ONE_WAY: &str = "A x--> B\n";

#[test]
fn a_line_sets_the_level_for_its_file() {
    assert_clean(&format!("allow asymmetric\n{ONE_WAY}"));
    assert_eq!(
        check(&format!("{ONE_WAY}warn asymmetric")),
        ["warning asymmetric"]
    );
    assert_eq!(
        check("deny unused-definition\nchar a\nrule r = \"a\""),
        ["error unused-definition"]
    );
}

#[test]
fn a_line_beats_the_profile_and_the_command_line_beats_all() {
    let bare = ["--profile", "rfc7940"];
    assert!(check_with("A --> B", &bare).is_empty());
    assert_eq!(
        check_with("warn asymmetric\nA --> B", &bare),
        ["warning asymmetric"]
    );
    assert_eq!(
        check("deny digit-or-hyphen\nchar a, 1"),
        ["error digit-or-hyphen"]
    );

    let allowed = "allow asymmetric\nA x--> B @allow(asymmetric)";
    assert_eq!(
        check_with(allowed, &["--deny", "asymmetric"]),
        ["error asymmetric"]
    );
    assert!(check_with("deny asymmetric\nA x--> B", &["--allow", "asymmetric"]).is_empty());
}

#[test]
fn allow_on_a_statement_covers_that_statement_only() {
    let scratch = Scratch::with(
        "a.lgrs",
        "deny asymmetric\nA x--> B @allow(asymmetric)\nC x--> D\n",
    );
    let findings = findings_in(&scratch, "a.lgrs", &[]);
    assert_eq!(findings.len(), 1);
    assert_eq!(findings[0]["line"], 3);
    assert_clean("with @allow(asymmetric) {\n  A x--> B @allow(asymmetric)\n  C x--> D\n}");
}

#[test]
fn allow_works_on_any_statement_that_the_finding_shows() {
    assert_clean("A ~ C\nB ~ D\nchar A, B, C, D, X\nchar AB @allow(ambiguous-sequence)\nAB ~ X");
    assert_clean("A ~ C\nB ~ D\nAB ~ X @allow(ambiguous-sequence)");
}

#[test]
fn the_root_file_covers_its_modules_unless_they_say_otherwise() {
    let scratch = Scratch::with("plain.lgrs", ONE_WAY);
    scratch.write("own.lgrs", "warn asymmetric\nC x--> D\n");
    let uses = "use \"plain.lgrs\"\nuse \"own.lgrs\"\n";
    scratch.write("lenient.lgrs", format!("allow asymmetric\n{uses}"));
    assert_eq!(
        kinds(&findings_in(&scratch, "lenient.lgrs", &[])),
        ["warning asymmetric"]
    );

    scratch.write("strict.lgrs", format!("{uses}E x--> F\n"));
    let mut found = kinds(&findings_in(&scratch, "strict.lgrs", &[]));
    found.sort();
    assert_eq!(
        found,
        ["error asymmetric", "error asymmetric", "warning asymmetric"]
    );
}

#[test]
fn a_requirement_cannot_be_allowed_and_trying_says_so() {
    let found = check("allow duplicate-member\nchar a, a");
    assert_eq!(found, ["error unknown-lint", "error duplicate-member"]);

    let run = Scratch::with("a.lgrs", "char a, a").run(&[
        "check",
        "a.lgrs",
        "--allow",
        "duplicate-member",
    ]);
    assert!(run.exits(2).stderr.contains("cannot be allowed"));
}

#[test]
fn faults_of_published_files_can_be_allowed_and_do_not_stop_a_reader() {
    let source = "char a\nif match final => invalid\n";
    assert_eq!(
        check_with(source, &["--profile", "rfc7940"]),
        ["error misplaced-anchor"]
    );
    assert_clean(&format!("allow misplaced-anchor\n{source}"));
    let run = Scratch::with("a.lgrs", source)
        .run(&["eval", "a.lgrs", "a"])
        .exits(0);
    assert!(run.stderr.contains("misplaced-anchor"));
}

#[test]
fn a_missing_unicode_version_can_be_allowed_but_is_never_guessed() {
    let source = "allow missing-unicode-version\nchar a\nrule r = [gc:Mn]\nif match r => invalid";
    let scratch = Scratch::with("a.lgrs", source);
    scratch.run(&["build", "a.lgrs"]).exits(0);
    let refusal = scratch.run(&["eval", "a.lgrs", "a"]);
    assert!(refusal.status != 0 && refusal.stderr.contains("--unicode-version"));
}

#[test]
fn lints_stand_a_ruleset_whose_classes_form_a_cycle() {
    let source =
        "char a\nclass p = q - [\"a\"]\nclass q = p & p\nrule r = p\nif match r => invalid";
    assert!(
        check_with(source, &["--profile", "root-zone"])
            .contains(&"error recursive-definition".into())
    );
}
