//! Where results are written, and what must survive that.

use std::fs::{self, File, OpenOptions, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use super::{ASYMMETRIC, SOUND, assert_has};
use crate::support::{Run, Scratch};

fn names(scratch: &Scratch) -> Vec<String> {
    let entries = fs::read_dir(scratch.path("")).unwrap();
    let mut names: Vec<_> = entries
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    names.sort();
    names
}

#[test]
fn no_input_is_overwritten_under_any_name() {
    let source = "use \"part.lgrs\"\n";
    let scratch = Scratch::with("in.lgrs", source);
    scratch.write("part.lgrs", SOUND);
    scratch.write("bounds.lgrs", SOUND);
    symlink("in.lgrs", scratch.path("soft")).unwrap();
    fs::hard_link(scratch.path("in.lgrs"), scratch.path("hard")).unwrap();
    for output in [
        "in.lgrs",
        "./in.lgrs",
        "part.lgrs",
        "bounds.lgrs",
        "soft",
        "hard",
    ] {
        let run = scratch.run(&["build", "in.lgrs", "--within", "bounds.lgrs", "-o", output]);
        assert_has(&run.exits(2).stderr, "is an input");
    }
    let mut redirected = scratch.command(&["build", "-", "-o", "in.lgrs"]);
    redirected.stdin(File::open(scratch.path("in.lgrs")).unwrap());
    Run::from(redirected.output().unwrap()).exits(2);
    assert_eq!(scratch.read("in.lgrs"), source);
    assert_eq!(scratch.read("part.lgrs"), SOUND);
}

#[test]
fn links_and_permissions_are_kept() {
    let scratch = Scratch::with("in.lgrs", SOUND);
    scratch.write("real/out.xml", "old");
    fs::set_permissions(scratch.path("real/out.xml"), Permissions::from_mode(0o640)).unwrap();
    symlink("real/out.xml", scratch.path("link")).unwrap();
    symlink("new.xml", scratch.path("real/dangling")).unwrap();
    for (link, target) in [("link", "real/out.xml"), ("real/dangling", "real/new.xml")] {
        scratch.run(&["build", "in.lgrs", "-o", link]).exits(0);
        assert!(scratch.path(link).is_symlink());
        assert_has(&scratch.read(target), "<lgr");
    }
    let mode = |name| {
        fs::metadata(scratch.path(name))
            .unwrap()
            .permissions()
            .mode()
            & 0o777
    };
    assert_eq!(mode("real/out.xml"), 0o640);
    assert_eq!(mode("real/new.xml"), mode("in.lgrs"));
}

#[test]
fn what_cannot_be_written_exits_with_2_and_leaves_nothing() {
    let scratch = Scratch::with("in.lgrs", SOUND);
    scratch.write("locked", "old");
    fs::set_permissions(scratch.path("locked"), Permissions::from_mode(0o444)).unwrap();
    symlink("loop", scratch.path("loop")).unwrap();
    for (output, cause) in [
        ("locked", "read-only"),
        (".", "a folder"),
        ("loop", "a loop"),
        ("no/out", "cannot write no/out"),
    ] {
        assert_has(
            &scratch
                .run(&["build", "in.lgrs", "-o", output])
                .exits(2)
                .stderr,
            cause,
        );
    }
    assert_eq!(scratch.read("locked"), "old");
    assert_eq!(names(&scratch), ["in.lgrs", "locked", "loop"]);
}

#[test]
fn devices_are_written_to_and_not_replaced() {
    let scratch = Scratch::with("in.lgrs", SOUND);
    scratch
        .run(&["build", "in.lgrs", "-o", "/dev/null"])
        .exits(0);
    let arguments = ["build", "in.lgrs", "-o", "/dev/stdout"];
    let piped = scratch.run(&arguments).exits(0).stdout;
    assert_has(&piped, "<lgr");

    scratch.write("log", "before\n");
    let log = OpenOptions::new()
        .append(true)
        .open(scratch.path("log"))
        .unwrap();
    Run::from(scratch.command(&arguments).stdout(log).output().unwrap()).exits(0);
    assert_eq!(scratch.read("log"), format!("before\n{piped}"));
}

#[test]
fn what_others_write_to_the_same_stream_is_kept() {
    let scratch = Scratch::with("in.lgrs", SOUND);
    let xml = scratch
        .run(&["build", "in.lgrs", "-o", "-"])
        .exits(0)
        .stdout;
    for script in [
        "{ echo before; \"$0\" build in.lgrs -o /dev/stdout; echo after; } >log",
        "{ echo before; \"$0\" build in.lgrs -o /dev/stdout; echo after; } >log 2>&1",
        "{ echo before >&2; \"$0\" build in.lgrs -o /dev/stderr; echo after >&2; } 2>log",
    ] {
        let mut shell = Command::new("sh");
        shell.args(["-c", script, env!("CARGO_BIN_EXE_lgrc")]);
        Run::from(shell.current_dir(scratch.path("")).output().unwrap()).exits(0);
        let log = scratch.read("log");
        assert!(
            log.starts_with(&format!("before\n{xml}")) && log.ends_with("after\n"),
            "{log}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn an_access_control_list_is_neither_dropped_nor_inherited() {
    use rustix::fs::{XattrFlags, getxattr, setxattr};
    const ACCESS: &str = "system.posix_acl_access";

    // One more user may write, and the group may not, though the mode alone would say that it may.
    let entries = [
        (1, 6, !0),
        (2, 6, 4242),
        (4, 4, !0),
        (16, 6, !0),
        (32, 4, !0),
    ];
    let mut list = 2_u32.to_le_bytes().to_vec();
    for (whose, rights, id) in entries {
        list.extend([whose, 0, rights, 0]);
        list.extend(u32::to_le_bytes(id));
    }
    let scratch = Scratch::with("in.lgrs", SOUND);
    scratch.write("listed.xml", "old");
    scratch.write("folder/plain.xml", "old");
    for (path, name) in [
        ("listed.xml", ACCESS),
        ("folder", "system.posix_acl_default"),
    ] {
        setxattr(scratch.path(path), name, &list, XattrFlags::empty())
            .expect("the temporary folder takes access control lists");
    }
    for (path, expected) in [("listed.xml", Some(&list[..])), ("folder/plain.xml", None)] {
        scratch.run(&["build", "in.lgrs", "-o", path]).exits(0);
        assert_has(&scratch.read(path), "<lgr");
        let mut found = [0; 64];
        let length = getxattr(scratch.path(path), ACCESS, &mut found).ok();
        assert_eq!(length.map(|length| &found[..length]), expected);
    }
}

#[test]
fn a_write_that_fails_midway_damages_nothing() {
    let source = format!("{}char  a, b\na x--> b\n", "# Padding.\n".repeat(500));
    for arguments in ["fmt in.lgrs", "check --fix in.lgrs"] {
        let scratch = Scratch::with("in.lgrs", &source);
        // A limit on file size fails a write as a full disk does.
        let script = format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" {arguments}");
        let mut command = Command::new("sh");
        command
            .args(["-c", &script, env!("CARGO_BIN_EXE_lgrc")])
            .current_dir(scratch.path(""));
        assert_has(
            &Run::from(command.output().unwrap()).exits(2).stderr,
            "cannot write in.lgrs",
        );
        assert_eq!(scratch.read("in.lgrs"), source);
        assert_eq!(names(&scratch), ["in.lgrs"]);
    }
}

#[test]
fn a_closed_pipe_is_quiet_and_keeps_the_verdict() {
    for (source, arguments, status) in [
        (SOUND, &["build", "in", "-o", "-"][..], 0),
        (ASYMMETRIC, &["check", "in", "--format", "json"], 1),
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let scratch = Scratch::with("in", source);
        let output = scratch.command(arguments).stdout(writer).output().unwrap();
        assert_eq!(Run::from(output).exits(status).stderr, "");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_behind_standard_output_is_reported() {
    let scratch = Scratch::with("in", SOUND);
    for arguments in [
        &["build", "in", "-o", "-"][..],
        &["test", "in"],
        &["completions", "zsh"],
        &["--help"],
    ] {
        let full = OpenOptions::new().write(true).open("/dev/full").unwrap();
        let output = scratch.command(arguments).stdout(full).output().unwrap();
        assert_has(&Run::from(output).exits(2).stderr, "No space left");
    }
}
