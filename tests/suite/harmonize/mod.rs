//! `lgrc harmonize`.

use lgrc::{Disposition, Engine, Label, Ruleset};

use crate::literal::{SMALL_WORK_LIMIT, mutate, random_lgr, seeds, text};
use crate::support::{Run, Scratch, shared};

fn harmonize(first: &str, second: &str) -> (Scratch, Run) {
    let scratch = Scratch::with("a.lgrs", first);
    scratch.write("b.lgrs", second);
    let run = scratch.run(&["harmonize", "a.lgrs", "b.lgrs", "-o", "out"]);
    (scratch, run)
}

fn engine(scratch: &Scratch, name: &str) -> Engine {
    Ruleset::from_path(scratch.path(name))
        .unwrap()
        .engine()
        .unwrap()
}

/// The first table, once harmonized with the second.
fn first_of(first: &str, second: &str) -> Engine {
    let (scratch, run) = harmonize(first, second);
    assert!(!run.exits(0).stdout.contains("unknown"));
    engine(&scratch, "out/a.xml")
}

fn label(text: &str) -> Label {
    text.parse().unwrap()
}

fn variant(engine: &Engine, from: &str, to: &str) -> Option<Disposition> {
    engine.candidate(&label(from), &label(to)).unwrap()
}

#[test]
fn a_letter_of_another_table_is_a_blocked_variant_and_stays_invalid() {
    let german = first_of(
        "char a..z, ü\nelse => allocatable\n",
        "char a..z, ë\ne ~ ë\ne a--> ë\n",
    );
    assert_eq!(
        german.evaluate(&label("ë")).disposition(),
        Disposition::Invalid
    );
    assert_eq!(variant(&german, "e", "ë"), Some(Disposition::Blocked));
    assert_eq!(german.index_label(&label("zoë")), Some(label("zoe")));
}

#[test]
fn sets_are_joined_through_letters_that_a_table_lacks() {
    let first = first_of(
        "char m, z\noutside p\nm ~ p\nif any-variant = r-o => invalid\n",
        "char k, p\nk ~ p\n",
    );
    assert_eq!(first.index_label(&label("m")), Some(label("k")));
}

#[test]
fn a_sequence_of_a_tables_own_letters_stays_valid_with_their_context_and_type() {
    let first = "!initial: char s\nchar a\nreflexive r\nif only-variants = r => allocatable\n";
    let first = first_of(first, "char s, ß, ss\nß ~ ss\n");
    assert_eq!(variant(&first, "ass", "aß"), Some(Disposition::Blocked));
    assert_eq!(
        first.evaluate(&label("ass")).disposition(),
        Disposition::Allocatable
    );
    assert_eq!(
        first.evaluate(&label("ssa")).disposition(),
        Disposition::Invalid
    );
}

#[test]
fn a_context_is_carried_over_with_the_meaning_that_it_had() {
    let second = "char k, m\nchar a @tag(vowel)\nrule near = tag:vowel _\nnear: k ~ m\n";
    let first = first_of(
        "char a, m\nchar z @tag(vowel)\nrule near = _ tag:vowel\n!near: char n\n",
        second,
    );
    assert_eq!(variant(&first, "am", "ak"), Some(Disposition::Blocked));
    assert_eq!(variant(&first, "zm", "zk"), None);
}

#[test]
fn what_a_table_grants_it_still_grants_and_no_more() {
    let first = first_of(
        "char k, m\nfinal: k a--> m\nfinal: m x--> k\nk a--> p\n",
        "k ~ m ~ p\n",
    );
    assert_eq!(variant(&first, "k", "m"), Some(Disposition::Allocatable));
    assert_eq!(variant(&first, "kk", "mk"), Some(Disposition::Blocked));
    assert_eq!(variant(&first, "k", "p"), Some(Disposition::Blocked));

    let first = first_of("char k, m, p\nk ~ m\nelse => allocatable\n", "m ~ p\n");
    assert_eq!(variant(&first, "k", "m"), Some(Disposition::Allocatable));
    assert_eq!(variant(&first, "m", "p"), Some(Disposition::Blocked));
}

#[test]
fn a_table_that_would_change_is_shown_and_nothing_is_written() {
    let (scratch, run) = harmonize("char k\n!final: char m\n", "char k, m, km, p\nkm ~ p\n");
    let run = run.exits(1);
    assert!(run.stdout.contains("a.lgrs: refuted: "), "{run:?}");
    assert!(!scratch.path("out").exists());
}

