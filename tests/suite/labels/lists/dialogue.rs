//! `--labels -` for a program that waits for each answer before it asks again.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::sync::mpsc::channel;
use std::thread;
use std::time::Duration;

use super::{field, german};
use crate::support::json_lines;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

/// The labels in the answers.
fn converse(command: &[&str], questions: &[impl AsRef<[u8]>]) -> Vec<String> {
    let scratch = german();
    let mut command =
        scratch.command(&[command, &["de.lgrs", "--labels", "-", "--format", "json"]].concat());
    let pipes = command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = pipes.stderr(Stdio::null()).spawn().unwrap();
    let (mut input, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = channel();
    thread::spawn(move || {
        BufReader::new(output)
            .lines()
            .try_for_each(|line| sender.send(line.unwrap()))
    });
    let ask = |question: &[u8]| {
        input.write_all(question).unwrap();
        let answer = answers.recv_timeout(PATIENCE);
        answer.unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(question))) + "\n"
    };
    let rows = json_lines(&String::from_iter(
        questions.iter().map(AsRef::as_ref).map(ask),
    ));
    drop(input);
    assert!(child.wait().unwrap().success());
    field(&rows, "label")
}

#[test]
fn each_line_is_answered_before_the_next_is_sent() {
    for command in [&["eval"][..], &["variants", "--count"]] {
        assert_eq!(
            converse(command, &["a\n", "maße\r\n", "fuß\n"]),
            ["a", "maße", "fuß"]
        );
    }
}

#[test]
fn a_first_line_on_its_own_is_a_label_whatever_it_looks_like() {
    for first in ["name", "a,b", "Our names"] {
        assert_eq!(
            converse(&["eval"], &[&format!("{first}\n"), "abc\n"]),
            [first, "abc"]
        );
    }
}

#[test]
fn lines_that_cannot_be_decoded_do_not_end_a_dialogue() {
    let labels = converse(
        &["eval"],
        &[b"b\xE4r\n", b"m\xE4r\n", b"z\xE4h\n", b"abc\n"],
    );
    assert_eq!(labels[3], "abc");
}

#[test]
fn a_dialogue_may_be_in_json_or_csv() {
    assert_eq!(
        converse(&["eval"], &["{\"label\":\"a\"}\n", "{\"label\":\"b\"}\n"]),
        ["a", "b"]
    );
    assert_eq!(
        converse(&["eval"], &["id,label\n1,a\n", "2,b\n"]),
        ["a", "b"]
    );
}
