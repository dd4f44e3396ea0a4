//! Small rulesets whose verdicts can be worked out on paper.

use lgrc::{Budget, ErrorKind, ProofVerdict, Property, Ruleset};
use serde_json::{Value, json};

use super::prove;
use crate::support::Scratch;

fn row(source: &str, property: &str) -> Value {
    prove(
        &Scratch::with("a.lgrs", source),
        &["a.lgrs", "--property", property],
    )
    .remove(property)
    .unwrap()
}

const OVERLAP: &str = "final: k ~ m\ninitial: k ~ m\n";
const UNSTABLE: &str = "rule after-k = \"k\" _\nk ~ m\nafter-k: p ~ r\n";
const SEQUENCES: &str = "k ~ p\nm ~ r\nkm ~ pr\nk a--> p\nm a--> r\n";

#[test]
fn each_witness_is_shortest_and_its_test_line_fails() {
    for (source, property, label) in [
        (OVERLAP, "exclusive-contexts", "k"),
        (UNSTABLE, "stable-contexts", "kp"),
        (SEQUENCES, "no-duplicates", "km"),
        (SEQUENCES, "no-conflicts", "km"),
        (UNSTABLE, "symmetric-labels", "kp"),
        (UNSTABLE, "one-index", "kp"),
        ("char k, km, mp\n", "longest-match", "kmp"),
        ("k ~ m\nk a--> m\n", "allocatable-bound", "k"),
    ] {
        let row = row(source, property);
        assert_eq!(
            (&row["verdict"], &row["witness"]["label"]),
            (&json!("refuted"), &json!(label)),
            "{row}"
        );
        let pasted = format!("{source}{}\n", row["test"].as_str().unwrap());
        Scratch::with("a.lgrs", pasted)
            .run(&["test", "a.lgrs"])
            .exits(1);
    }
}

#[test]
fn a_fault_that_needs_a_long_label_is_found() {
    let source = "rule late = start .{30} _\nlate: k ~ m\nfinal: k ~ m\n";
    assert_eq!(
        row(source, "exclusive-contexts")["witness"]["label"],
        "k".repeat(31)
    );
}

#[test]
fn a_whole_label_rule_can_be_what_makes_a_property_hold() {
    let source = format!("{OVERLAP}rule lone = start . end\nif match lone => invalid\n");
    assert_eq!(row(&source, "exclusive-contexts")["verdict"], "proved");
}

#[test]
fn a_bound_is_exact_even_where_only_long_labels_reach_it() {
    let source = "k ~ m\nk a--> m\nrule long = .{8}\nif match long => invalid\n";
    let row = row(source, "allocatable-bound");
    assert_eq!(
        (&row["bound"], &row["witness"]["label"]),
        (&json!(127), &json!("kkkkkkk"))
    );
}

#[test]
fn a_bound_counts_variants_not_derivations() {
    let source = "k ~ m\nkk ~ mm\nk a--> m\nkk a--> mm\nif only-variants = a => allocatable\nelse => blocked\n";
    assert_eq!(row(source, "allocatable-bound")["bound"], 1);
}

#[test]
fn a_bound_says_when_it_leaves_activated_variants_out() {
    for (source, is_said) in [
        ("k ~ m\n", false),
        ("k ~ m\nk activated--> m\n", true),
        ("k ~ m\nif any-variant = x => activated\n", true),
    ] {
        let row = row(source, "allocatable-bound");
        assert_eq!(row["bound"], 0, "{source}");
        let message = row["message"].as_str().unwrap();
        assert_eq!(message.contains("`activated`"), is_said, "{message}");
    }
}

#[test]
fn growth_by_one_variant_at_a_time_is_growth() {
    let source = "k ~ m\nk a--> m\nrule two = \"m\" .* \"m\"\nif match two => blocked\n";
    let row = row(source, "allocatable-bound");
    assert_eq!(
        (&row["verdict"], &row["repeat"]),
        (&json!("refuted"), &json!("k"))
    );
}

#[test]
fn growth_is_found_beside_a_sequence_that_begins_alike() {
    let row = row("char k, m, p, kmp\nk ~ m\nk a--> m\n", "allocatable-bound");
    assert_eq!(row["verdict"], "refuted");
}

#[test]
fn a_search_that_is_cut_short_is_unknown_and_says_how_far_it_got() {
    let scratch = Scratch::with(
        "a.lgrs",
        "rule late = start .{300} _\nlate: k ~ m\nfinal: k ~ m\n",
    );
    let rows = prove(
        &scratch,
        &[
            "a.lgrs",
            "--property",
            "exclusive-contexts",
            "--work-limit",
            "2000",
        ],
    );
    let row = &rows["exclusive-contexts"];
    assert_eq!(row["verdict"], "unknown");
    assert!(
        (1..300).contains(&row["complete_to"].as_u64().unwrap()),
        "{row}"
    );
}

#[test]
fn unknown_fails_only_where_a_proof_is_required() {
    let scratch = Scratch::with("a.lgrs", "k ~ m\n");
    scratch
        .run(&["prove", "a.lgrs", "--require-proof"])
        .exits(0);
    scratch
        .run(&["prove", "a.lgrs", "--work-limit", "3"])
        .exits(0);
    scratch
        .run(&["prove", "a.lgrs", "--work-limit", "3", "--require-proof"])
        .exits(1);
}

#[test]
fn endless_drift_does_not_hinder_a_proof_that_needs_no_comparison() {
    assert_eq!(
        row("char k, m\nk x--> \"\"\n", "no-conflicts")["verdict"],
        "proved"
    );
}

