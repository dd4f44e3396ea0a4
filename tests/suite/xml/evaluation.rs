//! What RFC 7940 requires of a program that evaluates labels.

use serde_json::Value;

use super::harness::*;
use crate::support::{Run, Scratch};

fn run(source: &str, command: &str, arguments: &[&str]) -> Run {
    Scratch::with("in", source).run(&[&[command, "in", "--format", "json"], arguments].concat())
}

fn dispositions(source: &str, command: &str, arguments: &[&str]) -> Vec<Value> {
    let rows = run(source, command, arguments).exits(0).json();
    rows.iter().map(|row| row["disposition"].clone()).collect()
}

/// Blocks U+08D3, a mark that came with Unicode 11.
fn blocking_marks(version: &str) -> String {
    lgr(&format!(
        r#"<meta><unicode-version>{version}</unicode-version></meta><data><char cp="08D3"/></data>
        <rules><rule name="mark"><class property="gc:Mn"/></rule><action disp="blocked" match="mark"/></rules>"#
    ))
}

#[test]
fn a_rejected_document_gives_no_verdict() {
    let faulty = with_data(r#"<char cp="0061"/><char cp="0061"/>"#);
    assert_eq!(run(&faulty, "eval", &["a"]).exits(1).stdout, "");
    assert_eq!(build(&faulty).exits(1).stdout, "");
}

#[test]
fn properties_come_from_the_declared_version() {
    assert_eq!(
        dispositions(&blocking_marks("10.0.0"), "eval", &["U+08D3"]),
        ["valid"]
    );
    assert_eq!(
        dispositions(&blocking_marks("11.0.0"), "eval", &["U+08D3"]),
        ["blocked"]
    );
}

#[test]
fn nothing_is_evaluated_without_the_data() {
    let source = blocking_marks("5.2.0");
    let stopped = run(&source, "eval", &["U+08D3"]);
    assert!(
        stopped.status != 0 && stopped.stdout.is_empty(),
        "{stopped:?}"
    );
    assert!(stopped.stderr.contains("--unicode-version"), "{stopped:?}");
    assert!(built(&source).contains("gc:Mn"));
}

#[test]
fn each_instance_is_judged_at_its_own_place() {
    let source = with_data(r#"<char cp="0061" when="first"/><char cp="0062"/>"#);
    assert_eq!(
        dispositions(&source, "eval", &["ab", "aba"]),
        ["valid", "invalid"]
    );
}

#[test]
fn an_action_needs_both_its_rule_and_its_trigger() {
    let source = lgr(
        r#"<data><char cp="0061"><var cp="0061" type="t"/></char><char cp="0062"/><char cp="0063"/></data>
        <rules><rule name="b"><char cp="0062"/></rule><action disp="blocked" match="b" any-variant="t"/></rules>"#,
    );
    assert_eq!(
        dispositions(&source, "eval", &["ab", "ac", "bc"]),
        ["blocked", "valid", "valid"]
    );
}

#[test]
fn eligibility_tries_the_longest_sequence_first() {
    let source =
        with_data(r#"<char cp="0061"/><char cp="0061 0062" when="first"/><char cp="0062 0063"/>"#);
    assert_eq!(
        dispositions(&source, "eval", &["ab", "aabc", "abc", "d"]),
        ["valid", "valid", "invalid", "invalid"]
    );
}

#[test]
fn reflexive_mappings_count_towards_eligibility() {
    let source =
        with_data(r#"<char cp="0061"><var cp="0061" type="invalid"/></char><char cp="0062"/>"#);
    assert_eq!(
        dispositions(&source, "eval", &["ab", "b"]),
        ["invalid", "valid"]
    );
}

#[test]
fn variants_come_from_every_partition() {
    let source = with_data(
        r#"<char cp="0061"><var cp="0063" type="blocked"/></char><range first-cp="0062" last-cp="0064"/>
        <char cp="0061 0062"><var cp="0064" type="blocked"/></char>"#,
    );
    let rows = run(&source, "variants", &["ab"]).exits(0).json();
    let mut variants: Vec<_> = rows.iter().map(|row| row["variant"].as_str()).collect();
    variants.sort();
    assert_eq!(variants, [Some("cb"), Some("d")]);
}

#[test]
fn duplicate_variants_are_an_error_when_strict() {
    let by_prefix = r#"<char cp="0061"><var cp="0063"/></char><char cp="0061 0062"><var cp="0063 0062"/></char>"#;
    let by_context = r#"<char cp="0061"><var cp="0063"/><var cp="0063" when="first"/></char>"#;
    for data in [by_prefix, by_context] {
        let source = with_data(&format!(r#"{data}<char cp="0062"/><char cp="0063"/>"#));
        assert_eq!(
            run(&source, "variants", &["ab"]).exits(0).json()[0]["variant"],
            "cb"
        );
        run(&source, "variants", &["ab", "--strict"]).exits(1);
        run(&source, "variants", &["ba", "--strict"]).exits(0);
    }
}
