use serde_json::json;

use super::{assert_has, field, german};
use crate::support::{Run, Scratch, project};

fn variants(arguments: &[&str]) -> Run {
    german().run(&[&["variants", "de.lgrs"], arguments].concat())
}

#[test]
fn variants_are_listed_in_code_point_order() {
    let row = |variant, disposition, types: &[&str]| {
        json!({
            "label": "ßass", "variant": variant, "disposition": disposition, "types": types,
            "derivations": if variant == "ssass" { 2 } else { 1 },
        })
    };
    assert_eq!(
        variants(&["ßass", "--format", "json"]).exits(0).json(),
        [
            row("ssass", "allocatable", &["allocatable"]),
            row("ssaß", "blocked", &["allocatable", "blocked"]),
            row("ßaß", "blocked", &["blocked"]),
        ]
    );
    let only = variants(&["ßass", "--only", "allocatable", "--format", "tsv"]);
    assert_eq!(
        only.exits(0).stdout,
        "ßass\tssass\tallocatable\tallocatable\t2\n"
    );
    assert_eq!(
        variants(&["ß", "a"]).stdout,
        "ß -> ss: allocatable; types allocatable\na: no variants\n"
    );
}

#[test]
fn a_list_that_is_cut_short_says_so() {
    let label = "ßa".repeat(10);
    let run = variants(&[&(label.clone() + "ß"), "--format", "json"]).exits(0);
    assert_eq!(field(&run.json(), "total"), ["2047"; 1000]);
    assert_has(&run.stderr, "listed 1000 of the 2047 variants");
    assert_has(&run.stderr, "left out 1047");
    assert_eq!(
        variants(&[&label, "--limit", "3"]).stdout.lines().count(),
        3
    );
    for limit in ["all", "1023"] {
        let run = variants(&[&label, "--limit", limit]).exits(0);
        assert_eq!((run.stdout.lines().count(), &*run.stderr), (1023, ""));
    }
}

#[test]
fn counts_are_exact_decimal_strings() {
    let label = "ßa".repeat(130);
    let rows = variants(&[&label, "a", "A", "--count", "--format", "json"])
        .exits(0)
        .json();
    let counts: Vec<_> = rows.iter().map(|row| row["counts"].clone()).collect();
    let all_but_one = "1361129467683753853853498429727072845823";
    assert_eq!(
        counts,
        [json!({ "allocatable": all_but_one }), json!({}), json!({})]
    );
    assert_eq!(
        variants(&["ßass", "--count"]).stdout,
        "ßass: 3 variants (1 allocatable, 2 blocked)\n"
    );
    let run = variants(&[
        "ßass", "a", "--count", "--only", "blocked", "--format", "csv",
    ]);
    assert_eq!(
        run.stdout,
        "\u{FEFF}label,disposition,count\nßass,blocked,2\na,,0\n"
    );
}

#[test]
fn a_candidate_gets_one_row_whatever_it_is() {
    let mut arguments = vec!["aß", "--format", "json"];
    for candidate in ["U+0061 U+0073 U+0073", "ab", "aß", "xn--!", "-a"] {
        arguments.extend(["--candidate", candidate]);
    }
    let rows = variants(&arguments).exits(0).json();
    assert_eq!(
        field(&rows, "disposition"),
        ["allocatable", "null", "null", "null", "null"]
    );
    assert_eq!(field(&rows, "derivations"), ["1", "0", "0", "0", "0"]);
    assert_eq!(
        field(&rows, "reason")[1..3],
        ["no mappings lead to it", "it is the label itself"]
    );
}

#[test]
fn a_number_of_derivations_may_pass_any_integer_type() {
    let label = "ssa".repeat(130);
    let run = variants(&[
        &format!("ßa{label}"),
        "--candidate",
        &format!("ssa{label}"),
        "--format",
        "json",
    ]);
    assert_has(
        &run.stdout,
        r#""derivations":1361129467683753853853498429727072845824}"#,
    );
}

#[test]
fn an_invalid_label_has_no_variants() {
    let run = variants(&["Aß", "--format", "json"]).exits(0);
    assert_eq!(run.stdout, "");
    assert_has(&run.stderr, "`Aß` is invalid");
    let rows = variants(&[
        "Aß",
        "--normalize",
        "--candidate",
        "ASS",
        "--format",
        "json",
    ])
    .json();
    assert_eq!(field(&rows, "disposition"), ["allocatable"]);
}

#[test]
fn strict_makes_a_duplicate_an_error() {
    let lgr = project("tests/cases/language/sequences.lgrs")
        .display()
        .to_string();
    let run = Scratch::new()
        .run(&["variants", &lgr, "AB", "A", "--strict", "--format", "json"])
        .exits(1);
    assert_has(&run.stderr, "`AB` has the duplicate variant `CD`");
    assert_has(&run.stderr, "8.4");
    assert_eq!(field(&run.json(), "variant"), ["C"]);
}

#[test]
fn a_disposition_that_no_variant_can_have_is_bad_usage() {
    for only in ["alocatable", "invalid"] {
        assert_has(
            &variants(&["a", "--only", only]).exits(2).stderr,
            "allocatable, valid, blocked",
        );
    }
}
