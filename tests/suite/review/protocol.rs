//! The checks that need no reference.

use super::{brief, rows};
use crate::support::Scratch;

fn check(name: &str, source: &str) -> Vec<String> {
    let source = format!("meta {{\nunicode-version 16.0.0\n}}\n{source}");
    brief(&rows(&Scratch::with("table", source), &["table"]), name)
}

#[test]
fn a_disallowed_code_point_fails_only_if_a_valid_label_can_hold_it() {
    let table = "char a, A, U+2160\nrule after-a = \"a\" _\nafter-a: char B\nrule never = start end\nnever: char C";
    assert_eq!(
        check("code-points", table),
        ["fail A", "fail \u{2160}", "fail aB"]
    );
}

#[test]
fn a_leading_mark_may_be_kept_out_by_any_means() {
    assert_eq!(check("leading-mark", "char a, U+0301"), ["fail \u{301}"]);
    assert_eq!(
        check("leading-mark", "char a\n!initial: char U+0301"),
        ["pass"]
    );
    assert_eq!(check("leading-mark", "char a, {U+0061 U+0301}"), ["pass"]);
    let too_late = "char a, U+0301\nrule mark = start [gc:Mn]\nrule any = .\n\
                    if match any => valid\nif match mark => invalid";
    assert_eq!(check("leading-mark", too_late), ["fail \u{301}"]);
}

#[test]
fn each_misplaced_hyphen_has_its_witness() {
    assert_eq!(check("hyphens", "char a\n!initial: char \"-\"").len(), 2);
    let inner = "char a\nrule outer = start _ | _ end\n!outer: char \"-\"";
    assert!(
        matches!(&check("hyphens", inner)[..], [only] if only.ends_with("--a") && only.len() == "fail aa--a".len())
    );
    assert_eq!(check("hyphens", "use std::ldh"), ["pass"]);
}

#[test]
fn a_context_must_be_at_least_as_narrow_as_that_of_rfc_5892() {
    let half = "char a, l\nrule after-l = \"l\" _\nafter-l: char U+00B7";
    assert_eq!(check("contexts", half), ["fail l·"]);
    assert_eq!(
        check("contexts", "char a, l, {U+006C U+00B7 U+006C}"),
        ["pass"]
    );
    assert_eq!(
        check("contexts", "char a, U+200D, U+30FB"),
        ["fail \u{200D}", "fail \u{30FB}"]
    );
}

#[test]
fn the_bidi_rule_binds_only_labels_with_a_right_to_left_character() {
    assert_eq!(check("bidi", "char a, 0"), ["pass"]);
    assert_eq!(check("bidi", "char U+05D0, 0"), ["fail 0\u{5D0}"]);
    assert_eq!(check("bidi", "char U+05D0\n!initial: char 0"), ["pass"]);
    assert_eq!(
        check("bidi", "use std::bidi\nchar U+05D0, a, 0, U+0660"),
        ["pass"]
    );
}

#[test]
fn digits_of_two_sets_are_variants_and_do_not_mix() {
    let unmixed = "use std::no-mix\nchar 1, 2, U+0E51, U+0E52\n\
                   rule mixed = no-mix([U+0031..U+0032], [U+0E51..U+0E52])\nif match mixed => invalid\n1 ~ U+0E51\n";
    assert_eq!(check("digit-sets", unmixed), ["fail 2 ๒"]);
    assert_eq!(
        check("digit-sets", &format!("{unmixed}2 ~ U+0E52")),
        ["pass"]
    );
    assert_eq!(check("digit-sets", "1 ~ U+0E51"), ["fail 1๑"]);
    assert_eq!(check("digit-sets", "char 0..9"), ["pass"]);
}

#[test]
fn the_header_notes_each_thing_that_iana_asks_for() {
    assert_eq!(check("header", "char a"), ["note"; 4]);
    let whole = "meta {\nversion 1\ndate 2026-01-02\nlanguage sv\ndescription \"Write to idn@example.org\"\n}\nchar a";
    let rows = rows(&Scratch::with("table", whole), &["table"]);
    assert_eq!(brief(&rows, "header"), ["pass"]);
}

#[test]
fn the_help_for_mixed_digits_mends_them() {
    let table = "1 ~ U+0661 ~ U+06F1";
    let rows = rows(&Scratch::with("table", table), &["table"]);
    let failure = super::of_check(&rows, "digit-sets").next().unwrap();
    let quoted = failure["help"]
        .as_str()
        .unwrap()
        .split('`')
        .skip(1)
        .step_by(2);
    let lines = Vec::from_iter(quoted).join("\n");
    assert_eq!(check("digit-sets", &format!("{lines}\n{table}")), ["pass"]);
}
