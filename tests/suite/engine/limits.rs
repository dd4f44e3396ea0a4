//! Rulesets and labels that are large in one way or another.

use lgrc::{Budget, Disposition, Ruleset};

use crate::literal::{overlapping_lgr, seeds, text};
use crate::support::Scratch;

fn dispositions(source: &str, labels: &[&str]) -> Vec<String> {
    let run = Scratch::with("a.lgrs", source)
        .run(&[&["eval", "a.lgrs", "--format", "json"], labels].concat());
    run.exits(0)
        .json()
        .iter()
        .map(|row| row["disposition"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn a_wide_range_of_repeats_stays_small() {
    let source = "char k, m, p\nrule near = \"k\" .{0,60} \"m\" | \"p\" .{40,} \"p\"\nif match near => blocked\n";
    let apart = |first: &str, gap: usize, last: &str| {
        [
            first,
            &if first == "k" { "p" } else { "m" }.repeat(gap),
            last,
        ]
        .concat()
    };
    let labels = [
        apart("k", 30, "m"),
        apart("k", 30, "k"),
        apart("p", 39, "p"),
        apart("p", 40, "p"),
    ];
    assert_eq!(
        dispositions(source, &labels.each_ref().map(String::as_str)),
        ["blocked", "valid", "valid", "blocked"]
    );
}

#[test]
fn a_rule_that_needs_exponentially_many_states_is_refused() {
    let scratch = Scratch::with(
        "a.lgrs",
        "char k, m\nrule far = \"k\" .{40} end\nif match far => blocked\n",
    );
    let run = scratch.run(&["eval", "a.lgrs", "k"]).exits(2);
    assert!(
        run.stderr.contains("limit-exceeded") && run.stderr.contains("a.lgrs:2"),
        "{run:?}"
    );
}

#[test]
fn hundreds_of_types_and_actions_are_told_apart() {
    let letter = |number: u32| char::from_u32(0x4E00 + number).unwrap().to_string();
    let mappings = (0..200).map(|number| format!("{0} t{number}--> {0}\n", letter(number)));
    let actions = (0..200).map(|number| format!("if all-variants = t{number} => d{number}\n"));
    let source: String = mappings.chain(actions).collect();
    let labels = [
        letter(0),
        letter(63),
        letter(64),
        letter(199).repeat(2),
        letter(70) + &letter(140),
    ];
    assert_eq!(
        dispositions(&source, &labels.each_ref().map(String::as_str)),
        ["d0", "d63", "d64", "d199", "valid"]
    );
}

#[test]
fn counts_and_derivations_outgrow_machine_integers() {
    let scratch = Scratch::with("a.lgrs", "k ~ m\nkk ~ mm\n");
    let ask = |options: &[&str]| {
        let arguments = ["variants", "a.lgrs", &"k".repeat(150), "--format", "json"];
        scratch.run(&[&arguments, options].concat()).exits(0).stdout
    };
    // 2^150 - 1 variants; the one that is all `m` has Fibonacci(151) partitions.
    assert!(ask(&["--count"]).contains("\"1427247692705959881058285969449495136382746623\""));
    assert!(ask(&["--candidate", &"m".repeat(150)]).contains("16130531424904581415797907386349"));
}

/// The graph of these variants would have a node for each of their 2^30 beginnings.
#[test]
fn independent_rules_stay_apart_beside_null_variants_and_overlapping_sequences() {
    let letters = Vec::from_iter(('\u{4E00}'..).take(60));
    let rules = (0..).zip(letters.chunks(2)).map(|(number, pair)| {
        let (one, other) = (pair[0], pair[1]);
        let rule = format!(r#"rule r{number} = "{one}" .* "{other}" | "{other}" .* "{one}""#);
        format!("{one} ~ {other}\n{rule}\nif match r{number} => invalid\n")
    });
    let source = format!(
        "char s, ss, ß, z, 一..{}\nss ~ ß\nz x--> \"\"\n{}",
        letters[59],
        String::from_iter(rules)
    );
    let (scratch, half) = (
        Scratch::with("a.lgrs", source),
        String::from_iter(letters.iter().step_by(2)),
    );
    for label in [format!("{half}z{half}"), format!("{half}{half}z")] {
        let options = ["--count", "--strict", "--format", "json"];
        let run = scratch.run(&[&["variants", "a.lgrs", &label][..], &options].concat());
        let counts = &run.exits(0).json()[0]["counts"];
        assert_eq!(counts["blocked"], ((1u64 << 31) - 1).to_string());
    }
    // Of 20 `s`, each text is a way to cover them with `s` and `ß`: Fibonacci(21).
    let label = format!("{half}{}{half}", "s".repeat(20));
    let run = scratch.run(&["variants", "a.lgrs", &label, "--count", "--format", "json"]);
    let counts = &run.exits(0).json()[0]["counts"];
    assert_eq!(counts["blocked"], ((10_946u64 << 30) - 1).to_string());
}

#[test]
#[ignore = "spends the whole work limit, which is slow without optimization"]
fn a_question_past_the_work_limit_is_refused() {
    // Each rule remembers one letter to the end of the label, so their states multiply.
    let letter = |number: u32| char::from_u32(0x4E00 + number).unwrap();
    let set: Vec<String> = (0..40).map(|number| letter(number).to_string()).collect();
    let rules = (0..40).map(|number| {
        format!(
            "rule r{number} = \"{}\"\nif match r{number} => d{number}\n",
            letter(number)
        )
    });
    let scratch = Scratch::with(
        "a.lgrs",
        set.join(" ~ ") + "\n" + &rules.collect::<String>(),
    );
    let run = scratch
        .run(&["variants", "a.lgrs", &set.concat(), "--count"])
        .exits(2);
    assert!(run.stderr.contains("limit"), "{run:?}");
}

/// A small budget leaves no room for the graph, which is what answers under the usual one.
#[test]
fn a_run_of_overlapping_sequences_has_the_same_variants_however_they_are_found() {
    let mut compared = 0;
    for seed in seeds(60) {
        let (lgr, mut rng) = (overlapping_lgr(seed), fastrand::Rng::with_seed(seed));
        let engine = Ruleset::from_text(&lgr.xml()).unwrap().engine().unwrap();
        let mut part = |most| {
            text(&Vec::from_iter(
                (0..rng.usize(..=most)).map(|_| lgr.letters[rng.usize(..6)]),
            ))
        };
        let label = [part(2), "k".repeat(8), part(2)].concat().parse().unwrap();
        for only in [None, Some(&Disposition::Allocatable)] {
            let within = |budget| engine.variants_within(&label, only, &budget);
            let (Ok(found), Ok(expected)) = (
                within(Budget::with_steps(100_000)),
                within(Budget::default()),
            ) else {
                continue;
            };
            assert_eq!(found.counts(), expected.counts(), "seed {seed}");
            let listed = Vec::from_iter(expected.iter().take(300));
            assert!(
                found.iter().take(300).eq(listed.iter().cloned()),
                "seed {seed}"
            );
            let late = listed
                .iter()
                .step_by(60)
                .map(|(variant, _)| variant.to_string());
            for last in late.chain(["k", "m", "pk", "zz"].map(String::from)) {
                let page = found.iter_after(&last).take(5);
                assert!(page.eq(expected.iter_after(&last).take(5)), "seed {seed}");
            }
            compared += usize::from(!listed.is_empty());
        }
    }
    assert!(compared > 20, "{compared}");
}
