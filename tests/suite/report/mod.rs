//! `lgrc report`

#[cfg(unix)]
mod browser;
#[cfg(unix)]
mod chromium;
mod command;
mod contents;
mod escaping;

use crate::support::Scratch;

/// The page for a ruleset, from its `<body>` on.
fn body_of(source: &str) -> String {
    let scratch = Scratch::with("in", source);
    let arguments = ["report", "in", "-o", "-", "--work-limit", "100000"];
    let page = scratch.run(&arguments).exits(0).stdout;
    between(&page, "<body>", "</body>").to_owned()
}

#[track_caller]
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let (_, rest) = text.split_once(start).expect(start);
    rest.split_once(end).expect(end).0
}

#[track_caller]
fn section<'a>(page: &'a str, id: &str) -> &'a str {
    between(page, &format!("<section id=\"{id}\""), "</section>")
}

/// What is read of `html`: no tags, and single spaces.
fn words(html: &str) -> String {
    let pieces = html.split('<');
    let text: String = pieces
        .map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text))
        .collect();
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_holds(text: &str, expected: &[&str]) {
    for part in expected {
        assert!(text.contains(part), "`{part}` is not in:\n{text}");
    }
}
