//! No command damages a file when its disk is full, its folder is locked, or it is cut short.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, Output};

use super::{after, xml};
use crate::support::{Run, Scratch};

const WRITERS: [&str; 5] = [
    "fmt in.lgrs",
    "check --fix in.lgrs",
    "build in.xml -o out",
    "import in.xml -o out",
    "merge in.xml -o out",
];

/// Each writer, run by `run`, must leave every file as it was.
fn assert_nothing_changes(run: impl Fn(&Scratch, &str)) {
    // Whatever is written is longer than one block.
    let long = "word ".repeat(1_000);
    let member = format!("<char cp=\"0061\" comment=\"{long}\"/>");
    let files = [
        ("in.lgrs", format!("# {long}\nchar  a, b\na x--> b\n")),
        (
            "in.xml",
            xml(&member, "").replace("<data>", "<meta><language>und-Latn</language></meta><data>"),
        ),
        ("out", "old".to_owned()),
    ];
    for arguments in WRITERS {
        let scratch = Scratch::new();
        for (name, content) in &files {
            scratch.write(name, content);
            set_mode(&scratch, name, 0o666);
        }
        run(&scratch, arguments);
        for (name, content) in &files {
            assert_eq!(&scratch.read(name), content, "{arguments}");
        }
    }
}

fn set_mode(scratch: &Scratch, name: &str, mode: u32) {
    fs::set_permissions(scratch.path(name), Permissions::from_mode(mode)).unwrap();
}

#[track_caller]
fn assert_cannot_write(output: Output) {
    let run = Run::from(output).exits(2);
    assert!(run.stderr.contains("cannot write"), "{run:?}");
}

#[test]
fn a_full_disk() {
    assert_nothing_changes(|scratch, arguments| {
        // A limit on file size fails a write as a full disk does.
        assert_cannot_write(after("trap '' XFSZ; ulimit -f 1", scratch, arguments));
        assert_eq!(fs::read_dir(scratch.path("")).unwrap().count(), 3);
    });
}

#[test]
fn a_signal_in_the_middle_of_a_write() {
    assert_nothing_changes(|scratch, arguments| {
        // Unless it is ignored, the signal for that limit ends lgrc with one block written.
        let output = after("ulimit -c 0; ulimit -f 1", scratch, arguments);
        assert!(output.status.signal().is_some(), "{output:?}");
    });
}

#[test]
fn a_folder_that_cannot_be_written() {
    const NOBODY: u32 = 65_534;
    // Root may write anywhere, and another user may not reach the binary where it was built.
    let tools = Scratch::new();
    set_mode(&tools, "", 0o755);
    let binary = tools.path("lgrc");
    let copy = [env!("CARGO_BIN_EXE_lgrc").as_ref(), binary.as_os_str()];
    assert!(Command::new("cp").args(copy).status().unwrap().success());

    assert_nothing_changes(|scratch, arguments| {
        let folder = scratch.path("");
        let mut command = Command::new(&binary);
        command.args(arguments.split(' ')).current_dir(&folder);
        if fs::metadata(&folder).unwrap().uid() == 0 {
            command.uid(NOBODY);
        }
        set_mode(scratch, "", 0o555);
        let output = command.output().unwrap();
        set_mode(scratch, "", 0o755);
        assert_cannot_write(output);
    });
}
