//! The messages for faults that only the shorthand can have.

use insta::assert_snapshot;

use super::{errors_in, xml_of};
use crate::support::Scratch;

/// Each source is checked on its own, and shown with what is said of it.
pub fn messages(sources: &[&str]) -> String {
    messages_beside(&[], sources)
}

/// The same, with `files` in the folder.
pub fn messages_beside(files: &[(&str, &str)], sources: &[&str]) -> String {
    let checked = sources.iter().map(|source| {
        let scratch = Scratch::with("in.lgrs", source);
        for (name, text) in files {
            scratch.write(name, text);
        }
        let run = scratch
            .run(&["check", "in.lgrs", "--profile", "rfc7940"])
            .exits(1);
        format!("{source}\n-----\n{}", run.stdout.trim_end())
    });
    checked.collect::<Vec<_>>().join("\n\n=====\n")
}

#[test]
fn ambiguous_text() {
    assert_snapshot!(messages(&[
        "char a b",
        "ö x--> U+006F U+0065",
        "A ~ B C",
        "char 00E4",
        "char U+E4",
        "char U+D800",
        "char a-z",
        "char z..a",
        "char l·l",
        "char 一，二",
        "char -",
        "test ab--c => invalid",
        "char \"\\q\"",
        "A-->B, B-->A",
        "A x --> B",
        "if ~ fi",
    ]));
}

#[test]
fn spellings_from_elsewhere() {
    assert_snapshot!(messages(&[
        "char a\n<var cp=\"0062\"/>",
        "char a when=\"final\"",
        "char a // letter",
        "A -> B",
        "A = B => B = A",
        "rule r = ^\"a\"",
        "rule r = \"a\"$",
        "rule r = \\p{Mn}",
        "rule r = [^vowel]",
        "rule r = [a-z]",
        "rule r = (?<=\"a\") _",
        "rule r = \"a\"+?",
        "rule r = !vowel _",
        "if any-variant = x then blocked",
        "if any-variant = x or all-variants = a => blocked",
    ]));
}

#[test]
fn unfinished_statements() {
    assert_snapshot!(messages(&[
        "char \"a",
        "char a,\nchar b",
        "A -->",
        "if any-variant = x\nchar a",
        "if variants = x => blocked",
        "rule r = (\"a\" | \"b\"\nchar a",
        "class c = tag:p | tag:q - tag:r",
        "with @tag(p) {\n  char a",
        "meta {\n  version 1\nchar a",
        "char a\n}",
        "chars a, b",
        "test abc",
        "meta {\n  langauge de\n  description Letters of German\n}\nchar a",
    ]));
}

#[test]
fn names_and_annotations() {
    assert_snapshot!(messages(&[
        "finel: C ~ D",
        "!hyphen-minus-disallowed: char \"-\"",
        "char $nukta",
        "use std::inda",
        "use \"missing.lgrs\"",
        "allow asymetric\nchar a",
        "class v = [\"a\"]\nv: char b",
        "char a\nrule f(X) = X\nrule r = f(\"a\", \"b\")",
        "char a\nrule f(X) = \"a\" f(X)",
        "char a\nrule r = \"a\"\nclass r = [\"a\"]",
        "A ~ B @tag(letter)",
        "char a @tags(letter)",
        "char a,  ## first\n  b",
        "char a @comment(\"one\")  ## two",
        "initial: final: A ~ B",
        "char a..z\na ~ ä",
        "C x--> X : where X != elementOf(R)",
        "A ~ B => A ~ C",
        "a ~ a",
    ]));
}

#[test]
fn each_faulty_statement_gets_one_message_and_causes_no_others() {
    let source = "\
with @tag(p {
  char a b
}
rule broken = (\"a\"
  | %)
broken: char c
missing: char d
if match broken
  => => invalid
b ~ c
";
    let expected = [
        "syntax 1",
        "syntax 2",
        "syntax 5",
        "unknown-name 7",
        "syntax 9",
    ];
    assert_eq!(errors_in(&Scratch::with("in.lgrs", source)), expected);
}

#[test]
fn a_source_cut_off_anywhere_ends_in_a_verdict() {
    let source = "with @tag(p) {\n!r: char ä..ö, {U+0061 “b”} ## c\n}\nrule r(X) = [!X - gc:L]{2,} _\nA x→ B : where A = elementOf(R)";
    let scratch = Scratch::new();
    for (end, _) in source.char_indices() {
        scratch.write("in.lgrs", &source[..end]);
        let run = scratch.run(&["check", "in.lgrs"]);
        assert!(
            run.status <= 2 && !run.stderr.contains("panicked"),
            "{}\n{}",
            &source[..end],
            run.stderr
        );
    }
}

#[test]
fn ranges_in_other_spellings() {
    assert_snapshot!(messages(&[
        "class digit = [U+0030-U+0039]",
        "rule r = [\"a\"-\"z\"]",
        "let $a = a\nlet $z = z\nclass c = $a - $z",
        "class c = [\"_a-z\"]",
        "rule r = \"a\"-\"z\"",
        "rule r = [a..z]",
        "char a…z",
        "char a...z",
        "test abc123 => valid",
    ]));
}

#[test]
fn braces_around_a_set() {
    assert_snapshot!(messages(&[
        "class V = {ਅ, ਇ}",
        "class V = {\"a\", U+0301}",
        "class V = C | {a..e, vowel}",
        "class V = {ਅ ਇ}",
        "rule r = {ਅ, ਇ} _",
        "rule r = start {ਕ੍ਰ, ਕ}",
        "class digit = {0, 1}",
        "char {a, b}",
        "a ~ {b, c}",
    ]));
}

#[test]
fn dashes_that_are_no_hyphens() {
    assert_snapshot!(messages(&[
        "class C = A – B",
        "class C = A−B",
        "rule r = [letter — vowel] _",
        "rule r = letter – vowel",
        "class C = [\"a\"–\"z\"]",
        "char a–z",
        "if any–variant = x => blocked",
    ]));
}

#[test]
fn invisible_characters() {
    assert_snapshot!(messages(&[
        "char a..z,\u{200B} ä",
        "\u{200E}char a",
        "char a\u{AD}",
        "char a,\u{2028}b",
        "char a, \u{200D}",
        "char क्\u{200D}ष",
        "char a\nclass v = [\"a\"]\nrule r = v\u{200F} _",
    ]));
}

#[test]
fn signs_of_other_keyboards() {
    assert_snapshot!(messages(&[
        "char ا، ب",
        "char あ、い、う",
        "class V = [\"ا\"، \"ب\"]",
        "一 ～ 壹",
        "char a ＠tag（letter）",
        "char ،",
    ]));
}

#[test]
fn the_line_that_the_help_gives_builds_and_so_does_the_fix() {
    for (slip, meant) in [
        ("char ا، ب، ت", "char U+0627, U+0628, U+062A"),
        ("char a..z,\u{200B} ä", "char a..z, ä"),
        ("\u{FEFF}\u{200F}char あ、い", "char あ, い"),
        ("一 ～ 壹", "一 ~ 壹"),
    ] {
        let scratch = Scratch::with("in.lgrs", slip);
        let said = scratch.run(&["check", "in.lgrs"]).exits(1).stdout;
        let (_, help) = said.split_once("help: write `").unwrap();
        assert_eq!(
            xml_of(help.split('`').next().unwrap()),
            xml_of(meant),
            "{slip}"
        );
        scratch.run(&["check", "--fix", "in.lgrs"]).exits(0);
        assert_eq!(xml_of(&scratch.read("in.lgrs")), xml_of(meant), "{slip}");
    }
}
