//! The life of a session, and which function answers which message.

use std::collections::BTreeSet;
use std::io;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::{
    DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    PublishDiagnosticsParams,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json};

use super::uri::Spellings;
use super::workspace::Workspace;
use super::{Ending, completion, definition, diagnostics, edits, hover, transport};

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Starting,
    Running,
    ShutDown,
}

type Answer = Result<Value, (ErrorCode, String)>;

pub struct Server<'a> {
    workspace: Workspace<'a>,
    stage: Stage,
    editor_watches_files: bool,
    has_news: bool,
    /// The files for which the editor holds diagnostics.
    marked: BTreeSet<String>,
    spellings: Spellings,
}

impl<'a> Server<'a> {
    pub fn new(workspace: Workspace<'a>) -> Self {
        Self {
            workspace,
            stage: Stage::Starting,
            editor_watches_files: false,
            has_news: false,
            marked: BTreeSet::new(),
            spellings: Spellings::default(),
        }
    }

    pub fn ending(&self) -> Ending {
        match self.stage {
            Stage::ShutDown => Ending::ShutDown,
            _ => Ending::Abandoned,
        }
    }

    pub fn receive(&mut self, body: &[u8]) -> io::Result<ControlFlow<()>> {
        match transport::parse(body) {
            Ok(Message::Request(Request { id, method, params })) => {
                let answer = catch_unwind(AssertUnwindSafe(|| self.answer(&method, params)));
                let fault = || Err((ErrorCode::InternalError, "a fault in lgrc".to_owned()));
                transport::send(match answer.unwrap_or_else(|_| fault()) {
                    Ok(result) => Response::new_ok(id, result),
                    Err((code, message)) => Response::new_err(id, code as i32, message),
                })?;
            }
            Ok(Message::Notification(Notification { method, params })) => match method.as_str() {
                "exit" => return Ok(ControlFlow::Break(())),
                "initialized" if self.editor_watches_files => ask_for_file_events()?,
                _ if self.stage != Stage::Running => {}
                // A notification has no answer in which to say that it was malformed.
                _ => self.has_news |= self.take_note(&method, params).unwrap_or(false),
            },
            Ok(Message::Response(_)) => {}
            Err(refusal) => transport::send_value(&refusal)?,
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
            (_, "textDocument/hover") => self.ask(params, hover::answer),
            (_, "textDocument/definition") => self.ask(params, definition::answer),
            (_, "textDocument/completion") => self.ask(params, completion::answer),
            (_, "textDocument/codeAction") => self.ask(params, edits::quick_fixes),
            (_, "textDocument/formatting") => self.ask(params, edits::formatting),
            _ => refuse(
                ErrorCode::MethodNotFound,
                &format!("lgrc has no `{method}`"),
            ),
        }
    }

    fn ask<P: DeserializeOwned, R: Serialize>(
        &mut self,
        mut params: Value,
        handler: fn(&Workspace<'_>, P) -> Option<R>,
    ) -> Answer {
        self.spellings.mend(&mut params);
        let params =
            from_value(params).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))?;
        self.workspace.refresh();
        let result = json!(handler(&self.workspace, params));
        Ok(self.spellings.restore(result))
    }

    /// Whether diagnostics may have changed.
    fn take_note(&mut self, method: &str, mut params: Value) -> serde_json::Result<bool> {
        self.spellings.mend(&mut params);
        match method {
            "textDocument/didOpen" => {
                self.workspace
                    .open(from_value::<DidOpenTextDocumentParams>(params)?.text_document);
            }
            "textDocument/didChange" => {
                self.workspace
                    .change(from_value::<DidChangeTextDocumentParams>(params)?);
            }
            "textDocument/didClose" => {
                self.workspace.close(
                    &from_value::<DidCloseTextDocumentParams>(params)?
                        .text_document
                        .uri,
                );
            }
            "textDocument/didSave" | "workspace/didChangeWatchedFiles" => {
                self.workspace.doubt_modules()
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub fn publish_diagnostics(&mut self) -> io::Result<()> {
        if !std::mem::take(&mut self.has_news) || self.stage != Stage::Running {
            return Ok(());
        }
        self.workspace.refresh();
        let mut by_file = diagnostics::by_file(&self.workspace);
        for uri in std::mem::replace(&mut self.marked, by_file.keys().cloned().collect()) {
            by_file.entry(uri).or_default();
        }
        for (uri, diagnostics) in by_file {
            let Ok(uri) = uri.parse() else { continue };
            let version = self.workspace.buffer(&uri).map(|buffer| buffer.version);
            let params = PublishDiagnosticsParams {
                uri,
                diagnostics,
                version,
            };
            transport::send(Notification::new(
                "textDocument/publishDiagnostics".to_owned(),
                self.spellings.restore(json!(params)),
            ))?;
        }
        Ok(())
    }
}

fn introduction() -> Value {
    json!({
        "serverInfo": { "name": "lgrc", "version": env!("CARGO_PKG_VERSION") },
        "capabilities": {
            "positionEncoding": "utf-16",
            "textDocumentSync": {
                "openClose": true,
                "change": lsp_types::TextDocumentSyncKind::FULL,
                "save": true,
            },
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
    let params = json!({ "registrations": [{
        "id": "modules",
        "method": "workspace/didChangeWatchedFiles",
        "registerOptions": { "watchers": [{ "globPattern": "**/*.lgrs" }] },
    }]});
    transport::send(Request::new(
        0.into(),
        "client/registerCapability".to_owned(),
        params,
    ))
}
