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

fn under(lgr: &str, arguments: &[&str]) -> Run {
    Scratch::with("x.lgrs", lgr).run(&[&["variants", "x.lgrs"], arguments].concat())
}

#[test]
fn the_protocol_leaves_out_what_the_dns_cannot_hold() {
    let label = "a".repeat(50) + &"ßa".repeat(5);
    let list = |options: &[&str]| {
        let rows = variants(&[&[&label, "--format", "json"], options].concat());
        field(&rows.exits(0).json(), "variant")
    };
    let label = label[8..].to_owned() + "ß";
    let all = field(&variants(&[&label, "--format", "json"]).json(), "variant");
    let fits = |text: &String| text.parse::<lgrc::Label>().unwrap().to_a_label().is_ok();
    let expected: Vec<_> = all.iter().filter(|text| fits(text)).cloned().collect();
    assert!(!expected.is_empty() && expected.len() < all.len());
    let rows = variants(&[&label, "--idna", "--format", "json"])
        .exits(0)
        .json();
    assert_eq!(field(&rows, "variant"), expected);
    let rows = variants(&[&label, "--idna", "--count", "--format", "json"]).json();
    assert_eq!(rows[0]["counts"]["allocatable"], expected.len().to_string());

    // The label itself is too long.
    assert_eq!((list(&[]).len(), list(&["--idna"]).len()), (31, 0));
    let rows = variants(&[
        &"ß".repeat(32),
        "--idna",
        "--candidate",
        &"s".repeat(64),
        "--format",
        "json",
    ])
    .json();
    assert_eq!(field(&rows, "disposition"), ["null"]);
    assert_has(&field(&rows, "reason")[0], "64 octets");
}

#[test]
fn the_protocol_lists_but_does_not_count_very_many_variants() {
    let label = "ß".repeat(32);
    let run = variants(&[&label, "--idna", "--limit", "2", "--format", "json"]).exits(0);
    assert_eq!(run.stdout.matches("\"total\":null").count(), 2);
    assert_has(&run.stderr, "left out more");
    assert_has(
        &variants(&[&label, "--idna", "--count"]).exits(2).stderr,
        "too many variants",
    );
}

#[test]
fn single_script_hides_mixed_variants_however_many_they_are() {
    let lgr = "char 1, o, U+043E, U+03BF, 一, U+30FC, 力, カ, 가\no ~ U+043E ~ U+03BF\n一 ~ U+30FC\n力 ~ カ ~ 가\nchar あ";
    let list = |label: &str| {
        let run = under(lgr, &[label, "--single-script", "--format", "json"]);
        field(&run.exits(0).json(), "variant")
    };
    let expected = ["\u{3BF}1".repeat(30), "\u{43E}1".repeat(30)];
    assert_eq!(list(&"o1".repeat(30)), expected);
    assert_eq!(
        list("力力"),
        ["カカ", "カ力", "力カ", "力가", "가力", "가가"]
    );
    assert_eq!(list("あ力一"), ["あカー", "あカ一", "あ力ー"]);
    let run = under(
        lgr,
        &[
            &"o".repeat(60),
            "--single-script",
            "--count",
            "--format",
            "tsv",
            "--fields",
            "count",
        ],
    );
    assert_eq!(run.stdout, "2\n");
}

#[test]
fn notes_about_many_labels_are_summed_up() {
    let labels: Vec<_> = (0..50).map(|number| format!("é{number}")).collect();
    let notes = variants(&labels.iter().map(String::as_str).collect::<Vec<_>>())
        .exits(0)
        .stderr;
    assert_eq!(notes.lines().count(), 4);
    assert_has(&notes, "50 labels are invalid");
}
