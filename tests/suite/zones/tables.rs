//! The commands, on a zone of two tables.

use serde_json::json;

use crate::support::{Run, Scratch};

fn run(command: &str, files: &[(&str, &str)]) -> Run {
    let scratch = Scratch::with("tables/de.lgrs", "char a..z, ß, ss\nß ~ ss\nß a--> ss");
    scratch.write("tables/fr.lgrs", "char a..z, à, â\na x--> à, â");
    files
        .iter()
        .for_each(|(name, text)| scratch.write(name, text));
    scratch.run(&command.split(' ').collect::<Vec<_>>())
}

#[test]
fn eval_names_the_tables_that_accept_a_label() {
    for also in ["tables", "tables/fr.lgrs --also tables/de.lgrs"] {
        let command = format!("eval tables/de.lgrs maße là la ñ xn--! --also {also} --format json");
        let rows = run(&command, &[]).exits(0).json();
        let found: Vec<_> = rows
            .iter()
            .map(|row| json!([row["tables"], row["key"]]))
            .collect();
        assert_eq!(
            json!(found),
            json!([
                [["de"], "masse"],
                [["fr"], "la"],
                [["de", "fr"], "la"],
                [[], "ñ"],
                [[], null]
            ])
        );
        assert_eq!(rows[1]["disposition"], "invalid");
    }
}

#[test]
fn a_table_accepts_nothing_that_the_protocol_forbids() {
    let command = format!(
        "eval tables/de.lgrs {} --also tables --format tsv --fields tables",
        "a".repeat(64)
    );
    assert_eq!(run(&command, &[]).stdout, "de fr\n");
    assert_eq!(run(&(command + " --idna"), &[]).stdout, "\n");
}

#[test]
fn a_folder_says_what_it_passes_over_and_must_have_a_ruleset() {
    let files = [("tables/old.txt", ""), ("empty/old.txt", "")];
    let notes = run("eval tables/de.lgrs a --also tables", &files)
        .exits(0)
        .stderr;
    assert!(notes.contains("old.txt"), "{notes}");
    let notes = run("eval tables/de.lgrs a --also empty", &files)
        .exits(2)
        .stderr;
    assert!(notes.contains("has no ruleset"), "{notes}");
}

#[test]
fn a_group_runs_through_several_tables_and_says_how() {
    let files = [
        ("new", "màsse\n"),
        ("old", "maße.example\nmasse.example\nmâße.example\n"),
    ];
    let command = "collide tables/de.lgrs --labels new --against old";
    run(command, &files).exits(0);
    let command = format!("{command} --also tables");
    assert_eq!(
        run(&command, &files).exits(1).stdout,
        "màsse, maße (existing maße.example), masse (existing masse.example): lowest index label masse\n  \
         maße and masse share the index label masse under de\n  \
         màsse is a variant of masse under fr, and is blocked\n"
    );
    assert_eq!(
        run(&format!("{command} --format json"), &files).json(),
        [json!({
            "index": "masse", "key": "masse",
            "labels": ["màsse", "maße", "masse"], "existing": ["maße", "masse"],
            "names": [null, "maße.example", "masse.example"],
            "reasons": [
                { "label": "maße", "other": "masse", "relation": "shared-index", "table": "de", "index": "masse" },
                { "label": "masse", "other": "màsse", "relation": "variant", "table": "fr", "disposition": "blocked" },
            ],
        })]
    );
    let rows = run(
        &format!("{command} --format tsv --fields name,reason"),
        &files,
    )
    .stdout;
    assert!(
        rows.starts_with("\tmàsse is a variant of masse under fr, and is blocked\nmaße.example\t"),
        "{rows}"
    );
}

#[test]
fn an_application_is_refused_by_a_collision_under_any_table() {
    let (command, files) = (
        "apply tables/de.lgrs la --against old --format json",
        [("old", "xn--l-sfa.example\n")],
    );
    run(command, &files).exits(0);
    let rows = run(&format!("{command} --also tables/fr.lgrs"), &files)
        .exits(1)
        .json();
    assert_eq!(rows[1]["collisions"], json!(["là"]));
    assert_eq!(rows[1]["names"], json!(["xn--l-sfa.example"]));
    assert_eq!(rows[1]["reasons"][0]["table"], "fr");
}

#[test]
fn a_line_that_is_not_read_is_counted_in_json() {
    let files = [("new", "haus\n"), ("old", "straße\nxn--zz-!\nfuß\n")];
    let last = |command: &str| {
        let command = format!("{command} --against old --format json");
        run(&command, &files).exits(2).json().pop().unwrap()
    };
    let (step, group) = (
        last("apply tables/de.lgrs haus"),
        last("collide tables/de.lgrs --labels new"),
    );
    for (row, lines) in [
        (&step, &step["lines"]),
        (&group, &group["lines"]["against"]),
    ] {
        assert_eq!(
            json!([row["undecided"], lines["read"], lines["skipped"]]),
            json!([true, 2, 1])
        );
    }
    assert_eq!(
        (&step["passed"], &group["labels"]),
        (&json!(false), &json!([]))
    );
}

#[test]
fn a_guessed_header_is_compared_but_not_with_the_same_header() {
    let collide = |new, old| {
        let command = "collide tables/de.lgrs --labels new --against old";
        run(command, &[("new", new), ("old", old)]).status
    };
    assert_eq!(collide("name\nhaus\n", "maus\nname\n"), 1);
    assert_eq!(collide("haus\nname\n", "name\nmaus\n"), 1);
    assert_eq!(collide("name\nhaus\n", "Name\nmaus\n"), 0);
}
