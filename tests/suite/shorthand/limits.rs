//! Input that is too large or too deep ends in an ordinary error.

use super::{errors_in, xml_of};
use crate::support::Scratch;

#[track_caller]
fn refused(scratch: &Scratch) {
    let errors = errors_in(scratch);
    assert!(
        errors
            .iter()
            .any(|error| error.starts_with("limit-exceeded")),
        "{errors:?}"
    );
}

fn han(index: u32) -> char {
    char::from_u32(0x4E00 + index).unwrap()
}

#[test]
fn deep_nesting() {
    let many = 100_000;
    for source in [
        format!("rule r = {}\"a\"{}", "(".repeat(many), ")".repeat(many)),
        format!("rule r = {}", "f(".repeat(many)),
        format!("class c = {}", "[".repeat(many)),
        format!("class c = {}tag:p", "!".repeat(many)),
        format!(
            "class c = {}",
            format!("{}(", "!".repeat(99)).repeat(99) + "tag:p" + &")".repeat(99)
        ),
        format!("class c = tag:p{}", " - tag:p".repeat(many / 10)),
        "with @tag(p) {\n".repeat(many),
        (0..1_000)
            .map(|index| format!("let $p{index} = $p{}\n", index + 1))
            .collect(),
        (0..1_000)
            .map(|index| format!("rule t{index}(X) = t{}(X)\n", index + 1))
            .collect(),
    ] {
        refused(&Scratch::with("in.lgrs", source));
    }
}

#[test]
fn nesting_within_the_limit_builds() {
    let source = format!("char a\nrule r = {}\"a\"{}", "(".repeat(95), ")".repeat(95));
    assert_eq!(xml_of(&source), xml_of("char a\nrule r = \"a\""));
}

#[test]
fn a_fault_deep_in_brackets_is_found_without_backtracking() {
    for opening in ["(", "f(", "[", "[!(", "(\"a\" | "] {
        let scratch = Scratch::with("in.lgrs", format!("rule r = {}%", opening.repeat(45)));
        assert_eq!(errors_in(&scratch), ["syntax 1"]);
    }
}

#[test]
fn doubling() {
    let templates: String = (0..40)
        .map(|index| format!("rule t{}(X) = t{index}(X X)\n", index + 1))
        .collect();
    refused(&Scratch::with(
        "in.lgrs",
        format!("rule t0(X) = X\n{templates}rule r = t40(\"a\")"),
    ));
    let placeholders: String = (0..40)
        .map(|index| format!("let $p{} = {{$p{index} $p{index}}}\n", index + 1))
        .collect();
    refused(&Scratch::with(
        "in.lgrs",
        format!("let $p0 = a\n{placeholders}"),
    ));
}

#[test]
fn too_many_members_and_too_large_a_set() {
    refused(&Scratch::with(
        "in.lgrs",
        "char U+0000..U+10FFFF\n".repeat(1_000),
    ));
    let chain: String = (0..1_001)
        .map(|index| format!("{} ~ {}\n", han(index), han(index + 1)))
        .collect();
    refused(&Scratch::with("in.lgrs", chain));
}

#[test]
fn modules_nested_too_deep() {
    let scratch = Scratch::with("in.lgrs", "use \"0.lgrs\"");
    for index in 0..40 {
        scratch.write(
            &format!("{index}.lgrs"),
            format!("use \"{}.lgrs\"", index + 1),
        );
    }
    refused(&scratch);
}

#[test]
fn a_file_of_faults_gets_a_bounded_report() {
    let errors = errors_in(&Scratch::with("in.lgrs", "%\n".repeat(100_000)));
    assert_eq!(errors.len(), 101, "a hundred faults, and that it gave up");
}
