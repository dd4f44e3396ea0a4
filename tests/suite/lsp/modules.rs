//! Rulesets of several files, some open and some not.

use std::fs;

use serde_json::json;

use super::editor::{Editor, range};

const MAIN: &str = "use \"my part.lgrs\"\nfirst: char a\n";
const PART: &str = "rule first = start _\n";

#[test]
fn an_unsaved_module_stands_in_for_its_file_until_it_is_closed() {
    let mut editor = Editor::start();
    editor.scratch.write("my part.lgrs", "# Nothing yet.\n");
    editor.open("in.lgrs", MAIN);
    editor.expect("in.lgrs", &["unknown-name"]);
    editor.open("my%20part.lgrs", PART);
    editor.expect("in.lgrs", &[]);
    // Taken alone, it would have no repertoire and an unused rule.
    editor.expect("my%20part.lgrs", &[]);
    editor.close("my%20part.lgrs");
    editor.expect("in.lgrs", &["unknown-name"]);
}

#[test]
fn a_closed_module_gets_its_own_diagnostics_and_is_read_again() {
    let mut editor = Editor::start();
    editor
        .scratch
        .write("my part.lgrs", format!("{PART}char b c\n"));
    editor.open("in.lgrs", MAIN);
    editor.expect("my%20part.lgrs", &["syntax"]);
    editor.scratch.write("my part.lgrs", PART);
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": [] }));
    editor.expect("my%20part.lgrs", &[]);

    let uri = editor.uri("my%20part.lgrs");
    assert_eq!(
        editor.ask("definition", "in.lgrs", 1, 0),
        json!({ "uri": uri, "range": range(0, 5, 10) })
    );
    assert_eq!(editor.ask("definition", "in.lgrs", 0, 8)["uri"], uri);
}

#[test]
fn a_standard_definition_opens_in_a_copy() {
    let mut editor = Editor::with("use std::idna\n!hyphen-minus-disallowed: char \"-\"\n");
    let found = editor.ask("definition", "in.lgrs", 1, 4);
    assert_eq!(
        editor.ask("definition", "in.lgrs", 0, 6)["uri"],
        found["uri"]
    );
    let path = found["uri"]
        .as_str()
        .unwrap()
        .strip_prefix("file://")
        .unwrap();
    let line = found["range"]["start"]["line"].as_u64().unwrap() as usize;
    let copy = fs::read_to_string(path).unwrap();
    assert!(
        copy.lines()
            .nth(line)
            .unwrap()
            .starts_with("rule hyphen-minus-disallowed")
    );
    editor.hang_up();
    assert!(!fs::exists(path).unwrap());
}

#[test]
fn a_module_keeps_the_host_of_the_ruleset_that_uses_it() {
    let mut editor = Editor::start();
    editor.host = "server";
    editor.scratch.write("my part.lgrs", PART);
    editor.open("in.lgrs", MAIN);
    editor.expect("in.lgrs", &[]);
    let found = editor.ask("definition", "in.lgrs", 1, 0);
    assert_eq!(found["uri"], editor.uri("my%20part.lgrs"));
}
