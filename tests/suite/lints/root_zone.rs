//! `--profile root-zone`.

use super::{UNICODE, check_with, findings_in, kinds};
use crate::support::Scratch;

const TYPE_DEFAULTS: [&str; 4] = [
    "if any-variant = r-o => invalid",
    "if any-variant = x => blocked",
    "if all-variants = a => allocatable",
    "else => valid",
];
const DEFAULT_RULE: &str = "rule r = start [gc:Mn | gc:Mc]\nif match r => invalid";

fn review(body: &str) -> Vec<String> {
    check_with(&format!("{UNICODE}{body}"), &["--profile", "root-zone"])
}

fn with_rule(rule: &str) -> Vec<String> {
    review(&format!("char a..z\n{rule}\n{}", TYPE_DEFAULTS.join("\n")))
}

#[test]
fn the_default_rule_may_be_written_in_any_way() {
    for rule in [
        DEFAULT_RULE,
        "class m = gc:Mc | gc:Mn\nrule r = start m .* end\nif match r => invalid",
        "rule n = start [gc:Mn]\nrule c = start [gc:Mc]\nif match n => invalid\nif match c => invalid",
        "rule r = start [!(gc:Mn | gc:Mc)]\nif !match r => invalid",
        "rule r = start [gc:M]\nif match r => invalid",
    ] {
        assert_eq!(with_rule(rule), [""; 0], "{rule}");
    }
}

#[test]
fn a_rule_that_only_looks_like_the_default_is_caught() {
    for rule in [
        "",
        "rule leading-combining-mark = start [gc:Mn] [gc:Mc]\nif match leading-combining-mark => invalid",
        "rule r = start [gc:Mn]\nif match r => invalid",
        "rule r = start [gc:Mn | gc:Mc] end\nif match r => invalid",
        "rule r = start [gc:Mn | gc:Mc]\nif !match r => invalid",
        "rule r = start [gc:Mn | gc:Mc]\nif match r and any-variant = x => invalid",
    ] {
        assert_eq!(with_rule(rule), ["error missing-default-rule"], "{rule}");
    }
    let late = format!(
        "char a\n{}\n{DEFAULT_RULE}\nelse => valid",
        TYPE_DEFAULTS[..3].join("\n")
    );
    assert_eq!(review(&late), ["error missing-default-rule"]);
}

#[test]
fn each_default_action_must_be_there_and_not_be_overridden() {
    let cascade =
        |actions: &[&str]| review(&format!("char a\n{DEFAULT_RULE}\n{}", actions.join("\n")));
    for left_out in TYPE_DEFAULTS {
        let others: Vec<_> = TYPE_DEFAULTS
            .into_iter()
            .filter(|&action| action != left_out)
            .collect();
        assert_eq!(
            cascade(&others),
            ["error missing-default-action"],
            "{left_out}"
        );
    }
    let [guard, block, allocate, rest] = TYPE_DEFAULTS;
    let eager = "if any-variant = s => allocatable";
    assert_eq!(
        cascade(&[guard, eager, block, allocate, rest]),
        ["error missing-default-action"]
    );
    assert_eq!(cascade(&[guard, block, eager, allocate, rest]), [""; 0]);
}

#[test]
fn members_stay_within_the_script_and_are_no_digits() {
    let under = |language: &str, members: &str| {
        let meta = format!("meta {{\n  language {language}\n  unicode-version 16.0.0\n}}\n");
        check_with(
            &format!("{meta}{members}\nuse std::root-zone"),
            &["--profile", "root-zone"],
        )
    };
    assert_eq!(under("und-Jpan", "char あ, ア, 字, U+30FC"), [""; 0]);
    assert_eq!(
        under("und-Latn", "char o, U+0301\no ~ U+043E\noutside U+043E"),
        [""; 0]
    );
    assert_eq!(
        under("und-Grek", "char α, a, b"),
        ["error outside-script"; 2]
    );
    assert_eq!(under("de", "char α, a, b"), ["error outside-script"]);
    assert_eq!(
        under("und-Deva", "char क, U+0966, \"-\""),
        ["error digit-or-hyphen"; 2]
    );
}

#[test]
fn members_stay_within_the_ruleset_named() {
    let scratch = Scratch::with("msr.lgrs", "char a..z\n");
    scratch.write(
        "a.lgrs",
        "char a, ss, ä, aö\noutside ü\nif any-variant = r-o => invalid\n",
    );
    let findings = findings_in(&scratch, "a.lgrs", &["--within", "msr.lgrs"]);
    assert_eq!(kinds(&findings), ["error outside-msr"; 2]);
}
