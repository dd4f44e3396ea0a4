//! Answers and refusals, as JSON.

use std::fmt::Display;

use http_body_util::Full;
use hyper::body::Bytes;
use hyper::header::{
    ACCESS_CONTROL_ALLOW_ORIGIN, ALLOW, CONTENT_TYPE, HeaderName, HeaderValue, RETRY_AFTER,
    X_CONTENT_TYPE_OPTIONS,
};
use hyper::{Response, StatusCode};
use serde::Serialize;

use crate::api::internal::text::{json_line, printable};
use crate::api::{Error, ErrorKind};

pub type Reply = Response<Full<Bytes>>;

/// The status of a question that takes more work or time than it may.
pub const TOO_COSTLY: StatusCode = StatusCode::UNPROCESSABLE_ENTITY;

pub struct Refusal {
    pub status: StatusCode,
    message: String,
    /// The methods to use instead.
    allowed: Option<&'static str>,
}

impl Refusal {
    pub fn new(status: StatusCode, message: impl Display) -> Self {
        Self {
            status,
            message: printable(&message.to_string()),
            allowed: None,
        }
    }

    pub fn malformed(message: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    /// Also for a text that spells no label, as lgr_server has it.
    pub fn not_found(message: impl Display) -> Self {
        Self::new(StatusCode::NOT_FOUND, message)
    }

    pub fn wrong_method(allowed: &'static str) -> Self {
        let message = format!("this route takes {allowed}");
        Self {
            allowed: Some(allowed),
            ..Self::new(StatusCode::METHOD_NOT_ALLOWED, message)
        }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::Limit | ErrorKind::Cancelled => Self::new(TOO_COSTLY, error),
            ErrorKind::Label => Self::not_found(error),
            _ => Self::malformed(error),
        }
    }
}

impl From<Refusal> for Reply {
    fn from(refusal: Refusal) -> Self {
        let Refusal {
            status,
            message,
            allowed,
        } = refusal;
        let mut reply = json(&serde_json::json!({"error": status.as_u16(), "message": message}));
        *reply.status_mut() = status;
        if let Some(methods) = allowed {
            set(&mut reply, ALLOW, methods);
        } else if status == StatusCode::TOO_MANY_REQUESTS {
            set(&mut reply, RETRY_AFTER, "1");
        }
        reply
    }
}

pub fn json(value: &impl Serialize) -> Reply {
    // A client may compare the whole body with `true`.
    let mut text = json_line(value);
    text.pop();
    json_text(text)
}

pub fn json_text(text: impl Into<Bytes>) -> Reply {
    let mut reply = Response::new(Full::new(text.into()));
    set(&mut reply, CONTENT_TYPE, "application/json; charset=utf-8");
    set(&mut reply, X_CONTENT_TYPE_OPTIONS, "nosniff");
    set(&mut reply, ACCESS_CONTROL_ALLOW_ORIGIN, "*");
    reply
}

fn set(reply: &mut Reply, name: HeaderName, value: &'static str) {
    reply
        .headers_mut()
        .insert(name, HeaderValue::from_static(value));
}
