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
        ("host-name", &["www.maße.de", "*.maße"]),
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
fn a_row_that_is_laid_out_unlike_the_first_is_skipped() {
    for (table, cause) in [
        (
            "id,owner,domain,status\n1,a,abc.de,ok\n2,maße.de,ok\n",
            "other-column:3",
        ),
        (
            "owner,domain,note\na,abc,\nFoo,Inc,maße\nFoo,Inc,fuß,\n",
            "extra-cells:4",
        ),
        (
            "domain,status\nabc,ok\nStatus,Domain\nok,maße\n",
            "other-column:3",
        ),
    ] {
        assert_eq!(causes(table, &["--column", "domain"]), [cause], "{table}");
    }
    for table in [
        "domain,status\nabc.de,ok\ndomain,status\nfuß.de,ok\n",
        "kind,domain,server\ndomain,abc,a.net\ndomain,fuß\n",
        "id,domain\n1,abc,\n2,fuß,\n",
    ] {
        assert_eq!(answer(table, "haus", &["--column", "domain"]), 0, "{table}");
    }
}

#[test]
fn a_row_that_starts_like_a_comment_is_compared() {
    for (table, column) in [
        ("id,domain\n#1,maße\n2,abc\n", "domain"),
        ("owner,domain\n#N/A,maße\n", "domain"),
        ("owner,domain,note\na,abc,x\n#1 Names Ltd,maße\n", "domain"),
        ("#1,maße\n#2,abc\n", "2"),
    ] {
        assert_eq!(answer(table, "masse", &["--column", column]), 1, "{table}");
    }
    let commented_out = "domain,id\n#maße,1\nabc,2\n";
    assert_eq!(answer(commented_out, "masse", &[]), 0);
}

#[test]
fn a_skipped_line_is_not_also_a_label_without_an_index_label() {
    let notes = apply("www.maße.de\n", "haus", &[]).exits(2).stderr;
    assert!(!notes.contains("no index label"), "{notes}");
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
