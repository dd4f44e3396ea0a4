//! Whatever part is cut from the XML, either a sample shows it, or `diff` finds no difference.

use std::ops::Range;

use lgrc::{Disposition, Engine, Label, Ruleset};
use serde_json::Value;

use crate::literal::{SMALL_WORK_LIMIT, random_lgr, seeds};
use crate::support::{Scratch, files_in, shared};

/// Where the contexts and actions stand, and with `all`, the mappings too.
fn parts(xml: &str, all: bool) -> Vec<Range<usize>> {
    let document = roxmltree::Document::parse(xml).unwrap();
    let mut parts = Vec::new();
    for node in document.descendants() {
        let contexts = node
            .attributes()
            .filter(|attribute| attribute.name().ends_with("when"));
        parts.extend(contexts.map(|attribute| attribute.range()));
        let name = node.tag_name().name();
        parts.extend((name == "action" || (all && name == "var")).then(|| node.range()));
    }
    parts
}

fn agrees(engine: &Engine, row: &Value) -> bool {
    // By number, so that no text is taken for an A-label.
    let label = |text: &Value| -> Option<Label> {
        let numbers = text
            .as_str()?
            .chars()
            .map(|part| format!("U+{:04X}", part as u32));
        Some(Vec::from_iter(numbers).join(" ").parse().unwrap())
    };
    let original = label(&row["label"]).unwrap();
    let found = match label(&row["variant"]) {
        None => engine.evaluate(&original).disposition(),
        Some(variant) => engine
            .candidate(&original, &variant)
            .unwrap()
            .unwrap_or(Disposition::Invalid),
    };
    row["disposition"] == found.as_str()
}

/// How many removals the samples catch, and how many do not matter.
fn check(xml: &str, all: bool, limit: &[&str]) -> [usize; 2] {
    let scratch = Scratch::with("whole.xml", xml);
    let run = scratch
        .run(&[&["samples", "whole.xml", "--format", "json"], limit].concat())
        .exits(0);
    let (rows, is_decided) = (run.json(), !run.stderr.contains("cut short"));

    let passes = |xml: &str| {
        let engine = Ruleset::from_text(xml).ok()?.engine().unwrap();
        // The refusals come last, and catch most.
        Some(rows.iter().rev().all(|row| agrees(&engine, row)))
    };
    assert_eq!(passes(xml), Some(true), "{xml}");
    let mut tally = [0, 0];
    for part in parts(xml, all) {
        let damaged = [&xml[..part.start], &xml[part.end..]].concat();
        match passes(&damaged) {
            // Without its context, a mapping may be listed twice.
            None => {}
            Some(false) => tally[0] += 1,
            // Under a small limit, `diff` may happen to find what the samples gave up on.
            Some(true) if is_decided || limit.is_empty() => {
                scratch.write("damaged.xml", damaged);
                let run = scratch.run(&[&["diff", "whole.xml", "damaged.xml"], limit].concat());
                assert_eq!(
                    run.status, 0,
                    "no sample catches the removal of {}\n{}",
                    &xml[part], run.stdout
                );
                tally[1] += 1;
            }
            Some(true) => {}
        }
    }
    tally
}

#[test]
fn samples_of_random_rulesets_catch_every_removal_that_matters() {
    let mut total = [0, 0];
    for seed in seeds(15) {
        println!("seed {seed}");
        let [caught, idle] = check(
            &random_lgr(seed).xml(),
            true,
            &["--work-limit", SMALL_WORK_LIMIT],
        );
        total = [total[0] + caught, total[1] + idle];
    }
    assert!(!total.contains(&0), "{total:?}");
}

#[test]
#[ignore = "needs the corpus"]
fn samples_of_the_root_zone_catch_every_removal_that_matters() {
    let mut total = [0, 0];
    for path in files_in(shared("corpus/rz-lgr-5"), "xml") {
        if !path.ends_with("common.xml") {
            let xml = std::fs::read_to_string(&path).unwrap();
            let [caught, idle] = check(&xml, false, &[]);
            println!("{path}: {caught} caught, {idle} without effect");
            total = [total[0] + caught, total[1] + idle];
        }
    }
    println!("{total:?}");
    assert!(total[0] > 100, "{total:?}");
}
