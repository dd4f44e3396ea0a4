//! The commands that build, check and convert rulesets, and what all commands share.

mod build;
mod check;
mod fix;
mod fmt;
mod help;
mod import;
mod input;
#[cfg(unix)]
mod new;
mod output;
mod rendering;
mod watch;

use std::io::Write;
use std::process::Stdio;

use crate::support::{Run, Scratch};

pub use help::names;

const SOUND: &str = "char a..c\n\na ~ b\n\ntest a ~ b\n";
const ASYMMETRIC: &str = "char a..c\n\na x--> b\n";
const TABLE: &str = "U+0061\nU+0062\nU+0063\n";

fn xml(inside: &str) -> String {
    format!("<lgr xmlns=\"urn:ietf:params:xml:ns:lgr-1.0\">\n{inside}\n</lgr>\n")
}

fn utf16(text: &str) -> Vec<u8> {
    let units = std::iter::once(0xFEFF).chain(text.encode_utf16());
    units.flat_map(u16::to_le_bytes).collect()
}

fn run_with_input(scratch: &Scratch, arguments: &[&str], input: &str) -> Run {
    let mut command = scratch.command(arguments);
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments ends without reading.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    Run::from(child.wait_with_output().unwrap())
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "no {part:?} in:\n{text}");
}
