//! `check --fix`.

use std::fs;

use super::{ASYMMETRIC, assert_has, run_with_input, utf16, xml};
use crate::support::Scratch;

fn fixed(content: impl AsRef<[u8]>, options: &[&str]) -> Vec<u8> {
    let scratch = Scratch::with("in", content);
    scratch
        .run(&[&["check", "--fix", "in"], options].concat())
        .exits(0);
    fs::read(scratch.path("in")).unwrap()
}

#[test]
fn it_keeps_comments_and_settles_in_one_run() {
    let source = "# Mine.\nchar a..z\na x--> b # Why.\nb x--> c\nc x--> d";
    let scratch = Scratch::with("in", source);
    assert_has(
        &scratch.run(&["check", "--fix", "in"]).exits(0).stderr,
        "repaired in",
    );
    let once = scratch.read("in");
    assert!(once.starts_with(source), "{once}");
    assert_eq!(
        scratch.run(&["check", "--fix", "in"]).exits(0).stderr,
        "in: no errors or warnings\n"
    );
    assert_eq!(scratch.read("in"), once);
    let xml = scratch.run(&["build", "in", "-o", "-"]).exits(0).stdout;
    assert_eq!(xml.matches("type=\"blocked\"").count(), 12);
}

#[test]
fn it_repairs_more_than_is_shown() {
    let pairs = (0x4E00..0x5000).map(|one| format!("U+{one:04X} x--> U+{:04X}\n", one + 0x1000));
    let scratch = Scratch::with("in", fixed(pairs.collect::<String>(), &[]));
    assert_eq!(scratch.run(&["check", "in"]).exits(0).stdout, "");
}

#[test]
fn it_keeps_the_encoding_and_line_ends() {
    let source = "# Größe\nchar a, b\na x--> b\n";
    let plain = String::from_utf8(fixed(source, &[])).unwrap();
    assert_ne!(plain, source);
    let windows = |text: &str| utf16(&text.replace('\n', "\r\n"));
    assert_eq!(fixed(windows(source), &[]), windows(&plain));
    let latin1 = |text: &str| text.chars().map(|own| own as u8).collect::<Vec<_>>();
    assert_eq!(
        fixed(latin1(source), &["--encoding", "latin1"]),
        latin1(&plain)
    );
}

#[test]
fn it_repairs_across_modules() {
    let scratch = Scratch::with("in", "use \"part\"\nc x--> a\n");
    scratch.write("part", ASYMMETRIC);
    scratch.run(&["check", "--fix", "in"]).exits(0);
    scratch.run(&["build", "in"]).exits(0);
}

#[test]
fn it_leaves_alone_what_it_cannot_repair() {
    let one_way = xml(
        "<data><char cp=\"0061\"><var cp=\"0062\" type=\"blocked\"/></char><char cp=\"0062\"/></data>",
    );
    for source in [one_way, format!("{ASYMMETRIC}char d e\n")] {
        let scratch = Scratch::with("in", &source);
        scratch.run(&["check", "--fix", "in"]).exits(1);
        assert_eq!(scratch.read("in"), source);
    }
    assert_eq!(
        fixed(ASYMMETRIC, &["--allow", "asymmetric"]),
        ASYMMETRIC.as_bytes()
    );
    run_with_input(&Scratch::new(), &["check", "--fix", "-"], ASYMMETRIC).exits(2);
}
