//! Where the lints on actions, rules and classes draw their lines.

use super::{UNICODE, assert_clean, check, count};

fn unreachable(cascade: &[&str]) -> usize {
    let source = format!(
        "char a, b\nrule r = \"a\"\nrule q = \"b\"\n{}",
        cascade.join("\n")
    );
    count(&source, "unreachable-derivation")
}

#[test]
fn an_action_is_unreachable_when_earlier_ones_catch_all_its_labels() {
    for cascade in [
        &[
            "if any-variant = s => blocked",
            "else => valid",
            "else => invalid",
        ][..],
        &[
            "if any-variant = s => blocked",
            "if any-variant = t => blocked",
            "if all-variants = s or t => valid",
        ],
        &[
            "if any-variant = s => blocked",
            "if all-variants = t => valid",
            "if only-variants = s or t => invalid",
        ],
        &[
            "if all-variants = s or t => valid",
            "if match r and all-variants = t => blocked",
        ],
        &[
            "if match r => blocked",
            "if match r and any-variant = s => invalid",
        ],
        &[
            "if match r => blocked",
            "if !match r => valid",
            "if match q => invalid",
        ],
    ] {
        assert_eq!(unreachable(cascade), 1, "{cascade:?}");
    }
}

#[test]
fn an_action_that_some_label_reaches_is_not_reported() {
    for cascade in [
        &[
            "if only-variants = s => valid",
            "if all-variants = s => blocked",
            "if any-variant = s => invalid",
        ][..],
        &[
            "if all-variants = s => valid",
            "if all-variants = t => valid",
            "if all-variants = s or t => blocked",
        ],
        &[
            "if match r and any-variant = s => blocked",
            "if any-variant = s => valid",
        ],
        &[
            "if match r => blocked",
            "if !match r and any-variant = s => valid",
            "else => invalid",
        ],
        &[
            "if match r => blocked",
            "if !match q => valid",
            "else => invalid",
        ],
    ] {
        assert_eq!(unreachable(cascade), 0, "{cascade:?}");
    }
}

#[test]
fn the_out_of_repertoire_guard_comes_ahead_of_other_type_triggers() {
    let unguarded = |cascade: &str| {
        let source = format!("C ~ X\noutside X\nrule r = \"CC\"\n{cascade}");
        count(&source, "unguarded-out-of-repertoire") == 1
    };
    assert!(!unguarded(
        "if match r => invalid\nif any-variant = s or r-o => invalid"
    ));
    assert!(unguarded(
        "if any-variant = x => blocked\nif any-variant = r-o => invalid"
    ));
    assert!(unguarded("if any-variant = r-o => blocked"));
    assert!(unguarded("if all-variants = r-o => invalid"));
    assert!(unguarded("if match r and any-variant = r-o => invalid"));
}

#[test]
fn an_unhandled_type_is_reported_once() {
    assert_eq!(check("A s--> B, B s--> A"), ["warning unhandled-type"]);
    assert_clean("A activated--> B, B invalid--> A");
}

#[test]
fn an_empty_class_is_reported_at_its_cause_only() {
    let empty = |classes: &str| {
        count(
            &format!("{UNICODE}char a\n{classes}\nrule r = c\nif match r => blocked"),
            "empty-class",
        )
    };
    assert_eq!(empty("class c = gc:Mn & gc:Lo"), 1);
    assert_eq!(empty("class b = tag:none\nclass c = b & gc:Lo"), 1);
    assert_eq!(empty("class c = tag:none | gc:Lo"), 1);
    assert_eq!(empty("class c = gc:Mn"), 0);
}

#[test]
fn unused_templates_are_reported_and_unused_standard_rules_are_not() {
    assert_eq!(
        check("char a\nrule twice(X) = X X"),
        ["warning unused-definition"]
    );
    assert_clean("use std::idna\nuse std::arabic\nuse std::no-mix\nchar a");
}

#[test]
fn rules_are_compared_by_what_they_match() {
    let after = |first: &str, second: &str| unreachable(&["rule s = \"aa\"", first, second]);
    assert_eq!(after("if match r => invalid", "if match s => blocked"), 1);
    assert_eq!(after("if !match s => invalid", "if !match r => blocked"), 1);
    assert_eq!(after("if match s => invalid", "if match r => blocked"), 0);
    assert_eq!(after("if match r => invalid", "if !match s => blocked"), 0);
    assert_eq!(after("if match r => invalid", "if match s => invalid"), 0);
    let narrowed = "if match r and any-variant = t => invalid";
    assert_eq!(after(narrowed, "if match s => blocked"), 0);
}

fn misspellings(action: &str) -> usize {
    let mappings = "type s = simp\nA s--> B, B simp-1--> A\nC t--> D, D r-trad--> C";
    count(&format!("{mappings}\n{action}"), "likely-misspelling")
}

#[test]
fn a_disposition_that_is_a_slip_or_an_alias_is_reported() {
    for slip in ["Invalid", "blokced", "block", "alocatable", "x", "r-o", "s"] {
        assert_eq!(misspellings(&format!("else => {slip}")), 1, "{slip}");
    }
    for name in ["valid", "withheld", "unblocked", "blocked-2", "reserved"] {
        assert_eq!(misspellings(&format!("else => {name}")), 0, "{name}");
    }
}

#[test]
fn a_trigger_type_is_reported_if_it_is_unused_and_nearly_another() {
    let of_type = |kind| misspellings(&format!("if any-variant = {kind} => blocked"));
    for slip in ["blokced", "X", "smip", "r_trad", "out-of-repertoire"] {
        assert_eq!(of_type(slip), 1, "{slip}");
    }
    for name in [
        "x",
        "u",
        "r-simp",
        "simp-2",
        "trad",
        "optionally-allocatable",
    ] {
        assert_eq!(of_type(name), 0, "{name}");
    }
}
