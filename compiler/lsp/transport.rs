//! The framing of messages. That of lsp-server gives up at a body that is not JSON, and allocates
//! whatever length a header claims.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message};
use serde::Serialize;
use serde_json::{Value, json};

use crate::api::internal::editor::FILE_BYTES;

const HEADER_BYTES: u64 = 1 << 10;
/// Room for the largest file, escaped.
const BODY_BYTES: u64 = 4 * FILE_BYTES as u64;

/// The body of the next message; `None` at the end of input.
pub fn read_frame(input: &mut impl BufRead) -> io::Result<Option<Vec<u8>>> {
    let mut length = None;
    loop {
        let mut line = String::new();
        if input.take(HEADER_BYTES).read_line(&mut line)? == 0 {
            return Ok(None);
        }
        match line.split_once(':') {
            Some((name, value)) if name.eq_ignore_ascii_case("content-length") => {
                length = value.trim().parse().ok();
            }
            Some(_) => {}
            None if line.trim().is_empty() => break,
            None => return Err(io::Error::other("a message has no header")),
        }
    }
    let length = length.filter(|&length| length <= BODY_BYTES);
    let length =
        length.ok_or_else(|| io::Error::other("a message has no usable Content-Length"))?;
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body)?;
    Ok(Some(body))
}

/// Fails with the answer that a body which is no message is owed.
pub fn parse(body: &[u8]) -> Result<Message, Value> {
    let value: Value = serde_json::from_slice(body)
        .map_err(|error| refusal(Value::Null, ErrorCode::ParseError, error))?;
    let id = value["id"].clone();
    serde_json::from_value(value).map_err(|error| refusal(id, ErrorCode::InvalidRequest, error))
}

pub fn refusal(id: impl Serialize, code: ErrorCode, message: impl ToString) -> Value {
    json!({ "id": id, "error": { "code": code as i32, "message": message.to_string() } })
}

pub fn send(mut message: Value) -> io::Result<()> {
    message["jsonrpc"] = "2.0".into();
    let (body, mut output) = (message.to_string(), io::stdout().lock());
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
