//! `watch`, through the real binary and file system.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Child;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use super::{SOUND, assert_has};
use crate::support::Scratch;

/// Only so that a broken watcher fails its test instead of hanging it.
const PATIENCE: Duration = Duration::from_secs(60);

struct Watch {
    child: Child,
    /// Of standard output and standard error together.
    lines: Receiver<String>,
}

impl Watch {
    fn start(scratch: &Scratch, options: &[&str]) -> Self {
        let (reader, writer) = std::io::pipe().unwrap();
        let mut command = scratch.command(&[&["watch", "in.lgrs"], options].concat());
        let child = command
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .spawn()
            .unwrap();
        let (sender, lines) = mpsc::channel();
        thread::spawn(move || {
            BufReader::new(reader)
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        Self { child, lines }
    }

    /// What is printed, up to and with the first line that has `part`.
    #[track_caller]
    fn until(&self, part: &str) -> String {
        let mut seen = String::new();
        while let Ok(line) = self.lines.recv_timeout(PATIENCE) {
            seen += &format!("{line}\n");
            if line.contains(part) {
                return seen;
            }
        }
        panic!("no {part:?} in:\n{seen}");
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

fn save_by_rename(scratch: &Scratch, name: &str, content: &str) {
    scratch.write("draft", content);
    fs::rename(scratch.path("draft"), scratch.path(name)).unwrap();
}

/// A ruleset that the report of its build tells apart, by the number of its tests.
fn with_tests(count: usize) -> String {
    format!(
        "char U+{:04X}\n{}",
        0x60 + count,
        "test z => invalid\n".repeat(count)
    )
}

fn in_both_modes(scenario: impl Fn(&[&str])) {
    scenario(&[]);
    scenario(&["--poll"]);
}

#[test]
fn it_builds_on_saves_in_place_and_by_rename() {
    in_both_modes(|mode| {
        let scratch = Scratch::with("in.lgrs", with_tests(1));
        let watch = Watch::start(&scratch, mode);
        watch.until("wrote in.xml: 1 test");
        for count in 2..6 {
            match count % 2 {
                0 => save_by_rename(&scratch, "in.lgrs", &with_tests(count)),
                _ => scratch.write("in.lgrs", with_tests(count)),
            }
            watch.until(&format!("wrote in.xml: {count} tests"));
            assert_has(&scratch.read("in.xml"), &format!("cp=\"006{count}\""));
        }
    });
}

#[test]
fn it_keeps_the_last_good_xml_through_errors_and_deletion() {
    in_both_modes(|mode| {
        let scratch = Scratch::with("in.lgrs", "char a b\n");
        let watch = Watch::start(&scratch, mode);
        watch.until("nothing written");
        save_by_rename(&scratch, "in.lgrs", SOUND);
        watch.until("wrote");
        let good = scratch.read("in.xml");

        save_by_rename(&scratch, "in.lgrs", "char z\ntest a => valid\n");
        assert_has(&watch.until("nothing written"), "test-failed");
        save_by_rename(&scratch, "in.lgrs", "char z\nrule r = .{1001}\n");
        assert_has(&watch.until("nothing written"), "limit-exceeded");
        fs::remove_file(scratch.path("in.lgrs")).unwrap();
        watch.until("cannot read in.lgrs");
        assert_eq!(scratch.read("in.xml"), good);

        scratch.write("in.lgrs", with_tests(2));
        watch.until("2 tests passed");
    });
}

#[test]
fn it_follows_a_module_whose_folder_comes_and_goes() {
    in_both_modes(|mode| {
        let scratch = Scratch::with("in.lgrs", "use \"deep/down/part.lgrs\"\n");
        let watch = Watch::start(&scratch, mode);
        for count in [2, 4] {
            watch.until("unknown-module");
            scratch.write("deep/down/part.lgrs", with_tests(count));
            watch.until(&format!("{count} tests passed"));
            scratch.write("deep/down/part.lgrs", with_tests(count + 1));
            watch.until(&format!("{} tests passed", count + 1));
            fs::remove_dir_all(scratch.path("deep")).unwrap();
        }
    });
}

#[test]
fn it_follows_published_xml_and_a_description_file() {
    let source = "meta {\ndescription-file \"about.txt\"\n}\nuse \"base.xml\"\ntest a => valid\n";
    let table = |letter| {
        format!(
            "<lgr xmlns=\"urn:ietf:params:xml:ns:lgr-1.0\"><data><char cp=\"{letter}\"/></data></lgr>"
        )
    };
    let scratch = Scratch::with("in.lgrs", source);
    scratch.write("base.xml", table("0061"));
    let watch = Watch::start(&scratch, &[]);
    watch.until("unknown-module");
    scratch.write("about.txt", "Letters");
    watch.until("1 test passed");
    scratch.write("base.xml", table("0062"));
    watch.until("test-failed");
}

#[test]
#[cfg(unix)]
fn it_follows_a_symbolic_link() {
    let scratch = Scratch::with("elsewhere/real.lgrs", with_tests(1));
    std::os::unix::fs::symlink("elsewhere/real.lgrs", scratch.path("in.lgrs")).unwrap();
    let watch = Watch::start(&scratch, &[]);
    watch.until("1 test passed");
    save_by_rename(&scratch, "elsewhere/real.lgrs", &with_tests(2));
    watch.until("2 tests passed");
}

#[test]
fn only_a_save_starts_a_build() {
    in_both_modes(|mode| {
        let scratch = Scratch::with("in.lgrs", SOUND);
        let watch = Watch::start(&scratch, mode);
        watch.until("wrote");
        scratch.read("in.lgrs");
        scratch.write("in.xml", "meddled with");
        scratch.write("other.lgrs", SOUND);
        assert!(
            watch
                .lines
                .recv_timeout(Duration::from_millis(600))
                .is_err()
        );
        save_by_rename(&scratch, "in.lgrs", &with_tests(2));
        assert_eq!(
            watch.until("wrote"),
            "\nin.lgrs changed\nwrote in.xml: 2 tests passed\n"
        );
    });
}

#[test]
fn it_shows_which_labels_changed_verdict() {
    let scratch = Scratch::with("in.lgrs", "char a, b\n");
    scratch.write("labels.txt", "ab\nxn--4ca\nb\n");
    let watch = Watch::start(&scratch, &["--labels", "labels.txt"]);
    watch.until("3 labels: 1 invalid, 2 valid");
    save_by_rename(&scratch, "in.lgrs", "char ä b\n");
    watch.until("nothing written");

    save_by_rename(&scratch, "in.lgrs", "char ä, b\n");
    let report = watch.until("changed verdict");
    assert_has(&report, "\nab: valid -> invalid (");
    assert_has(
        &report,
        "\nä: invalid -> valid\n2 of 3 labels changed verdict",
    );

    save_by_rename(&scratch, "labels.txt", "bb\nb\n");
    assert_has(
        &watch.until("changed verdict"),
        "\nbb: new -> valid\n1 of 2 labels changed verdict",
    );
}

#[test]
fn label_changes_come_as_json_on_request() {
    let scratch = Scratch::with("in.lgrs", "char a\n");
    scratch.write("labels.txt", "a\nxn--4ca\n");
    let watch = Watch::start(&scratch, &["--labels", "labels.txt", "--format", "json"]);
    watch.until(r#"{"labels":2,"changed":null,"counts":{"invalid":1,"valid":1}}"#);
    save_by_rename(&scratch, "in.lgrs", "char a, ä\n");
    assert_has(
        &watch.until(r#"{"labels":2,"changed":1,"counts":{"valid":2}}"#),
        r#"{"input":"xn--4ca","label":"ä","old":"invalid","new":"valid","reason":""#,
    );
}

#[test]
fn it_refuses_at_once_what_could_never_work() {
    let scratch = Scratch::with("in.lgrs", SOUND);
    for (arguments, cause) in [
        (&["watch", "missing.lgrs"][..], "cannot read"),
        (&["watch", "in.lgrs", "--labels", "missing"], "cannot read"),
        (&["watch", "-"], "cannot be watched"),
        (&["watch", "in.lgrs", "-o", "in.lgrs"], "is an input"),
    ] {
        assert_has(&scratch.run(arguments).exits(2).stderr, cause);
    }
}
