//! One JSON object a line.

use std::borrow::Cow;
use std::fmt::Write;

use serde::Serialize;

use super::escape::shorten;
use crate::diagnostic::Diagnostic;
use crate::source::{Sources, Span};
use crate::unicode::is_invisible;

#[derive(Serialize)]
struct Row<'a> {
    code: &'static str,
    severity: &'static str,
    #[serde(flatten)]
    place: Located<'a>,
    related: Vec<Located<'a>>,
    help: Vec<Cow<'a, str>>,
    fixable: bool,
}

#[derive(Serialize)]
struct Located<'a> {
    message: Cow<'a, str>,
    file: &'a str,
    line: usize,
    column: usize,
}

impl<'a> Located<'a> {
    fn new(message: &'a str, span: Span, sources: &'a Sources) -> Self {
        let position = sources.position(span);
        Self {
            message: shorten(message),
            file: &sources.file(span.file).name,
            line: position.line,
            column: position.column,
        }
    }
}

pub fn render(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let related = diagnostic.related.iter();
    json_line(&Row {
        code: diagnostic.code.as_str(),
        severity: diagnostic.severity.as_str(),
        place: Located::new(&diagnostic.message, diagnostic.place.span, sources),
        related: related
            .map(|place| Located::new(&place.message, place.span, sources))
            .collect(),
        help: diagnostic.help.iter().map(|help| shorten(help)).collect(),
        fixable: diagnostic.fix.is_some(),
    })
}

/// `value` and a line end. Invisible characters become `\u` escapes, since a terminal may show it.
pub fn json_line(value: &impl Serialize) -> String {
    let json = serde_json::to_string(value).expect("the keys of every result are strings");
    let mut line = String::with_capacity(json.len() + 1);
    for character in json.chars() {
        if character != ' ' && is_invisible(character) {
            for unit in character.encode_utf16(&mut [0; 2]) {
                let _ = write!(line, "\\u{unit:04x}");
            }
        } else {
            line.push(character);
        }
    }
    line.push('\n');
    line
}
