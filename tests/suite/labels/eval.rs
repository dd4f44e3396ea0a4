use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::json;

use super::{assert_has, field, german};
use crate::support::{Run, Scratch};

fn eval(arguments: &[&str]) -> Run {
    german().run(&[&["eval", "de.lgrs"], arguments].concat())
}

#[test]
fn every_spelling_gives_the_same_row() {
    let inputs = ["aß", "xn--a-qfa", "XN--A-QFA", "U+0061 U+00DF", "0061 00DF"];
    let rows = eval(&[&["--format", "json"], &inputs[..]].concat())
        .exits(0)
        .json();
    let expected = inputs.map(|input| {
        json!({
            "input": input, "label": "aß", "disposition": "valid", "index": "ass",
            "key": "ass", "a_label": "xn--a-qfa",
            "reason": "the default action for `valid` applies",
        })
    });
    assert_eq!(rows, expected);
}

#[test]
fn people_get_a_line_for_each_label() {
    assert_eq!(
        eval(&["--", "xn--a-qfa", "-a", ""]).exits(0).stdout,
        "aß (xn--a-qfa): valid, index label ass; the default action for `valid` applies\n\
         -a: invalid; - (U+002D HYPHEN-MINUS) at position 1 is not allowed where `edge` holds\n\
         \"\": invalid; the label is empty\n"
    );
}

#[test]
fn a_word_that_might_be_a_code_point_is_a_label_and_a_note_says_so() {
    let run = eval(&["cafe", "0061", "--format", "tsv"]).exits(0);
    assert_eq!(run.stdout, "cafe\tvalid\tcafe\n0061\tvalid\t0061\n");
    assert_eq!(
        run.stderr,
        "note: `0061` is read as it stands; for the code point, write U+0061\n"
    );
}

#[test]
fn the_run_goes_on_after_a_label_that_cannot_be_decoded() {
    let rows = eval(&["xn--abc-", "xn--!", "U+D800", "a", "--format", "json"])
        .exits(0)
        .json();
    assert_eq!(
        field(&rows, "disposition"),
        ["invalid", "invalid", "invalid", "valid"]
    );
    assert_eq!(field(&rows, "label"), ["null", "null", "null", "a"]);
    assert_eq!(field(&rows, "index"), ["null", "null", "null", "a"]);
    assert_has(&field(&rows, "reason")[0], "not the A-label of any label");
}

#[test]
fn nothing_is_normalized_unasked_and_the_reason_names_the_option() {
    let labels = ["Straße", "a\u{308}", "--format", "json"];
    let rows = eval(&labels).exits(0).json();
    assert_eq!(field(&rows, "disposition"), ["invalid", "invalid"]);
    assert_has(
        &field(&rows, "reason")[0],
        "upper-case letters, which --normalize",
    );
    assert_has(&field(&rows, "reason")[1], "not in NFC, which --normalize");
    assert_has(
        &eval(&["a\u{308}", "--format", "tsv"]).stderr,
        "--normalize",
    );

    let rows = eval(&[&labels[..], &["--normalize"]].concat())
        .exits(0)
        .json();
    assert_eq!(field(&rows, "label"), ["straße", "ä"]);
    assert_eq!(field(&rows, "index"), ["strasse", "ä"]);
}

#[test]
fn the_protocol_is_checked_on_request() {
    let long = "a".repeat(64);
    let labels = ["ab--c", &long, "ab-c", "--format", "json"];
    assert_eq!(field(&eval(&labels).json(), "disposition"), ["valid"; 3]);
    let rows = eval(&[&labels[..], &["--idna"]].concat()).exits(0).json();
    assert_eq!(field(&rows, "index"), ["null", "null", "ab-c"]);
    assert_has(&field(&rows, "reason")[0], "third and fourth");
    assert_has(&field(&rows, "reason")[1], "64 octets");
}

#[test]
fn a_label_past_the_limit_fails_the_run_but_not_the_other_labels() {
    let (longest, too_long) = ("a".repeat(1000), "a".repeat(1001));
    let run = eval(&[&longest, &too_long, "b", "--format", "json"]).exits(2);
    assert_eq!(
        field(&run.json(), "disposition"),
        ["valid", "invalid", "valid"]
    );
    assert_has(&run.stderr, "limit of 1000 code points");
}

#[test]
fn controls_break_no_row_and_reach_no_terminal() {
    let label = "a\tb\nc\r\u{1B}[2J\u{202E}\u{9B}";
    let escaped = r"a\u{9}b\u{A}c\u{D}\u{1B}[2J\u{202E}\u{9B}";
    assert_eq!(
        eval(&[label, "--format", "tsv"]).stdout,
        format!("{escaped}\tinvalid\t\n")
    );
    for format in ["human", "csv", "json"] {
        let text = eval(&[label, "--format", format]).exits(0).stdout;
        assert!(
            !text.contains(['\t', '\r', '\u{1B}', '\u{202E}', '\u{9B}']),
            "{text:?}"
        );
        assert_eq!(text.lines().count(), 1 + usize::from(format == "csv"));
    }
    assert_eq!(
        field(&eval(&[label, "--format", "json"]).json(), "label"),
        [label]
    );
}

