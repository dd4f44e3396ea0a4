//! What `merge` reports, and what it does about it.

use super::merge;
use crate::support::Scratch;

#[test]
fn an_in_script_variant_is_shown_with_its_chain() {
    let merged = merge(&[
        ("und-Latn", "char u, v\noutside ν\nv ~ ν"),
        ("und-Grek", "char ν\noutside u\nν ~ u"),
    ]);
    merged.warns("merge-in-script-variant", "which Latn keeps apart");
    for file in ["element0.lgrs", "element1.lgrs"] {
        merged.warns("merge-in-script-variant", file);
    }
    assert_eq!(merged.index("v").unwrap(), "u");
}

#[test]
fn a_conditional_mapping_leaves_a_gap() {
    let merged = merge(&[
        ("und-Grek", "char σ, ς\nfinal: σ ~ ς"),
        ("und-Latn", "char o\noutside σ\no ~ σ"),
    ]);
    merged.warns("merge-gap", "but no variant of o (U+006F");
    assert_eq!(
        merged.contents().arrows().replace(":blocked", ""),
        "o>σ ς>σ/Grek--final σ>o σ>ς/Grek--final"
    );
}

#[test]
fn a_mapping_to_a_sequence_that_is_no_member_is_kept_as_a_gap() {
    let merged = merge(&[("de", "char s, ß\nß x--> ss"), ("fr", "char s")]);
    merged.warns("merge-gap", "cannot add the way back");
    assert_eq!(merged.index("ß").unwrap(), "ss");
}

#[test]
fn a_member_loses_a_context_that_not_all_elements_give_it() {
    let restricted = "char a\n!initial: char b";
    let agreed = merge(&[("de", restricted), ("fr", restricted)]);
    agreed.is_clean();
    assert_eq!(agreed.index("ba"), None);

    let disputed = merge(&[("de", restricted), ("fr", "char a\n!final: char b")]);
    disputed.warns("merge-conflict", "different contexts");
    assert!(disputed.index("ba").is_some() && disputed.index("ab").is_some());
}

#[test]
fn a_mapping_loses_a_context_that_is_in_dispute() {
    let widened = merge(&[("de", "final: a ~ b"), ("fr", "a ~ b")]);
    widened.warns("merge-conflict", "variants everywhere");
    assert_eq!(widened.contents().arrows(), "a>b:blocked b>a:blocked");

    let joined = merge(&[("de", "final: a ~ b"), ("fr", "initial: a ~ b")]);
    joined.warns("merge-conflict", "in different contexts");
    assert_eq!(joined.index("bbb").unwrap(), "aaa");

    let agreed = merge(&[("de", "final: a ~ b"), ("fr", "final: a ~ b")]);
    agreed.is_clean();
    assert_eq!(agreed.index("bbb").unwrap(), "bba");
}

#[test]
fn a_rule_that_refuses_the_labels_of_another_element_is_a_conflict() {
    let strict = "char a, b\nrule double = \"a\" \"a\"\nif match double => invalid";
    merge(&[("de", strict), ("fr", "char a")]).warns("merge-conflict", "it fires for aa (");
    merge(&[("de", strict), ("fr", "char b")]).is_clean();
    merge(&[("de", strict), ("fr", &strict.replace("double", "twice"))]).is_clean();

    let demanding = "char a\nrule has-a = \"a\"\nif !match has-a => invalid";
    merge(&[("de", demanding), ("fr", "char b")]).warns("merge-conflict", "refuse labels of fr");
}

#[test]
fn cascades_that_disagree_are_conflicts() {
    let [one, other] = [
        "if any-variant = p => blocked",
        "if any-variant = q => allocatable",
    ];
    merge(&[
        ("de", &format!("char a\n{one}\n{other}")),
        ("fr", &format!("char b\n{other}\n{one}")),
    ])
    .warns("merge-conflict", "the order of the actions of fr");

    let merged = merge(&[
        ("de", "char a\nelse => invalid"),
        ("fr", "char b\nelse => valid"),
    ]);
    merged.warns("merge-conflict", "the labels that remain");
    assert!(merged.index("b").is_some());
}

#[test]
fn the_latest_unicode_version_is_taken() {
    let scratch = Scratch::with("a.lgrs", "meta {\nunicode-version 9.0.0\n}\nchar a\n");
    scratch.write("b.lgrs", "meta {\nunicode-version 11.0.0\n}\nchar b\n");
    let run = scratch
        .run(&["merge", "a.lgrs", "b.lgrs", "-o", "-"])
        .exits(0);
    assert!(run.stdout.contains("<unicode-version>11.0.0<"));
    assert!(run.stderr.contains("different versions of Unicode"));
}
