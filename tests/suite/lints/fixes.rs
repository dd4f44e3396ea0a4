//! `check --fix`: what it adds, what it leaves, and that one run is enough.

use proptest::prelude::*;

use super::{findings_in, kinds};
use crate::support::Scratch;

/// The file after one run, and the findings that remain. A second run must change nothing.
#[track_caller]
fn fix(source: &str) -> (String, Vec<String>) {
    let scratch = Scratch::with("a.lgrs", source);
    scratch.run(&["check", "--fix", "a.lgrs"]);
    let fixed = scratch.read("a.lgrs");
    let remaining = kinds(&findings_in(&scratch, "a.lgrs", &["--fix"]));
    assert_eq!(scratch.read("a.lgrs"), fixed, "a second run changed more");
    (fixed, remaining)
}

/// The lines that a complete repair appends.
#[track_caller]
fn added(source: &str) -> Vec<String> {
    let (fixed, remaining) = fix(source);
    assert_eq!(remaining, [""; 0], "in\n{fixed}");
    let lines = fixed
        .strip_prefix(source)
        .expect("the old text is kept")
        .lines();
    lines
        .filter(|line| !line.is_empty())
        .map(String::from)
        .collect()
}

#[track_caller]
fn assert_left_alone(source: &str) {
    let (fixed, remaining) = fix(source);
    assert_eq!(fixed, source);
    assert!(remaining.iter().any(|kind| kind.starts_with("error")));
}

#[test]
fn reverse_mappings_bring_the_transitive_ones_that_they_call_for() {
    let source = "# umlauts\nä a--> a  # fallback\nå a--> a ## kept, with no line end";
    assert_eq!(added(source), ["a x--> ä, å", "ä x--> å", "å x--> ä"]);
}

#[test]
fn new_mappings_have_the_context_of_those_that_call_for_them() {
    assert_eq!(
        added("final: A a--> B\n!final: A x--> B\n"),
        ["final: B x--> A", "!final: B x--> A"]
    );
    assert_eq!(
        added("A ~ B\nfinal: B ~ C\n"),
        ["final: A x--> C", "final: C x--> A"]
    );
    assert_left_alone("initial: A ~ B\nfinal: B ~ C\n");
}

#[test]
fn placeholders_and_aliases_do_not_change_what_is_added() {
    assert_eq!(added("let A = ä\nU+0041 x--> A\n"), ["ä x--> U+0041"]);
    assert_eq!(
        added("let s = t\nß x--> \"ss\"\n"),
        ["{U+0073 U+0073} x--> ß"]
    );
    assert_eq!(
        added("type x = allocatable\nA x--> B\n"),
        ["B blocked--> A"]
    );
}

#[test]
fn look_alikes_from_another_script_are_written_by_number() {
    assert_eq!(added("a x--> U+0430\n"), ["U+0430 x--> a"]);
}

#[test]
fn a_fault_in_a_module_is_mended_in_the_root_file() {
    let scratch = Scratch::with("part.lgrs", "A x--> B\n");
    scratch.write("a.lgrs", "use \"part.lgrs\"\n");
    scratch.run(&["check", "--fix", "a.lgrs"]).exits(0);
    assert_eq!(scratch.read("a.lgrs"), "use \"part.lgrs\"\n\nB x--> A\n");
    assert_eq!(scratch.read("part.lgrs"), "A x--> B\n");
}

#[test]
fn what_is_allowed_stays_as_it_is() {
    assert_eq!(
        added("A x--> B @allow(asymmetric)\nC x--> D\n"),
        ["D x--> C"]
    );
    assert_eq!(
        added("allow not-transitive\nA x--> B, C\n"),
        ["B x--> A", "C x--> A"]
    );
}

#[test]
fn a_target_that_is_no_member_stays_out_of_the_repertoire() {
    for cascade in ["", "if any-variant = x => blocked\n"] {
        let (fixed, remaining) = fix(&format!("char a, e\na x--> ä\ne x--> é\n{cascade}"));
        assert_eq!(remaining, [""; 0], "in\n{fixed}");
        assert_eq!(fixed.matches("r-o => invalid").count(), 1);
        let tests =
            "test ä => invalid\ntest aé => invalid\ntest ae => valid\ntest a --> ä => blocked\n";
        Scratch::with("a.lgrs", fixed + tests)
            .run(&["test", "a.lgrs"])
            .exits(0);
    }
}

#[test]
fn a_sequence_of_members_is_listed_since_labels_could_hold_it_already() {
    assert_eq!(added("char s, ß\nß a--> ss\n"), ["char ss", "ss x--> ß"]);
}

#[test]
fn a_target_is_not_listed_where_that_would_change_a_verdict() {
    assert_left_alone("char a\na a--> ä\n");
    assert_left_alone("char ß\nß x--> ss\n");
    assert_left_alone("char ß\ninitial: char s\nß x--> ss\n");
    assert_left_alone("char a, b, bc, x\nx x--> ab\n");
}

#[test]
fn nothing_is_added_where_a_blocked_mapping_could_get_through() {
    let chain = "a a--> b\nb a--> c\n";
    for cascade in [
        "if any-variant = a => allocatable\n",
        "else => valid\n",
        "if all-variants = a or x => allocatable\n",
        "if all-variants = x => blocked\nelse => allocatable\n",
        "rule r = \"c\"\nif match r => activated\nif any-variant = x => blocked\n",
    ] {
        let source = format!("{chain}{cascade}");
        assert_left_alone(&source);
        let run = Scratch::with("a.lgrs", source).run(&["check", "a.lgrs"]);
        assert!(
            run.stdout
                .contains("first put `if any-variant = x => blocked`")
        );
    }
    for cascade in [
        "",
        "if all-variants = a => allocatable\n",
        "if any-variant = x => blocked\nif any-variant = a => allocatable\nelse => valid\n",
    ] {
        assert_eq!(added(&format!("{chain}{cascade}")).len(), 3);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        rng_seed: proptest::test_runner::RngSeed::Fixed(8228),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn one_run_settles_any_mappings_with_one_context(
        arrows in prop::collection::btree_map((0..7_u8, 0..7_u8), any::<(bool, bool)>(), 1..9),
    ) {
        let mut source = String::new();
        for (&(from, to), &(is_final, is_reversed)) in &arrows {
            let (from, to) = (char::from(b'A' + from.min(to)), char::from(b'B' + from.max(to)));
            let (from, to) = if is_reversed { (to, from) } else { (from, to) };
            let is_new = [(from, to), (to, from)].iter().all(|(a, b)| !source.contains(&format!("{a} a--> {b}")));
            if is_new {
                source += &format!("{}{from} a--> {to}\n", if is_final { "final: " } else { "" });
            }
        }
        prop_assert!(added(&source).iter().all(|line| line.contains(" x--> ")));
    }
}
