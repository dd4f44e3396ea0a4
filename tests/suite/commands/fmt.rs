//! `fmt`, as a command. The style itself is tested with the shorthand.

use std::fs;

use super::{assert_has, run_with_input, utf16};
use crate::support::Scratch;

const UNTIDY: &str = "# Mine.\nchar   a,b\n";
const TIDY: &str = "# Mine.\nchar a, b\n";

#[test]
fn check_lists_files_and_changes_none() {
    let scratch = Scratch::with("untidy", UNTIDY);
    scratch.write("tidy", TIDY);
    let run = scratch.run(&["fmt", "--check", "untidy", "tidy"]).exits(1);
    assert_eq!(run.stdout, "untidy is not formatted\n");
    assert_eq!(scratch.read("untidy"), UNTIDY);
    assert_eq!(
        scratch.run(&["fmt", "untidy", "tidy"]).exits(0).stderr,
        "formatted untidy\n"
    );
    assert_eq!(scratch.read("untidy"), TIDY);
}

#[test]
fn it_keeps_the_encoding_and_line_ends() {
    let windows = |text: &str| utf16(&text.replace('\n', "\r\n"));
    let scratch = Scratch::with("in", windows(UNTIDY));
    scratch.run(&["fmt", "in"]).exits(0);
    assert_eq!(fs::read(scratch.path("in")).unwrap(), windows(TIDY));
    scratch.run(&["fmt", "--check", "in"]).exits(0);
}

#[test]
fn a_syntax_error_spares_that_file_and_stops_no_other() {
    let scratch = Scratch::with("broken", "char   a b\n");
    scratch.write("untidy", UNTIDY);
    assert_has(
        &scratch.run(&["fmt", "broken", "untidy"]).exits(1).stderr,
        "broken:1:",
    );
    assert_eq!(scratch.read("broken"), "char   a b\n");
    assert_eq!(scratch.read("untidy"), TIDY);
}

#[test]
fn a_ruleset_need_not_be_sound_to_be_formatted() {
    for source in [
        "rule r =  nowhere\n",
        "rule r =  r\n",
        "use  \"missing.lgrs\"\n",
        "char a,  a\n",
    ] {
        let run = run_with_input(&Scratch::new(), &["fmt", "-"], source).exits(0);
        assert_eq!(run.stdout, source.replace("  ", " "));
    }
}