#[test]
fn endless_drift_is_otherwise_unknown_rather_than_proved() {
    // Derivations of one variant agree on `p`, but those that have drifted apart seem free not to.
    let row = row("char k, m, p, r\nk --> kk, m\np a--> r\n", "no-conflicts");
    assert_eq!(row["verdict"], "unknown");
    assert!(row["message"].as_str().unwrap().contains("drift"), "{row}");
}

#[test]
fn a_refutation_shows_the_lines_behind_it() {
    let run = Scratch::with("a.lgrs", SEQUENCES)
        .run(&["prove", "a.lgrs", "--property", "no-conflicts"])
        .exits(1);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn check_denies_an_overlap_and_warns_of_instability() {
    for (source, code, severity, status) in [
        (OVERLAP, "exclusive-contexts", "error", 1),
        (UNSTABLE, "stable-contexts", "warning", 0),
    ] {
        let scratch = Scratch::with("a.lgrs", source);
        let found = scratch
            .run(&["check", "a.lgrs", "--format", "json"])
            .exits(status)
            .json();
        assert_eq!(
            found
                .iter()
                .map(|row| (&row["code"], &row["severity"]))
                .collect::<Vec<_>>(),
            [(&json!(code), &json!(severity))]
        );
        assert!(
            scratch
                .run(&["check", "a.lgrs", "--allow", code, "--format", "json"])
                .exits(0)
                .json()
                .is_empty()
        );
    }
}

#[test]
fn an_imported_overlap_still_builds() {
    let scratch = Scratch::with("a.lgrs", format!("allow exclusive-contexts\n{OVERLAP}"));
    scratch.run(&["build", "a.lgrs"]).exits(0);
    scratch.run(&["import", "a.xml", "-o", "b.lgrs"]).exits(0);
    scratch.run(&["build", "b.lgrs"]).exits(0);
    assert_eq!(scratch.read("a.xml"), scratch.read("b.xml"));
}

#[test]
fn thousands_of_sequences_with_one_beginning_end_at_the_work_limit() {
    let sequences = (0x20000..0x24000).map(|second| format!("char {{k U+{second:X}}}\n"));
    let scratch = Scratch::with(
        "a.lgrs",
        sequences.fold("char k, m\nk ~ m\n".to_owned(), |all, line| all + &line),
    );
    let rows = prove(
        &scratch,
        &[
            "a.lgrs",
            "--property",
            "one-index",
            "--work-limit",
            "400000",
        ],
    );
    assert_eq!(rows["one-index"]["verdict"], "unknown");
}

#[test]
fn no_budget_is_small_enough_to_prove_what_is_false() {
    let growing = "char k, m, p\nrule late = start .{3,} _\nlate: k a--> m\n";
    for source in [OVERLAP, UNSTABLE, SEQUENCES, growing, "char k, km, mp\n"] {
        let ruleset = Ruleset::from_text(source).unwrap();
        let prove = |budget| ruleset.prove(Property::ALL, None, &budget).unwrap();
        let decided = prove(Budget::default());
        for steps in (0..2000).step_by(13) {
            for (proof, right) in prove(Budget::with_steps(steps)).iter().zip(&decided) {
                assert!(
                    proof.verdict == ProofVerdict::Unknown
                        || (proof.verdict, proof.bound) == (right.verdict, right.bound),
                    "{steps} steps: {proof:?}\n{source}"
                );
            }
        }
    }
}

#[test]
fn a_search_without_a_limit_ends_when_another_thread_cancels_it() {
    // Some 2^40 states, of which none shows a fault.
    let rules = (1..=40).map(|gap| {
        format!(
            "rule r{gap} = start .{{{gap}}} \"k\" .* _\nr{gap}: char U+{:04X}\n",
            0x4E00 + gap
        )
    });
    let source = rules.fold("char k, m, kk\n".to_owned(), |all, rule| all + &rule);
    let (ruleset, budget) = (
        Ruleset::from_text(&source).unwrap(),
        Budget::with_steps(u64::MAX),
    );
    let error = std::thread::scope(|scope| {
        let search = scope.spawn(|| ruleset.prove(&[Property::LongestMatch], None, &budget));
        std::thread::sleep(std::time::Duration::from_millis(200));
        budget.cancel();
        search.join().unwrap().unwrap_err()
    });
    assert_eq!(error.kind(), ErrorKind::Cancelled);
}

/// Two derivations of one variant drop equally many `m`, though one may do so any time earlier.
#[test]
fn derivations_that_drift_apart_in_a_run_of_one_letter_are_still_compared() {
    let source = "char k, m, p\nm a--> \"\"\nk x--> p\n";
    assert_eq!(row(source, "no-conflicts")["verdict"], "proved");
    let doubling = "char k, p, r\nk --> kk\np a--> r\n";
    assert_eq!(row(doubling, "no-conflicts")["verdict"], "proved");
    let conflicting = format!("{source}char mk\nmk t--> k\n");
    assert_eq!(row(&conflicting, "no-conflicts")["verdict"], "refuted");
}

/// `kkk` reaches `k` in three ways, so it is the lengths of the variants that show the growth.
#[test]
fn growth_is_told_from_many_ways_to_few_variants() {
    let growing = row("char k\nk a--> \"\"\n", "allocatable-bound");
    assert_eq!(
        (&growing["verdict"], &growing["repeat"]),
        (&json!("refuted"), &json!("k"))
    );
    let source = "char k, kk, m, mm\nk a--> m\nkk a--> mm\n\
        if only-variants = a => allocatable\nelse => blocked\n";
    assert_eq!(row(source, "allocatable-bound")["bound"], 1);
}
