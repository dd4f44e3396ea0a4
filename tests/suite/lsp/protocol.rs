//! The life of a session, and clients that misbehave.

use serde_json::{Value, json};

use super::editor::{Editor, range};

#[test]
fn a_session_starts_and_ends_in_order() {
    let mut editor = Editor::connect();
    assert_eq!(
        editor.request("shutdown", Value::Null)["error"]["code"],
        -32002
    );
    let watching = json!({ "didChangeWatchedFiles": { "dynamicRegistration": true } });
    let greeting = editor.request(
        "initialize",
        json!({ "capabilities": { "workspace": watching } }),
    );
    assert_eq!(greeting["result"]["capabilities"]["hoverProvider"], true);
    editor.notify("initialized", json!({}));
    editor.next(|message| message["method"] == "client/registerCapability");
    editor.send(r#"{"jsonrpc":"2.0","id":0,"result":null}"#);
    assert_eq!(
        editor.request("shutdown", Value::Null).get("result"),
        Some(&Value::Null)
    );
    assert_eq!(
        editor.request("textDocument/hover", json!({}))["error"]["code"],
        -32600
    );
    editor.notify("exit", Value::Null);
    assert_eq!(editor.hang_up(), 0);
    assert_eq!(Editor::start().hang_up(), 1);
}

#[test]
fn bad_messages_are_answered_and_the_session_goes_on() {
    let mut editor = Editor::with("char ä\n");
    assert_eq!(
        editor.request("no/such", json!({}))["error"]["code"],
        -32601
    );
    assert_eq!(
        editor.request("textDocument/hover", json!([1]))["error"]["code"],
        -32602
    );
    editor.send("{not JSON");
    editor.next(|message| message["error"]["code"] == -32700);
    editor.send("[]");
    editor.next(|message| message["error"]["code"] == -32600);
    editor.notify("textDocument/didChange", json!(7));
    editor.change("never-opened.lgrs", "char a");
    assert!(editor.ask("hover", "never-opened.lgrs", 0, 0).is_null());
    assert!(editor.ask("hover", "in.lgrs", 0, 5).is_object());
}

#[test]
fn broken_framing_ends_the_session_with_2() {
    for header in ["Content-Length: 99999999999999\r\n\r\n", "hello\n"] {
        let mut editor = Editor::start();
        editor.send_bytes(header);
        assert_eq!(editor.hang_up(), 2);
    }
}

#[test]
fn a_change_to_a_range_is_not_taken_for_the_whole_text() {
    let mut editor = Editor::with("char 𐐨 b\n");
    editor.expect("in.lgrs", &["syntax"]);
    let document = json!({ "uri": editor.uri("in.lgrs"), "version": 1 });
    let changes = json!([{ "range": range(0, 7, 7), "text": "," }]);
    editor.notify(
        "textDocument/didChange",
        json!({ "textDocument": document, "contentChanges": changes }),
    );
    editor.expect("in.lgrs", &[]);
}

#[test]
fn every_stage_of_typing_can_be_asked_about() {
    let text = "\u{FEFF}use std::idna\nlet $d = 𐐨\nchar a, é, $d @tag(t)\nrule r = [tag:t] \"é\" _\nr: a x--> 𐐨\n";
    let mut editor = Editor::with("");
    for (end, _) in text.char_indices() {
        let typed = &text[..end];
        editor.change("in.lgrs", typed);
        let line = typed.matches('\n').count() as u32;
        for method in [
            "hover",
            "definition",
            "completion",
            "codeAction",
            "formatting",
        ] {
            // Column 10 falls inside a surrogate pair on two of the lines.
            for character in [0, 10, 11, u32::MAX] {
                editor.ask(method, "in.lgrs", line, character);
            }
        }
    }
    editor.change("in.lgrs", text);
    editor.expect("in.lgrs", &["asymmetric"]);
}

#[test]
fn a_uri_that_is_not_escaped_is_served_under_the_same_spelling() {
    let mut editor = Editor::start();
    editor.scratch.write("ä [1]/part.lgrs", "char a, b\n");
    for name in ["ä [1]/z[1].lgrs", "ä%20[1]/100%.lgrs"] {
        editor.open(name, "use \"part.lgrs\"\na x--> b\n");
        editor.expect(name, &["asymmetric"]);
        let fixes = editor.ask("codeAction", name, 1, 3);
        assert!(
            fixes[0]["edit"]["changes"][editor.uri(name)].is_array(),
            "{fixes}"
        );
        editor.close(name);
        editor.expect(name, &[]);
    }
}

#[test]
fn a_buffer_past_a_limit_is_refused_and_the_session_goes_on() {
    let mut editor = Editor::with("char a\n");
    for text in ["(".repeat(5_000), "#".repeat((64 << 20) + 1)] {
        editor.change("in.lgrs", &text);
        editor.expect("in.lgrs", &["limit-exceeded"]);
        for method in ["hover", "completion", "codeAction"] {
            editor.ask(method, "in.lgrs", 0, 10);
        }
        editor.change("in.lgrs", "char a, b\na x--> b\n");
        editor.expect("in.lgrs", &["asymmetric"]);
    }
}
