//! The labels of at most 63 octets that take longest to answer, and the search that finds them.

use std::time::Duration;

use crate::inputs::Inputs;
use crate::measure::{Job, ROUNDS, side_by_side};
use crate::questions::{Question, Table};
use crate::report::Report;
use crate::search::Climber;
use crate::{SHORT_RUNS, xmllint_job};

/// How long the search tries one question under one ruleset.
const CLIMB: Duration = Duration::from_millis(300);

/// Letters on which all 16 of the Arabic LGR's rules against mixing bear.
const UNMIXABLE: &str = "كفهةيپگڭ";

/// For each question, the corpus LGR and the label that were the worst of a search.
const WORST: [(Question, &str, &str); 7] = [
    (
        Question::Eval,
        "rz-lgr-5/latin",
        "ѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕѕ",
    ),
    (
        Question::Count,
        "rz-lgr-5/common",
        "كفهةيپگڭكفهةيپگڭsssssssssssssssssssssss",
    ),
    (
        Question::FirstFive,
        "rz-lgr-5/common",
        "كفهةيپsڭكفهةيپگڭsssssssssssssssssssss",
    ),
    (
        Question::Allocatable,
        "second-level-2024/und-Arab",
        "ۃڏیݒ۳ۃڏیݒ۳ۃڏیݒ۳قۃڏیݒ۳ۃڏیݒ۳ڏیݒ۳ۃڏیݒ۳ۃڏیݒ۳ۃڏیݒ۳ۃ",
    ),
    (
        Question::Candidate,
        "rz-lgr-4/common",
        "ਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈਈ",
    ),
    (
        Question::Explain,
        "rz-lgr-4/devanagari",
        "ॴॴॴॴॴॴॴॴॴॴॴॴॴॴॴॴॴअंॴॴॴॴॴॴप्टॆॴॴॴॴॴॴॴॴॴॴॴॴॴॴॴॴत्तॴॴ",
    ),
    (
        Question::Apply,
        "rz-lgr-5/myanmar",
        "ဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣၚဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣဣ",
    ),
];

pub fn measure(inputs: &Inputs, report: &mut Report) {
    let lgr = inputs.lgr("arabic");
    let label = String::from_iter(UNMIXABLE.chars().cycle().take(47));
    let [counting, listing, xmllint] = side_by_side([
        Job::lgrc(&["variants", &lgr, &label, "--count"]).times(SHORT_RUNS),
        Job::lgrc(&["variants", &lgr, &label, "--limit", "5"]).times(SHORT_RUNS),
        xmllint_job(inputs),
    ]);
    let baseline = ("xmllint", xmllint.seconds);
    let work = "count the variants of a long Arabic label";
    report.at_most(work, counting.seconds, baseline, 3.0);
    report.memory(work, counting, Some(60.0));
    report.at_most("list its first five", listing.seconds, baseline, 0.5);

    for (question, lgr, label) in WORST {
        let table = Table::load(&inputs.corpus_lgr(lgr)).unwrap();
        let label = label.parse().unwrap();
        let readings = (0..ROUNDS).map(|_| table.seconds(question, &label));
        let work = format!("{question:?} of the costliest label, {lgr}");
        report.at_most(&work, readings.fold(f64::MAX, f64::min), baseline, 3.0);
    }
}

/// Reports the worst for each question, and logs the worst under each ruleset.
pub fn search(inputs: &Inputs, report: &mut Report) {
    let [xmllint] = side_by_side([xmllint_job(inputs)]);
    let known = WORST.map(|(_, _, label)| label);
    let mut found = Question::ALL.map(|_| (0.0, String::new()));
    for path in inputs.all_lgrs() {
        let Some(mut climber) = Climber::load(&path) else {
            eprintln!("{path} is left out, since it cannot evaluate labels");
            continue;
        };
        for (question, so_far) in Question::ALL.into_iter().zip(&mut found) {
            let costliest = climber.climb(question, &known, CLIMB);
            let work = format!("{question:?} of {} under {path}", costliest.label);
            eprintln!("{:.6} s: {work}", costliest.seconds);
            if costliest.seconds > so_far.0 {
                *so_far = (costliest.seconds, work);
            }
        }
    }
    for (seconds, work) in found {
        report.at_most(&work, seconds, ("xmllint", xmllint.seconds), 3.0);
    }
}
