//! What a ruleset is read from.

use std::fs::File;

use super::{SOUND, TABLE, assert_has, run_with_input, utf16, xml};
use crate::support::Scratch;

fn built(content: impl AsRef<[u8]>, options: &[&str]) -> String {
    let arguments = [&["build", "in", "-o", "-"], options].concat();
    Scratch::with("in", content).run(&arguments).exits(0).stdout
}

#[test]
fn formats_are_told_apart_by_content_and_not_by_name() {
    let scratch = Scratch::with("shorthand.xml", "char a\n");
    scratch.write("xml.lgrs", xml("<data><char cp=\"0061\"/></data>"));
    let build = |name| scratch.run(&["build", name, "-o", "-"]).exits(0).stdout;
    assert_eq!(build("shorthand.xml"), build("xml.lgrs"));
}

#[test]
fn a_table_is_sent_to_import() {
    for command in ["build", "check", "test", "fmt", "stats"] {
        let run = Scratch::with("old.txt", TABLE)
            .run(&[command, "old.txt"])
            .exits(2);
        assert_has(&(run.stdout + &run.stderr), "lgrc import old.txt");
    }
}

#[test]
fn the_way_a_file_was_saved_makes_no_difference() {
    let text = "char a, ä\na ~ ä\n";
    let expected = built(text, &[]);
    assert_has(&expected, "00E4");
    assert_eq!(built(format!("\u{FEFF}{text}"), &[]), expected);
    assert_eq!(built(text.replace('\n', "  \r\n\r\n"), &[]), expected);
    assert_eq!(built(text.trim_end().replace('\n', "\r"), &[]), expected);
    assert_eq!(built(utf16(text), &[]), expected);
    assert_eq!(
        built(b"char a, \xE4\na ~ \xE4\n", &["--encoding", "windows-1252"]),
        expected
    );
}

#[test]
fn the_encoding_option_reaches_modules() {
    let scratch = Scratch::with("main.lgrs", "use \"part.lgrs\"\n");
    scratch.write("part.lgrs", b"char \xE4\n");
    let run = scratch.run(&["--encoding", "latin1", "build", "main.lgrs", "-o", "-"]);
    assert_has(&run.exits(0).stdout, "00E4");
}

#[test]
fn a_code_page_is_refused_with_its_line() {
    let run = Scratch::with("in", b"char a\n\nchar \xE4, b\n")
        .run(&["build", "in"])
        .exits(2);
    assert_has(&run.stderr, "in:3:");
    assert_has(&run.stderr, "--encoding");
}

#[test]
fn a_name_that_lacks_its_ending_gets_the_whole_name_as_help() {
    for (given, file) in [("greek", "greek.lgrs"), ("greek.lgrs", "greek.lgrs.txt")] {
        let run = Scratch::with(file, SOUND).run(&["build", given]).exits(2);
        assert_has(&run.stderr, &format!("did you mean {file}?"));
    }
}

#[test]
fn what_cannot_be_read_exits_with_2() {
    let scratch = Scratch::with("folder/file", "");
    File::create(scratch.path("huge"))
        .unwrap()
        .set_len(1 << 32)
        .unwrap();
    let mut cases = vec![
        ("missing", "cannot read missing"),
        ("folder", "a folder"),
        ("huge", "limit"),
    ];
    if cfg!(unix) {
        cases.push(("/dev/zero", "limit"));
    }
    for (name, cause) in cases {
        for command in ["check", "test", "fmt", "import"] {
            assert_has(&scratch.run(&[command, name]).exits(2).stderr, cause);
        }
    }
}

#[test]
fn broken_text_exits_with_1() {
    for text in ["char a b\n", "<lgr", ""] {
        assert_has(
            &Scratch::with("in", text)
                .run(&["build", "in"])
                .exits(1)
                .stderr,
            "in:1:",
        );
    }
}

#[test]
#[cfg(unix)]
fn a_module_that_is_a_device_is_not_waited_on() {
    let run = Scratch::with("in", "char a\nuse \"/dev/zero\"\n").run(&["check", "in"]);
    assert_has(&run.exits(1).stdout, "not an ordinary file");
}

#[test]
fn a_dash_is_standard_input_and_can_be_read_once() {
    let scratch = Scratch::new();
    assert_eq!(
        run_with_input(&scratch, &["build", "-"], SOUND)
            .exits(0)
            .stdout,
        built(SOUND, &[])
    );
    assert_has(
        &run_with_input(&scratch, &["check", "-"], "char a b")
            .exits(1)
            .stdout,
        "<stdin>:1:",
    );
    assert_has(
        &run_with_input(&scratch, &["check", "-", "-"], SOUND)
            .exits(2)
            .stderr,
        "only once",
    );
}