#[test]
fn tables_that_still_disagree_on_an_index_label_are_told() {
    let (scratch, run) = harmonize("char k, m\nfinal: k ~ m\n", "char k, m\ninitial: k ~ m\n");
    let run = run.exits(1);
    assert!(
        run.stdout
            .contains("a.lgrs and b.lgrs: refuted: `km` is valid in both"),
        "{run:?}"
    );
    assert!(scratch.path("out/b.xml").exists());
}

#[test]
fn no_input_is_overwritten_and_no_output_by_another() {
    let scratch = Scratch::with("a.lgrs", "char a\n");
    scratch.write("other/a.lgrs", "char b\n");
    scratch.run(&["build", "a.lgrs"]).exits(0);
    let before = scratch.read("a.xml");
    for (arguments, words) in [
        (&["a.xml", "-o", "."][..], "is an input"),
        (
            &["a.lgrs", "other/a.lgrs", "-o", "out"],
            "two of the tables",
        ),
        (&["a.lgrs", "-o", "a.xml"], "not a folder"),
        (&["-", "-o", "out"], "no name"),
    ] {
        let run = scratch.run(&[&["harmonize"], arguments].concat()).exits(2);
        assert!(run.stderr.contains(words), "{run:?}");
    }
    assert_eq!(scratch.read("a.xml"), before);
}

#[test]
fn what_is_called_proved_holds_of_all_short_labels() {
    let mut proved = 0;
    for seed in seeds(30) {
        let first = random_lgr(seed);
        let second = if seed % 2 == 0 {
            mutate(&first, seed)
        } else {
            random_lgr(seed + 1)
        };
        let scratch = Scratch::with("a.xml", first.xml());
        scratch.write("b.xml", second.xml());
        let run = scratch.run(&[
            "harmonize",
            "a.xml",
            "b.xml",
            "-o",
            "out",
            "--work-limit",
            SMALL_WORK_LIMIT,
        ]);
        assert!(run.status < 2, "seed {seed}: {run:?}");
        if !scratch.path("out").exists() || !run.stdout.contains("a.xml: proved") {
            continue;
        }
        proved += 1;
        let [old, new, other] =
            ["a.xml", "out/a.xml", "out/b.xml"].map(|name| engine(&scratch, name));
        for short in first
            .labels(130)
            .iter()
            .filter(|short| first.is_affordable(short))
        {
            let short = label(&text(short));
            let disposition = |engine: &Engine| engine.evaluate(&short).disposition();
            let granted = |engine: &Engine| {
                let variants = engine
                    .variants_with(&short, &Disposition::Allocatable)
                    .unwrap();
                Vec::from_iter(variants.iter())
            };
            assert_eq!(
                (disposition(&old), granted(&old)),
                (disposition(&new), granted(&new)),
                "seed {seed}: {short}"
            );
            let is_shared = [&new, &other]
                .iter()
                .all(|engine| disposition(engine) != Disposition::Invalid);
            if is_shared && run.stdout.contains("index labels: proved") {
                assert_eq!(
                    new.index_label(&short),
                    other.index_label(&short),
                    "seed {seed}"
                );
            }
        }
    }
    assert!(proved > 5, "{proved}");
}

#[test]
#[ignore = "needs the corpus"]
fn reference_tables_are_harmonized_and_german_gains_no_letter() {
    let scratch = Scratch::new();
    let paths = ["de", "fr", "es", "en", "ru", "und-Latn"]
        .map(|name| shared(&format!("corpus/second-level-2024/{name}.xml")));
    let paths = paths.each_ref().map(String::as_str);
    let run = scratch
        .run(&[&["harmonize", "-o", "out"], &paths[..]].concat())
        .exits(0);
    assert_eq!(
        run.stdout.matches(": proved: ").count(),
        paths.len() + 1,
        "{}",
        run.stdout
    );
    let [german, french] = ["out/de.xml", "out/fr.xml"].map(|name| engine(&scratch, name));
    assert_eq!(
        german.evaluate(&label("zoë")).disposition(),
        Disposition::Invalid
    );
    assert_eq!(
        german.index_label(&label("straße")),
        french.index_label(&label("strasse"))
    );
}
