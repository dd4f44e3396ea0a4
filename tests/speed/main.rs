//! Measures each speed target beside its baseline, in one run.
//!
//! ```text
//! LGRC_SHARED=FOLDER cargo bench --bench speed [-- eval json load build count costly collide diff serve python]
//! ```
//!
//! The part `search` looks for costlier labels than `costly` has, and runs only when it is named.
//!
//! Needs GNU time, iconv and xmllint. To compare with ICANN's lgr-core too, set `LGRC_PEER` to a
//! Python interpreter beside which its tools are installed, and `LGRC_PEER_ICU` to their `--libs`.
//! To compare with release 2aa912b, set `LGRC_RELEASED` to its binary. To measure the Python
//! module, set `LGRC_PYTHON` to an interpreter for which an optimised wheel is installed.

#[path = "../suite/serve/client.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod client;
mod costly;
mod diff;
mod inputs;
mod measure;
mod peer;
mod python;
mod questions;
mod report;
mod search;
mod serve;

use std::process::ExitCode;
use std::time::Instant;

use lgrc::{Disposition, Label, Ruleset};

use inputs::Inputs;
use measure::{Cost, Job, side_by_side};
use peer::Peer;
use report::Report;

const EVAL_LABELS: usize = 2_000_000;
const COLLIDE_LABELS: usize = 10_000_000;
/// How often a short command is run for one reading, since GNU time counts in hundredths.
const SHORT_RUNS: u32 = 20;

type Part = fn(&Inputs, &mut Report);

fn main() -> ExitCode {
    let Some(inputs) = Inputs::find() else {
        eprintln!("LGRC_SHARED must name the folder that holds corpus/");
        return ExitCode::FAILURE;
    };
    let named: Vec<_> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    let mut report = Report::begin();
    let parts: [(&str, Part); 10] = [
        ("eval", eval),
        ("json", eval_json),
        ("load", load),
        ("build", build),
        ("count", count),
        ("costly", costly::measure),
        ("collide", collide),
        ("diff", diff::measure),
        ("serve", serve::measure),
        ("python", python::measure),
    ];
    for (name, part) in parts {
        if named.is_empty() || named.iter().any(|asked| asked == name) {
            part(&inputs, &mut report);
        }
    }
    if named.iter().any(|asked| asked == "search") {
        costly::search(&inputs, &mut report);
    }
    report.end()
}

fn eval(inputs: &Inputs, report: &mut Report) {
    for (script, target, over_peer) in [
        ("latin", 2.5, Some(3000.0)),
        ("arabic", 2.0, Some(3000.0)),
        ("chinese", 2.0, Some(3000.0)),
        ("devanagari", 2.5, None),
        ("myanmar", 4.0, None),
    ] {
        let (lgr, list) = (inputs.lgr(script), inputs.words(script, EVAL_LABELS));
        let [ours, iconv] = side_by_side([tsv_job(&lgr, &list).times(5), iconv_job(&list)]);
        let work = format!("eval {script}, 2 million labels");
        report.at_most(&work, ours.seconds, ("iconv", iconv.seconds), target);
        report.memory(&work, ours, None);
        if let Some(peer) = Peer::find() {
            let theirs = peer.seconds_per_label(inputs, script) * EVAL_LABELS as f64;
            report.faster(&work, ours.seconds, ("lgr-core, scaled", theirs), over_peer);
        }
    }
    let (lgr, list) = (inputs.lgr("arabic"), inputs.a_labels("arabic", EVAL_LABELS));
    let [ours, iconv] = side_by_side([tsv_job(&lgr, &list), iconv_job(&list)]);
    let work = "eval arabic, 2 million A-labels";
    report.beside(work, ours.seconds, ("iconv", iconv.seconds));
}

fn eval_json(inputs: &Inputs, report: &mut Report) {
    let (lgr, list) = (inputs.lgr("latin"), inputs.words("latin", EVAL_LABELS));
    let [ours, iconv] = side_by_side([
        Job::lgrc(&[
            "eval", &lgr, "--labels", &list, "--idna", "--format", "json",
        ]),
        iconv_job(&list),
    ]);
    let work = "eval --idna --format json latin, 2 million labels";
    report.at_most(work, ours.seconds, ("iconv", iconv.seconds), 15.0);
}

fn tsv_job(lgr: &str, list: &str) -> Job {
    Job::lgrc(&["eval", lgr, "--labels", list, "--format", "tsv"])
}

fn iconv_job(list: &str) -> Job {
    Job::new("iconv", &["-f", "utf-8", "-t", "utf-32", list]).times(5)
}

fn load_job(inputs: &Inputs) -> Job {
    Job::lgrc(&["eval", &inputs.lgr("chinese"), "中国"]).times(SHORT_RUNS)
}

fn xmllint_job(inputs: &Inputs) -> Job {
    Job::new("xmllint", &["--noout", &inputs.lgr("chinese")]).times(SHORT_RUNS)
}

