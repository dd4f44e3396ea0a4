//! Past a limit, every command refuses with status 2, whether it is given shorthand or XML.

use std::fs::File;

use super::{COMMANDS, capped, folder_with, xml};
use crate::support::Scratch;

const LETTER: &str = "<char cp=\"0061\"/>";

#[track_caller]
fn assert_refused_in(scratch: &Scratch, commands: &[&str], limit: &str) {
    for arguments in commands {
        let run = capped(scratch, arguments);
        let is_named = run.stdout.contains(limit) || run.stderr.contains(limit);
        assert!(run.status == 2 && is_named, "{arguments}: {run:?}");
        assert!(!scratch.path("out").exists(), "{arguments}");
    }
}

/// `limit` is a part of the message.
#[track_caller]
fn assert_refused(shorthand: &str, xml: &str, limit: &str) {
    for (source, converter) in [(shorthand, "fmt in"), (xml, "import in -o out")] {
        let scratch = folder_with(source);
        assert_refused_in(&scratch, &COMMANDS, limit);
        assert_refused_in(&scratch, &[converter], limit);
    }
}

#[test]
fn file_size() {
    let scratch = folder_with("");
    let file = File::create(scratch.path("in")).unwrap();
    file.set_len((64 << 20) + 1).unwrap();
    assert_refused_in(&scratch, &COMMANDS, "64 MB");
    assert_refused_in(&scratch, &["fmt in", "import in -o out"], "64 MB");
}

#[test]
fn nesting() {
    let deep = |open: &str, close: &str| open.repeat(5_000) + &close.repeat(5_000);
    let shorthand = format!("char a\nrule r = {}", deep("(", ")"));
    let rule = format!("<rule name=\"r\">{}</rule>", deep("<rule>", "</rule>"));
    assert_refused(&shorthand, &xml(LETTER, &rule), "100");
}

#[test]
fn module_depth() {
    let scratch = folder_with("use \"0\"");
    for depth in 0..40 {
        scratch.write(&depth.to_string(), format!("use \"{}\"", depth + 1));
    }
    assert_refused_in(&scratch, &COMMANDS, "32");
    assert_refused_in(&scratch, &["fmt in"], "32");
}

#[test]
fn expansion() {
    let (mut shorthand, mut rules) = ("char a\nrule r0 = .\n".to_owned(), String::new());
    for level in 0..30 {
        let (next, used) = (level + 1, format!("<rule by-ref=\"r{level}\"/>"));
        shorthand += &format!("rule r{next} = r{level} r{level}\n");
        rules += &format!("<rule name=\"r{next}\">{used}{used}</rule>");
    }
    let rules = format!("<rule name=\"r0\"><any/></rule>{rules}");
    assert_refused(&shorthand, &xml(LETTER, &rules), "200000");
}

#[test]
fn repeat_count() {
    let rule = "<rule name=\"r\"><any count=\"1001\"/></rule>";
    assert_refused("char a\nrule r = .{1001}", &xml(LETTER, rule), "1000");
}

#[test]
fn automaton_size() {
    let rule = "rule far = \"a\" .{40} end\nif match far => blocked";
    let scratch = folder_with(&format!("char a, b\n{rule}\ntest a => valid"));
    let compiles = |command: &&str| !command.starts_with("stats") && !command.starts_with("merge");
    let commands: Vec<_> = COMMANDS.into_iter().filter(compiles).collect();
    assert_refused_in(&scratch, &commands, "too complex");
}

#[test]
fn variant_set_size() {
    let (mut shorthand, mut data) = (String::new(), String::new());
    for source in 0x4E00..0x4E00 + 1_000 {
        let target = source + 1;
        shorthand += &format!("U+{source:X} --> U+{target:X}\n");
        data += &format!("<char cp=\"{source:X}\"><var cp=\"{target:X}\"/></char>");
    }
    assert_refused(&shorthand, &xml(&data, ""), "1000");
}

#[test]
fn sequence_length() {
    let member = format!("<char cp=\"{}\"/>", "0067 ".repeat(1_001));
    let shorthand = format!("char {}", "g".repeat(1_001));
    assert_refused(&shorthand, &xml(&member, ""), "1000");
}

#[test]
fn annotations_that_a_range_repeats() {
    let long = "x".repeat(10_000);
    let shorthand = format!("char U+4E00..U+9FFF ## {long}");
    let range = format!("<range first-cp=\"4E00\" last-cp=\"9FFF\" comment=\"{long}\"/>");
    assert_refused(&shorthand, &xml(&range, ""), "128 MB");
}

#[test]
fn whatever_else_the_shorthand_repeats() {
    let comment = format!("@comment(\"{}\")", "x".repeat(100_000));
    let long = "g".repeat(990);
    let set: Vec<_> = (0..200).map(|index| format!("{long}{index}")).collect();
    for source in [
        format!("char U+4E00..U+5FFF\nreflexive r-n {comment}"),
        format!(
            "char a\nwith {comment} {{\n{}}}",
            "else => valid\n".repeat(2_000)
        ),
        format!(
            "char a\nrule t(X) = {}\nrule r = t(. {comment})",
            "X ".repeat(2_000)
        ),
        set.join(" ~ "),
    ] {
        assert_refused_in(&folder_with(&source), &["build in -o out"], "128 MB");
    }
}

#[test]
fn import_names_the_limit_that_only_the_shorthand_would_pass() {
    let member = format!("<char cp=\"0061\" comment=\"{}\"/>", "x".repeat(5 << 20));
    let scratch = folder_with(&xml(&member, ""));
    assert_refused_in(&scratch, &["import in -o out"], "would pass a limit");
}

#[test]
fn label_length() {
    let (scratch, long) = (folder_with("char g"), "g".repeat(1_001));
    scratch.write("long", &long);
    for arguments in [
        format!("eval in {long}"),
        format!("variants in {long}"),
        format!("variants in g --candidate {long}"),
        format!("explain in {long}"),
        format!("explain in g {long}"),
        format!("apply in {long} --common in"),
        "apply in g --common in --against long".to_owned(),
        "eval in --labels long".to_owned(),
        "variants in --labels long".to_owned(),
        "collide in --labels long".to_owned(),
        "collide in --labels list --against long".to_owned(),
    ] {
        assert_refused_in(&scratch, &[&arguments], "1000");
    }
}
