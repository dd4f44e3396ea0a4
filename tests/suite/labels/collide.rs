use serde_json::json;

use super::{assert_has, german};
use crate::support::{Run, Scratch};

fn collide(labels: &str, against: Option<&str>, options: &[&str]) -> Run {
    let scratch = german();
    let mut arguments = [&["collide", "de.lgrs", "--labels", "new"], options].concat();
    scratch.write("new", labels);
    if let Some(against) = against {
        scratch.write("old", against);
        arguments.extend(["--against", "old"]);
    }
    scratch.run(&arguments)
}

#[test]
fn groups_come_in_the_order_of_their_first_labels() {
    let list = "straße\nabc\nmasse\nSTRASSE\nxn--mae-6ka\nßtraße\n";
    let rows = collide(list, None, &["--format", "json"]).exits(1).json();
    let groups = rows
        .iter()
        .map(|row| json!([row["index"], row["labels"], row["existing"]]));
    assert_eq!(
        groups.collect::<Vec<_>>(),
        [
            json!(["strasse", ["straße", "strasse"], []]),
            json!(["masse", ["masse", "maße"], []]),
        ]
    );
}

#[test]
fn a_label_does_not_collide_with_its_own_repeat() {
    let run = collide("maße\nxn--mae-6ka\nabc\nABC\n", None, &[]).exits(0);
    assert_eq!(run.stdout, "");
    assert_has(&run.stderr, "2 repeats");
}

#[test]
fn against_finds_what_a_new_label_runs_into() {
    let (new, old) = (
        "maße\nabc\nfree\nfuß\nfuss\n",
        Some("MASSE\nabc\nkuss\nkuß\nmasse\n"),
    );
    assert_eq!(
        collide(new, old, &[]).exits(1).stdout,
        "maße, masse (existing): index label masse\n\
         abc, abc (existing): index label abc\n\
         fuß, fuss: index label fuss\n"
    );
    assert_eq!(
        collide("maße", old, &["--format", "tsv"]).exits(1).stdout,
        "masse\tmaße\tlabels\nmasse\tmasse\tagainst\n"
    );
    assert_eq!(collide("free", old, &[]).exits(0).stdout, "");
}

#[test]
fn one_column_serves_a_table_and_a_plain_list() {
    collide("id,wish\n1,maße\n", Some("masse\n"), &["--column", "wish"]).exits(1);
    collide("maße\n", Some("1,masse\n2,abc\n"), &["--column", "2"]).exits(1);
}

#[test]
fn labels_that_the_ruleset_does_not_know_are_counted_with_a_reason() {
    let notes = collide("abc\ncafé\nnaïve\n", None, &[]).exits(0).stderr;
    assert_has(&notes, "no index label for 2 of 3 labels");
    assert_has(&notes, "on line 2, is `café`: é (U+00E9");
}

#[test]
fn a_label_that_would_now_be_refused_still_collides() {
    let lgr = "a ~ b\nrule twice = \"b\" \"b\"\nif match twice => invalid\n";
    let scratch = Scratch::with("x.lgrs", lgr);
    scratch.write("new", "ab");
    scratch.write("old", "bb");
    assert_has(
        &scratch.run(&["eval", "x.lgrs", "bb"]).exits(0).stdout,
        "invalid",
    );
    scratch
        .run(&["collide", "x.lgrs", "--labels", "new", "--against", "old"])
        .exits(1);
}

#[test]
fn capitals_are_kept_where_the_ruleset_has_them() {
    let scratch = Scratch::with("x.lgrs", "char A, B, a\nA ~ B\n");
    scratch.write("list", "A\na\nB\n");
    let run = scratch
        .run(&["collide", "x.lgrs", "--labels", "list"])
        .exits(1);
    assert_eq!(run.stdout, "A, B: index label A\n");
}

#[test]
fn pairs_are_found_across_a_long_list() {
    let half = |start: &'static str| (0..20_000).map(move |number| format!("{start}{number}\n"));
    let list: String = half("ß").chain(half("x")).chain(half("ss")).collect();
    let row = |number| format!("ß{number}, ss{number}: index label ss{number}\n");
    assert!(collide(&list, None, &[]).exits(1).stdout == (0..20_000).map(row).collect::<String>());
}

#[test]
fn a_line_that_cannot_be_decoded_leaves_the_answer_open() {
    let scratch = german();
    scratch.write("new", "strasse\n");
    scratch.write("old", ["bär\n".as_bytes(), b"stra\xDFe\n"].concat());
    let run = scratch.run(&["collide", "de.lgrs", "--labels", "new", "--against", "old"]);
    let notes = run.exits(2).stderr;
    assert_has(&notes, "may hide a collision");
    assert!(!notes.contains("no labels collide"), "{notes}");
    let run = scratch.run(&[
        "apply",
        "de.lgrs",
        "strasse",
        "--common",
        "de.lgrs",
        "--against",
        "old",
    ]);
    assert_has(&run.exits(2).stdout, "strasse is undecided");
}

#[test]
fn the_heading_of_one_list_may_be_a_label_in_the_other() {
    let (new, old) = ("id,name\n1,maße\n", Some("masse\nname\nabc\n"));
    collide(new, old, &["--column", "name"]).exits(1);
}