#[test]
fn a_joiner_stays_in_its_label() {
    let scratch = Scratch::with("j.lgrs", "char a, U+200C");
    let run = scratch.run(&["eval", "j.lgrs", "a\u{200C}a", "--format", "tsv"]);
    assert_eq!(run.exits(0).stdout, "a\u{200C}a\tvalid\ta\u{200C}a\n");
}

#[test]
fn csv_is_text_to_a_spreadsheet_and_reads_back_as_a_list() {
    let labels = ["aß", "-a", "=1+1", "+a", "@a", "a,\"b", "=a;b"];
    let csv = eval(&[&["--format", "csv", "--"], &labels[..]].concat())
        .exits(0)
        .stdout;
    let starts = [
        "\u{FEFF}label,",
        "aß,valid,ass,",
        "'-a,",
        "'=1+1,",
        "'+a,",
        "'@a,",
        "\"a,\"\"b\",",
        "\"'=a;b\",",
    ];
    assert_eq!(csv.lines().count(), starts.len());
    for (row, start) in csv.lines().zip(starts) {
        assert!(row.starts_with(start), "{row}");
    }
    let scratch = german();
    scratch.write("out.csv", csv);
    let run = scratch.run(&["eval", "de.lgrs", "--labels", "out.csv", "--format", "json"]);
    assert_eq!(field(&run.exits(0).json(), "label"), labels);
}

#[test]
fn a_long_list_keeps_its_order_after_the_arguments() {
    let scratch = german();
    let labels: Vec<_> = (0..60_000).map(|number| format!("ß{number}")).collect();
    scratch.write("list", labels[1..].join("\r\n"));
    let run = scratch.run(&[
        "eval", "de.lgrs", "ß0", "--labels", "list", "--format", "tsv",
    ]);
    let row = |label: &String| format!("{label}\tvalid\t{}\n", label.replace('ß', "ss"));
    assert!(run.stdout == labels.iter().map(row).collect::<String>());
    assert_eq!(run.exits(0).stderr, "");
}

#[test]
fn an_endless_list_is_answered_as_it_comes_until_the_reader_leaves() {
    let scratch = german();
    let mut child = scratch
        .command(&["eval", "de.lgrs", "--labels", "-", "--format", "tsv"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let lines = "abc\n".repeat(1000);
    let writer = std::thread::spawn(move || while stdin.write_all(lines.as_bytes()).is_ok() {});
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "abc\tvalid\tabc");
    assert_eq!(
        Run::from(child.wait_with_output().unwrap()).exits(0).stderr,
        ""
    );
    writer.join().unwrap();
}

#[test]
fn labels_are_required() {
    assert_has(&eval(&[]).exits(2).stderr, "LABEL");
    assert_has(
        &eval(&["--labels", "nowhere"]).exits(2).stderr,
        "cannot read nowhere",
    );
}

#[test]
fn fields_choose_the_columns() {
    let row = |format, fields| eval(&["xn--a-qfa", "--format", format, "--fields", fields]);
    assert_eq!(
        row("tsv", "key,a_label,label").stdout,
        "ass\txn--a-qfa\taß\n"
    );
    assert_eq!(
        row("csv", "input,tables").stdout,
        "\u{FEFF}input,tables\nxn--a-qfa,de\n"
    );
    assert_has(&row("tsv", "keys").exits(2).stderr, "index, reason, key");
    assert_has(&row("json", "key").exits(2).stderr, "--format tsv");
}

#[test]
fn csv_keeps_numbers_as_text_and_reads_them_back() {
    let labels = ["007", "1e5", "mar1", "true", "a1"];
    let options = ["--format", "csv", "--fields", "label,key"];
    let csv = eval(&[&labels[..], &options].concat()).exits(0).stdout;
    assert_eq!(
        csv,
        "\u{FEFF}label,key\n'007,'007\n'1e5,'1e5\n'mar1,'mar1\n'true,'true\na1,a1\n"
    );
    let scratch = german();
    scratch.write("out.csv", csv);
    let run = scratch.run(&[
        "eval", "de.lgrs", "--labels", "out.csv", "--column", "label", "--format", "json",
    ]);
    assert_eq!(field(&run.exits(0).json(), "label"), labels);
}

#[test]
fn json_is_the_same_for_a_list_as_for_arguments() {
    let labels = [
        "abc",
        "aß",
        "a\\b",
        "é",
        "b",
        "Ab",
        "a\u{308}",
        "a\u{200D}",
        "xn--a-qfa",
    ];
    let scratch = german();
    scratch.write("list", labels.join("\n"));
    let listed = scratch.run(&[
        "eval", "de.lgrs", "--labels", "list", "--idna", "--format", "json",
    ]);
    assert_eq!(field(&listed.json(), "input"), labels);
    for (row, label) in listed.stdout.split_inclusive('\n').zip(labels) {
        assert_eq!(row, eval(&[label, "--idna", "--format", "json"]).stdout);
    }
}
