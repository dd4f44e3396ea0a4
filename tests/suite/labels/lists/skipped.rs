//! Silence is never "free": a line that could hold a name and is not read leaves the answer undecided.

use serde_json::{Value, json};

use super::{PLAIN, german};
use crate::support::Run;

fn apply(list: impl AsRef<[u8]>, label: &str, options: &[&str]) -> Run {
    let scratch = german();
    scratch.write("list", list);
    scratch.run(
        &[
            &[
                "apply",
                "de.lgrs",
                label,
                "--against",
                "list",
                "--format",
                "json",
            ],
            options,
        ]
        .concat(),
    )
}

/// 0 if `label` is free beside the list, 1 if it is taken, and 2 if that is undecided.
pub fn answer(list: impl AsRef<[u8]>, label: &str, options: &[&str]) -> i32 {
    apply(list, label, options).status
}

fn tally(list: impl AsRef<[u8]>, options: &[&str]) -> Value {
    apply(list, "haus", options).exits(2).json()[1]["lines"].take()
}

/// Why lines were skipped, each as `cause:line`. They must make the answer undecided.
pub fn causes(list: impl AsRef<[u8]>, options: &[&str]) -> Vec<String> {
    let tally = tally(list, options);
    let text = |cause: &Value| format!("{}:{}", cause["cause"].as_str().unwrap(), cause["line"]);
    tally["causes"]
        .as_array()
        .unwrap()
        .iter()
        .map(text)
        .collect()
}

#[test]
fn a_line_that_is_not_one_name_is_skipped() {
    for (cause, lines) in [
        (
            "not-a-name",
            &[
                "fuß maße",
                "fuß,maße",
                "fuß，maße",
                "fuß.de;maße.de",
                "https://maße.de/",
                "a@maße.de",
            ][..],
        ),
        (
            "not-a-name",
            &[
                "\u{200E}maße",
                "ma\u{AD}ße",
                "ma?e",
                "maÃŸe",
                "bÃ¤r",
                "maße..de",
                "\"maße",
            ],
        ),
        ("misspelled", &["xn--zz-", "U+00ZZ"]),
        ("host-name", &["www.maße.de"]),
        ("long-name", &["mail.maße.de", "a.maße.co.uk"]),
        ("damaged", &["ma\u{FFFD}e"]),
    ] {
        for line in lines {
            assert_eq!(
                causes(format!("{PLAIN}{line}\n"), &[]),
                [format!("{cause}:4")],
                "{line}"
            );
        }
    }
    assert_eq!(
        causes("abc.de\nhttps://maße.de/\n", &["--zone", "de"]),
        ["not-a-name:2"]
    );
}

#[test]
fn a_name_that_the_ruleset_lacks_is_read_all_the_same() {
    let list =
        "中国\nxn--ls8h\n💩\n_dmarc\ncol·legi\nÄRGER\na\u{200C}b\nU+0021\nfuß.co.uk\n# a, b\n";
    assert_eq!(answer(list, "haus", &[]), 0);
    let scratch = german();
    scratch.write("names.lgrs", "char a..z, U+0027\n");
    scratch.write("list", "o'neil\n");
    scratch
        .run(&["apply", "names.lgrs", "haus", "--against", "list"])
        .exits(0);
}

#[test]
fn a_row_whose_label_may_be_elsewhere_is_skipped() {
    assert_eq!(causes("label,id\nabc,1\n,maße\n", &[]), ["empty-cell:3"]);
    assert_eq!(
        causes(
            "owner,label\nx,abc\nSmith, John,maße\n",
            &["--column", "label"]
        ),
        ["extra-cells:3"]
    );
    assert_eq!(
        causes("abc,\n".repeat(50) + "fuß,maße\n", &[]),
        ["extra-cells:51"]
    );
    assert_eq!(
        answer("label,note\nabc,one, two\n", "haus", &["--column", "label"]),
        0
    );
}

#[test]
fn each_word_of_a_guessed_title_is_compared() {
    assert_eq!(answer("fuß maße bär\nabc\n", "masse", &[]), 1);
    assert_eq!(answer("Our names, July 2026\nabc\n", "haus", &[]), 0);
}

#[test]
fn the_tally_adds_up_over_many_batches() {
    let list = "abcdefgh\n".repeat(20_000) + "a b\n" + &"ijk\n\n".repeat(20_000) + "c d\n";
    let cause =
        json!({"cause": "not-a-name", "count": 2, "file": "list", "line": 20_001, "text": "a b"});
    assert_eq!(
        tally(list, &[]),
        json!({"read": 40_000, "skipped": 2, "causes": [cause]})
    );
}
