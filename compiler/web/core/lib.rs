//! lgrc for the browser page: one function, from a question in JSON to its answer in JSON.
//!
//! `page/compiler/protocol.ts` gives the same messages their TypeScript types.

mod answers;
mod files;
mod labels;
mod question;
mod session;
mod words;

use std::cell::RefCell;

use serde_json::json;
use wasm_bindgen::prelude::wasm_bindgen;

use answers::Refusal;
use session::Session;

thread_local! {
    static SESSION: RefCell<Session> = RefCell::default();
}

/// Gives `{"answer": …}` or `{"refusal": …}`. `bytes` are those of the file that is asked about.
#[wasm_bindgen]
pub fn ask(question: &str, bytes: Vec<u8>) -> String {
    let answer = serde_json::from_str(question)
        .map_err(Refusal::new)
        .and_then(|question| SESSION.with_borrow_mut(|session| session.answer(question, bytes)));
    match answer {
        Ok(answer) => json!({ "answer": answer }).to_string(),
        Err(refusal) => json!({ "refusal": refusal }).to_string(),
    }
}
