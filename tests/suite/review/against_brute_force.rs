//! Verdicts on random rulesets, against trying all short labels.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::{against, of_check, rows};
use crate::literal::{Label, Lgr, SMALL_WORK_LIMIT, label, mutate, random_lgr, seeds, text};
use crate::support::Scratch;

/// Beyond this, the literal evaluator takes too long to list a label's variants.
const LONGEST: usize = 6;

#[derive(Default)]
struct Tally(BTreeMap<(&'static str, String), usize>);

impl Tally {
    /// Each witness must show the fault, and a check may hold only if `shortest` finds none.
    fn judge(
        &mut self,
        rows: &[Value],
        check: &'static str,
        shortest: Option<usize>,
        shows: impl Fn(&Label, &Label) -> bool,
    ) -> bool {
        let verdict = of_check(rows, check).next().unwrap()["verdict"]
            .as_str()
            .unwrap();
        *self.0.entry((check, verdict.to_owned())).or_default() += 1;
        let failures = of_check(rows, check).filter(|row| row["verdict"] == "fail");
        let witnesses = failures.map(|row| {
            let witness = &row["witness"];
            (
                label(&witness["label"]),
                witness.get("variant").map(label).unwrap_or_default(),
            )
        });
        let witnesses = Vec::from_iter(witnesses);
        let is_short =
            |(first, _): &(Label, Label)| shortest.is_none_or(|length| first.len() <= length);
        let is_whole = match verdict {
            "fail" if ["collisions", "allocatable", "digit-sets"].contains(&check) => true,
            "fail" => witnesses.iter().any(is_short),
            "unknown" => true,
            _ => shortest.is_none(),
        };
        is_whole
            && witnesses.iter().all(|(first, second)| {
                first.len().max(second.len()) > LONGEST || shows(first, second)
            })
    }

    fn has_seen_both_answers(&self, checks: &[&'static str]) {
        println!("{:?}", self.0);
        for &check in checks {
            let count = |verdict: &str| {
                self.0
                    .get(&(check, verdict.to_owned()))
                    .copied()
                    .unwrap_or(0)
            };
            assert!(count("fail") > 0 && count("pass") > 0, "{check}");
            assert!(
                5 * count("unknown") < count("fail") + count("pass") + count("note"),
                "{check}"
            );
        }
    }
}

fn rank(disposition: Option<&&str>) -> u8 {
    match disposition {
        Some(&"activated" | &"allocatable") => 0,
        Some(&"valid") => 1,
        _ => 2,
    }
}

fn collide(lgr: &Lgr, first: &Label, second: &Label) -> bool {
    lgr.index(first)
        .is_some_and(|index| Some(index) == lgr.index(second))
        || lgr.variants(first).contains_key(second)
        || lgr.variants(second).contains_key(first)
}

/// The pairs of `labels` that collide, by their places.
fn collisions(lgr: &Lgr, labels: &[&Label]) -> BTreeSet<(usize, usize)> {
    let known = Vec::from_iter(
        labels
            .iter()
            .map(|label| (lgr.index(label), lgr.variants(label))),
    );
    let pairs = (0..labels.len()).flat_map(|first| (0..first).map(move |second| (first, second)));
    let is_variant = |of: usize, other: usize| known[of].1.contains_key(labels[other]);
    pairs
        .filter(|&(first, second)| {
            (known[first].0.is_some() && known[first].0 == known[second].0)
                || is_variant(first, second)
                || is_variant(second, first)
        })
        .collect()
}

#[test]
fn checks_against_a_reference_agree_with_brute_force() {
    let mut tally = Tally::default();
    for seed in seeds(120) {
        let original = random_lgr(seed);
        let changed = mutate(&mutate(&original, seed), !seed / 2);
        let [table, reference] = match seed % 2 {
            0 => [original, changed],
            _ => [changed, original],
        };
        let rows = against(
            &table.xml(),
            &reference.xml(),
            &["--work-limit", SMALL_WORK_LIMIT],
        );
        let labels = table.labels(130);
        let valid = Vec::from_iter(labels.iter().filter(|label| table.is_valid(label)));
        let shortest = |has_fault: &dyn Fn(&Label) -> bool| {
            valid
                .iter()
                .find(|label| has_fault(label))
                .map(|label| label.len())
        };

        let is_refused = |label: &Label| table.is_valid(label) && !reference.is_valid(label);
        let freer = |label: &Label| {
            let (mut here, there) = (table.variants(label), reference.variants(label));
            here.retain(|variant, disposition| {
                rank(Some(&*disposition)) < rank(there.get(variant))
            });
            here
        };
        let is_missed = |first: &Label, second: &Label| {
            table.is_valid(first)
                && table.is_valid(second)
                && collide(&reference, first, second)
                && !collide(&table, first, second)
        };
        let misses = !collisions(&reference, &valid).is_subset(&collisions(&table, &valid));
        let agree = [
            tally.judge(&rows, "labels", shortest(&is_refused), |label, _| {
                is_refused(label)
            }),
            tally.judge(&rows, "collisions", misses.then_some(0), is_missed),
            tally.judge(
                &rows,
                "allocatable",
                shortest(&|label| !freer(label).is_empty()),
                |label, variant| freer(label).contains_key(variant),
            ),
        ];
        assert_eq!(
            agree,
            [true; 3],
            "seed {seed}: {rows:#?}\n{}\n{}",
            table.xml(),
            reference.xml()
        );
    }
    tally.has_seen_both_answers(&["labels", "collisions", "allocatable"]);
}

/// What each letter of the random rulesets is read as, to meet each requirement. The mark stays.
const ALPHABETS: [[char; 5]; 3] = [
    ['a', 'l', '-', '\u{B7}', 'A'],
    ['\u{5D0}', 'a', '1', '-', '\u{661}'],
    ['1', '\u{E51}', 'l', '\u{200D}', '\u{5D0}'],
];

fn breaks(check: &str, label: &[char]) -> bool {
    let has = |letter| label.contains(&letter);
    match check {
        "code-points" => has('A'),
        "leading-mark" => label[0] == '\u{301}',
        "hyphens" => matches!(label, ['-', ..] | [.., '-'] | [_, _, '-', '-', ..]),
        "contexts" => {
            let in_context = label
                .windows(3)
                .filter(|three| *three == ['l', '\u{B7}', 'l'])
                .count();
            has('\u{200D}')
                || label.iter().filter(|&&letter| letter == '\u{B7}').count() > in_context
        }
        _ => {
            let last = label.iter().rfind(|&&letter| letter != '\u{301}');
            (has('\u{5D0}') || has('\u{661}'))
                && (label[0] != '\u{5D0}'
                    || ['a', 'l', '\u{E51}'].into_iter().any(has)
                    || matches!(last, Some('-' | '\u{200D}'))
                    || (has('1') && has('\u{661}')))
        }
    }
}

#[test]
fn checks_for_all_valid_labels_agree_with_brute_force() {
    let checks = ["code-points", "leading-mark", "hyphens", "contexts", "bidi"];
    let mut tally = Tally::default();
    for seed in seeds(90) {
        let lgr = random_lgr(seed);
        let pairs = Vec::from_iter("kmprz".chars().zip(ALPHABETS[seed as usize % 3]));
        let spell = |label: &Label| {
            Label::from_iter(label.iter().map(|&letter| {
                pairs
                    .iter()
                    .find(|pair| pair.0 == letter)
                    .map_or(letter, |pair| pair.1)
            }))
        };
        let unspell = |label: &Label| {
            Label::from_iter(label.iter().map(|&letter| {
                pairs
                    .iter()
                    .find(|pair| pair.1 == letter)
                    .map_or(letter, |pair| pair.0)
            }))
        };
        let hex = |letter: char| format!("{:04X}", letter as u32);
        let xml = pairs.iter().fold(lgr.xml(), |xml, &(old, new)| {
            xml.replace(&hex(old), &hex(new))
        });
        let scratch = Scratch::with("table", &xml);
        let rows = rows(&scratch, &["table", "--work-limit", SMALL_WORK_LIMIT]);

        let mut valid = lgr.labels(1600);
        valid.retain(|label| lgr.is_valid(label));
        for check in checks {
            let shortest = valid
                .iter()
                .find(|label| breaks(check, &spell(label)))
                .map(Vec::len);
            let shows =
                |label: &Label, _: &Label| breaks(check, label) && lgr.is_valid(&unspell(label));
            assert!(
                tally.judge(&rows, check, shortest, shows),
                "seed {seed}, {check}: {rows:#?}\n{xml}"
            );
        }

        let is_digit = |letter: &char| letter.is_numeric();
        let digits = |label: &Label| BTreeSet::from_iter(label.iter().copied().filter(is_digit));
        let blurred = |label: &Label| text(label).replace(|letter| is_digit(&letter), "1");
        let shows = |first: &Label, second: &Label| {
            let (label, other) = (unspell(first), unspell(second));
            lgr.is_valid(&label)
                && match second.is_empty() {
                    true => digits(first).len() > 1,
                    false => {
                        first != second
                            && blurred(first) == blurred(second)
                            && lgr.is_valid(&other)
                            && !lgr.variants(&label).contains_key(&other)
                    }
                }
        };
        let short = Vec::from_iter(valid.iter().take(100).map(spell));
        let fails = short.iter().any(|first| {
            let mut alike = short
                .iter()
                .filter(|second| blurred(first) == blurred(second));
            shows(first, &Label::new()) || alike.any(|second| shows(first, second))
        });
        assert!(
            tally.judge(&rows, "digit-sets", fails.then_some(0), shows),
            "seed {seed}: {rows:#?}\n{xml}"
        );
    }
    tally.has_seen_both_answers(&checks);
    tally.has_seen_both_answers(&["digit-sets"]);
}
