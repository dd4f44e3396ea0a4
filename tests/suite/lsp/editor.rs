//! Just enough of an editor to talk to the server.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::support::Scratch;

pub struct Editor {
    pub scratch: Scratch,
    /// Of the URIs that it sends.
    pub host: &'static str,
    server: Child,
    received: Receiver<Value>,
    /// Numbers both requests and versions.
    counter: i64,
}

impl Editor {
    /// Before `initialize`.
    pub fn connect() -> Self {
        let scratch = Scratch::new();
        let mut command = scratch.command(&["lsp", "--stdio"]);
        let mut server = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        let (sender, received) = mpsc::channel();
        thread::spawn(move || {
            std::iter::from_fn(|| read_message(&mut output))
                .try_for_each(|message| sender.send(message))
        });
        Self {
            scratch,
            host: "",
            server,
            received,
            counter: 0,
        }
    }

    pub fn start() -> Self {
        let mut editor = Self::connect();
        editor.request("initialize", json!({ "capabilities": {} }));
        editor.notify("initialized", json!({}));
        editor
    }

    /// With one unsaved buffer, `in.lgrs`.
    pub fn with(text: &str) -> Self {
        let mut editor = Self::start();
        editor.open("in.lgrs", text);
        editor
    }

    pub fn uri(&self, name: &str) -> String {
        let folder = self.scratch.path("").canonicalize().unwrap();
        format!("file://{}{}/{name}", self.host, folder.display())
    }

    pub fn send_bytes(&mut self, bytes: &str) {
        self.server
            .stdin
            .as_mut()
            .unwrap()
            .write_all(bytes.as_bytes())
            .unwrap();
    }

    pub fn send(&mut self, body: &str) {
        self.send_bytes(&format!("Content-Length: {}\r\n\r\n{body}", body.len()));
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string());
    }

    /// The whole response.
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        self.counter += 1;
        let id = self.counter;
        self.send(
            &json!({ "jsonrpc": "2.0", "id": id, "method": method, "params": params }).to_string(),
        );
        self.next(|message| message["id"] == id)
    }

    /// Passes over messages up to the one wanted.
    pub fn next(&self, is_wanted: impl Fn(&Value) -> bool) -> Value {
        let mut messages =
            std::iter::from_fn(|| self.received.recv_timeout(Duration::from_secs(60)).ok());
        messages.find(is_wanted).expect("the server fell silent")
    }

    pub fn open(&mut self, name: &str, text: &str) {
        let item =
            json!({ "uri": self.uri(name), "languageId": "lgrs", "version": 0, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    pub fn change(&mut self, name: &str, text: &str) {
        self.counter += 1;
        let document = json!({ "uri": self.uri(name), "version": self.counter });
        let params = json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
        self.notify("textDocument/didChange", params);
    }

    pub fn close(&mut self, name: &str) {
        self.notify(
            "textDocument/didClose",
            json!({ "textDocument": { "uri": self.uri(name) } }),
        );
    }

    /// Waits until the file has diagnostics of exactly these codes, and gives them.
    pub fn expect(&self, name: &str, codes: &[&str]) -> Value {
        let uri = self.uri(name);
        let mut message = self.next(|message| {
            let found = message["params"]["diagnostics"]
                .as_array()
                .into_iter()
                .flatten();
            message["params"]["uri"] == uri
                && found
                    .map(|found| found["code"].as_str().unwrap())
                    .eq(codes.iter().copied())
        });
        message["params"]["diagnostics"].take()
    }

    /// The result of any request about a place.
    pub fn ask(&mut self, method: &str, name: &str, line: u32, character: u32) -> Value {
        let position = json!({ "line": line, "character": character });
        let params = json!({
            "textDocument": { "uri": self.uri(name) },
            "position": position,
            "range": { "start": position, "end": position },
            "context": { "diagnostics": [], "triggerKind": 1 },
            "options": { "tabSize": 2, "insertSpaces": true },
        });
        let mut response = self.request(&format!("textDocument/{method}"), params);
        assert!(response["error"].is_null(), "{response}");
        response["result"].take()
    }

    /// Closes the server's input, and gives its exit status.
    pub fn hang_up(mut self) -> i32 {
        self.server.wait().unwrap().code().unwrap()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        let _ = self.server.wait();
    }
}

fn read_message(output: &mut impl BufRead) -> Option<Value> {
    let header: Vec<_> = output.lines().map_while(Result::ok).take(2).collect();
    let length = header
        .first()?
        .strip_prefix("Content-Length: ")?
        .parse()
        .ok()?;
    serde_json::from_reader(output.take(length)).ok()
}

pub fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

/// `text` after `edits`, which are in order, counting in UTF-16 as an editor does.
pub fn apply(text: &str, edits: &Value) -> String {
    let mut units: Vec<u16> = text.encode_utf16().collect();
    for edit in edits.as_array().unwrap().iter().rev() {
        let [start, end] = ["start", "end"].map(|side| {
            let number = |field| edit["range"][side][field].as_u64().unwrap() as usize;
            let lines = units.split_inclusive(|&unit| unit == u16::from(b'\n'));
            lines.take(number("line")).map(<[u16]>::len).sum::<usize>() + number("character")
        });
        units.splice(start..end, edit["newText"].as_str().unwrap().encode_utf16());
    }
    String::from_utf16(&units).unwrap()
}