fn load(inputs: &Inputs, report: &mut Report) {
    let [ours, xmllint] = side_by_side([load_job(inputs), xmllint_job(inputs)]);
    let work = "load chinese.xml, answer one label";
    report.at_most(work, ours.seconds, ("xmllint", xmllint.seconds), 0.7);
    report.memory(work, ours, Some(60.0));
    if let Some(peer) = Peer::find() {
        let theirs = peer.annotate(inputs, "chinese", 1).seconds;
        report.faster(work, ours.seconds, ("lgr-core", theirs), None);
    }
}

fn build(inputs: &Inputs, report: &mut Report) {
    let shorthand = inputs.scratch("chinese.lgrs");
    Job::lgrc(&["import", &inputs.lgr("chinese"), "-o", &shorthand]).run();
    let job = Job::lgrc(&["build", &shorthand]).times(SHORT_RUNS);
    let [ours, xmllint] = side_by_side([job, xmllint_job(inputs)]);
    let work = "build Chinese from shorthand";
    report.at_most(work, ours.seconds, ("xmllint", xmllint.seconds), 3.0);
    report.memory(work, ours, Some(200.0));
}

/// Timed within this process, since the target leaves loading out.
fn count(inputs: &Inputs, report: &mut Report) {
    let [load] = side_by_side([load_job(inputs)]);
    let (mut counting, mut listing) = (0f64, 0f64);
    for (script, label) in inputs.counted_labels() {
        let engine = Ruleset::from_path(inputs.lgr(&script))
            .unwrap()
            .engine()
            .unwrap();
        let label: Label = label.parse().unwrap();
        counting = counting.max(fastest(|| engine.variants(&label).unwrap().counts()));
        listing = listing.max(fastest(|| {
            let variants = engine
                .variants_with(&label, &Disposition::Allocatable)
                .unwrap();
            variants.iter().collect::<Vec<_>>()
        }));
    }
    let baseline = ("Chinese load", load.seconds);
    report.at_most("count variants, slowest row", counting, baseline, 0.1);
    report.at_most("list allocatable ones, slowest row", listing, baseline, 0.1);
}

fn fastest<T>(work: impl Fn() -> T) -> f64 {
    let once = |_| {
        let start = Instant::now();
        std::hint::black_box(work());
        start.elapsed().as_secs_f64()
    };
    (0..measure::ROUNDS).map(once).fold(f64::MAX, f64::min)
}

fn collide(inputs: &Inputs, report: &mut Report) {
    let job = |labels| {
        let (lgr, list) = (inputs.lgr("latin"), inputs.compounds("latin", labels));
        Job::lgrc(&["collide", &lgr, "--labels", &list, "--format", "tsv"])
    };
    let [all, tenth]: [Cost; 2] = side_by_side([job(COLLIDE_LABELS), job(COLLIDE_LABELS / 10)]);
    let work = "collide, 10 million labels";
    // Linear time makes it 1, and quadratic time 10.
    report.at_most(
        work,
        all.seconds,
        ("10 × 1 million", 10.0 * tenth.seconds),
        1.5,
    );
    report.memory(work, all, Some(1000.0));
    against_the_release(inputs, report);
    one_key(inputs, report);
}

/// The release compared index labels alone, and exact collisions may take a little longer.
fn against_the_release(inputs: &Inputs, report: &mut Report) {
    let Ok(released) = std::env::var("LGRC_RELEASED") else {
        return;
    };
    let (lgr, list) = (
        inputs.lgr("latin"),
        inputs.compounds("latin", COLLIDE_LABELS),
    );
    let arguments = ["collide", &lgr, "--labels", &list, "--format", "tsv"];
    let [ours, theirs] = side_by_side([Job::lgrc(&arguments), Job::new(&released, &arguments)]);
    let baseline = ("release 2aa912b", theirs.seconds);
    report.at_most("collide, 10 million labels", ours.seconds, baseline, 1.5);
}

/// Under mappings that go one way, each of these labels has an index label of its own.
fn one_key(inputs: &Inputs, report: &mut Report) {
    let lgr = inputs.scratch("one-way.lgrs");
    std::fs::write(&lgr, "char a, à, â, ß, s, ss\na x--> à, â\nß ~ ss").unwrap();
    for (kind, parts) in [
        ("one index label", ["ßà", "ssà"]),
        ("no collisions", ["à", "â"]),
        ("variants alone", ["a", "à"]),
    ] {
        let job = |places| {
            let list = inputs.combinations(parts, places);
            Job::lgrc(&["collide", &lgr, "--labels", &list, "--format", "tsv"])
        };
        let [all, eighth] = side_by_side([job(20), job(17)]);
        let work = format!("collide, 1 million labels with one key, {kind}");
        // Linear time makes it 1.2, since the labels are longer too, and quadratic time 9.
        report.at_most(
            &work,
            all.seconds,
            ("8 × an eighth", 8.0 * eighth.seconds),
            2.0,
        );
    }
}
