//! The life of a session, and which function answers which message.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lsp_server::{ErrorCode, Message, Notification, Request};
use serde::Deserialize;
use serde_json::{Value, from_value, json};

use super::answers::{Document, Question, diagnostic};
use super::standard_copies::{self, StandardCopies};
use super::{transport, uri};
use crate::api::internal::editor::{Range, Workspace};

/// Whole texts are asked for, but a part must never be taken for the whole.
#[derive(Deserialize)]
struct Change {
    range: Option<Range>,
    text: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Starting,
    Running,
    ShutDown,
}

type Answer = Result<Value, (ErrorCode, String)>;

pub struct Server<'a> {
    workspace: Workspace<'a>,
    pub stage: Stage,
    editor_watches_files: bool,
    has_news: bool,
    /// The files for which the editor holds diagnostics.
    marked: BTreeSet<String>,
    /// Of the open buffers, by URI.
    versions: BTreeMap<String, Option<i32>>,
    copies: StandardCopies,
}

impl<'a> Server<'a> {
    pub fn new(workspace: Workspace<'a>) -> Self {
        Self {
            workspace,
            stage: Stage::Starting,
            editor_watches_files: false,
            has_news: false,
            marked: BTreeSet::new(),
            versions: BTreeMap::new(),
            copies: StandardCopies::default(),
        }
    }

    pub fn receive(&mut self, body: &[u8]) -> io::Result<ControlFlow<()>> {
        match transport::parse(body) {
            Ok(Message::Request(Request { id, method, params })) => {
                let answer = catch_unwind(AssertUnwindSafe(|| self.answer(&method, params)));
                let fault = || Err((ErrorCode::InternalError, "a fault in lgrc".to_owned()));
                transport::send(match answer.unwrap_or_else(|_| fault()) {
                    Ok(result) => json!({ "id": id, "result": result }),
                    Err((code, message)) => transport::refusal(id, code, message),
                })?;
            }
            Ok(Message::Notification(Notification { method, params })) => match method.as_str() {
                "exit" => return Ok(ControlFlow::Break(())),
                "initialized" if self.editor_watches_files => ask_for_file_events()?,
                _ if self.stage != Stage::Running => {}
                // A notification has no answer in which to say that it was malformed.
                _ => self.has_news |= self.take_note(&method, params).is_some(),
            },
            Ok(Message::Response(_)) => {}
            Err(refusal) => transport::send(refusal)?,
        }
        Ok(ControlFlow::Continue(()))
    }

    fn answer(&mut self, method: &str, params: Value) -> Answer {
        let refuse = |code, message: &str| Err((code, message.to_owned()));
        match (self.stage, method) {
            (Stage::Starting, "initialize") => {
                self.stage = Stage::Running;
                let watching = &params["capabilities"]["workspace"]["didChangeWatchedFiles"];
                self.editor_watches_files = watching["dynamicRegistration"] == true;
                Ok(introduction())
            }
            (Stage::Starting, _) => {
                refuse(ErrorCode::ServerNotInitialized, "send `initialize` first")
            }
            (Stage::ShutDown, _) => refuse(ErrorCode::InvalidRequest, "the server has shut down"),
            (_, "initialize") => refuse(ErrorCode::InvalidRequest, "the server is running already"),
            (_, "shutdown") => {
                self.stage = Stage::ShutDown;
                Ok(Value::Null)
            }
            _ => self.answer_question(method, params),
        }
    }

    fn answer_question(&mut self, method: &str, params: Value) -> Answer {
        let question = from_value::<Question>(params)
            .map_err(|error| (ErrorCode::InvalidParams, error.to_string()));
        self.workspace.refresh();
        let workspace = &self.workspace;
        Ok(Value::from(match method {
            "textDocument/hover" => question?.hover(workspace),
            "textDocument/definition" => question?.definition(workspace, &self.copies),
            "textDocument/completion" => question?.completion(workspace),
            "textDocument/codeAction" => question?.code_actions(workspace),
            "textDocument/formatting" => question?.formatting(workspace),
            _ => return Err((ErrorCode::MethodNotFound, format!("lgrc has no `{method}`"))),
        }))
    }

    /// `None` if no diagnostic can have changed.
    fn take_note(&mut self, method: &str, mut params: Value) -> Option<()> {
        if let "textDocument/didSave" | "workspace/didChangeWatchedFiles" = method {
            self.workspace.doubt_modules();
            return Some(());
        }
        let mut field = |name| Some(params.get_mut(name)?.take());
        let Document { uri, version, text } = from_value(field("textDocument")?).ok()?;
        match method {
            "textDocument/didOpen" => self.workspace.open(&uri, uri::to_path(&uri), &text?),
            "textDocument/didChange" if self.versions.contains_key(&uri) => {
                for change in from_value::<Vec<Change>>(field("contentChanges")?).ok()? {
                    self.workspace.change(&uri, change.range, &change.text);
                }
            }
            "textDocument/didClose" => {
                self.workspace.close(&uri);
                return self.versions.remove(&uri).map(drop);
            }
            _ => return None,
        }
        self.versions.insert(uri, version);
        Some(())
    }

    pub fn publish_diagnostics(&mut self) -> io::Result<()> {
        if !std::mem::take(&mut self.has_news) || self.stage != Stage::Running {
            return Ok(());
        }
        self.workspace.refresh();
        let mut by_file = self.workspace.markers();
        for uri in std::mem::replace(&mut self.marked, by_file.keys().cloned().collect()) {
            by_file.entry(uri).or_default();
        }
        for (uri, markers) in by_file {
            let shown = markers.iter().filter(|_| !standard_copies::is_copy(&uri));
            let diagnostics: Value = shown.map(diagnostic).collect();
            let mut params = json!({ "uri": uri, "diagnostics": diagnostics });
            if let Some(&Some(version)) = self.versions.get(&uri) {
                params["version"] = version.into();
            }
            let method = "textDocument/publishDiagnostics";
            transport::send(json!({ "method": method, "params": params }))?;
        }
        Ok(())
    }
}

fn introduction() -> Value {
    const WHOLE_TEXTS: u8 = 1;
    json!({
        "serverInfo": { "name": "lgrc", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "positionEncoding": "utf-16",
            "textDocumentSync": { "openClose": true, "change": WHOLE_TEXTS, "save": true },
            "hoverProvider": true,
            "definitionProvider": true,
            "completionProvider": { "triggerCharacters": [":", "@", "$"] },
            "codeActionProvider": { "codeActionKinds": ["quickfix"] },
            "documentFormattingProvider": true,
        },
    })
}

/// A module can change outside the editor.
fn ask_for_file_events() -> io::Result<()> {
    let registration = json!({
        "id": "modules",
        "method": "workspace/didChangeWatchedFiles",
        "registerOptions": { "watchers": [{ "globPattern": "**/*.lgrs" }] },
    });
    let params = json!({ "registrations": [registration] });
    transport::send(json!({ "id": 0, "method": "client/registerCapability", "params": params }))
}
