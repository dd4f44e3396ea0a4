//! A long list is answered by other means than a short one, and must get the same rows.

use std::fs;

use super::GERMAN;
use crate::literal::{no_mix_lgr, random_lgr, seeds, text};
use crate::support::{Scratch, files_in, shared};

/// More than twice what a thread reads before it changes its means.
const LONG: usize = 12_000;

/// `lines` must be a short list.
#[track_caller]
fn assert_rows_repeat(ruleset: &str, lines: &[String], options: &[&str]) {
    let (scratch, list) = (Scratch::with("ruleset", ruleset), lines.join("\n") + "\n");
    let rows = |copies: usize| {
        scratch.write("list", list.repeat(copies));
        let command = ["eval", "ruleset", "--labels", "list", "--format", "tsv"];
        scratch.run(&[&command, options].concat()).exits(0).stdout
    };
    let copies = LONG.div_ceil(lines.len()).max(6);
    let (short, long) = (rows(1), rows(copies));
    for (found, expected) in long.lines().zip(short.lines().cycle()) {
        assert_eq!(found, expected, "{options:?}\n{ruleset:.5000}");
    }
    assert!(!short.is_empty() && long.len() == copies * short.len());
}

#[test]
fn under_random_rulesets() {
    for seed in seeds(40) {
        for lgr in [random_lgr(seed), no_mix_lgr(seed)] {
            let mut rng = fastrand::Rng::with_seed(seed);
            let mut labels = lgr.labels(300);
            labels.extend((0..200).map(|length| {
                let letters = (0..=length / 4).map(|_| *rng.choice(&lgr.letters).unwrap());
                letters.collect::<Vec<_>>()
            }));
            let lines = Vec::from_iter(labels.iter().map(|label| text(label)));
            assert_rows_repeat(&lgr.xml(), &lines, &[]);
        }
    }
}

#[test]
fn with_every_spelling_of_a_label() {
    let unusual = r##"char A..Z, " ", ".", "+", "#", "\"", "\\", U+0308, U+200D, U+202E, U+FEFF"##;
    let spellings = "straße|xn--strae-oqa|XN--STRAE-OQA|xn--|xn--zz-|ab--c|-a|Maß|a\u{308}|00DF|0061 0062|\
        U+00DF|abcd|face| maß|maß |maß\r|maß.de|#maß|\"maß\"|a\\b|a\u{200D}b|a\u{202E}|a\u{FEFF}|é|";
    let mut lines = Vec::from_iter(spellings.split('|').map(str::to_owned));
    lines.extend([32, 63, 64, 65, 127, 128, 129, 136, 137].map(|length| "ß".repeat(length)));
    for ruleset in [GERMAN.to_owned(), format!("{unusual}\n{GERMAN}")] {
        for options in [&[][..], &["--idna"], &["--normalize"]] {
            assert_rows_repeat(&ruleset, &lines, options);
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn under_the_root_zone_rulesets() {
    for path in files_in(shared("corpus/expected/rz-lgr-5"), "jsonl") {
        let rows = crate::support::json_lines(&fs::read_to_string(&path).unwrap());
        let labels = rows
            .iter()
            .map(|row| row["label"].as_str().unwrap().to_owned());
        let ruleset = path.replace("expected/", "").replace(".jsonl", ".xml");
        let lines = Vec::from_iter(labels.take(2_000));
        assert_rows_repeat(&fs::read_to_string(ruleset).unwrap(), &lines, &[]);
    }
}
