//! The word list: its verdicts, and what has changed for it since it was last asked about.

use std::collections::BTreeMap;

use lgrc::internal::comparison::{ChangeKind, Job, footprint, impact};
use lgrc::internal::lists::{List, ListError, ListOptions};
use lgrc::{Budget, Disposition, Engine, Label, Ruleset};
use serde_json::{Value, json};

use crate::answers::Answer;

/// Words that are listed, of all and of those that an edit changed. The rest are counted.
const MOST_LISTED: usize = 200;
/// All but a change of key, which concerns only a registry that stores keys.
const KINDS: [ChangeKind; 10] = [
    ChangeKind::BecomesInvalid,
    ChangeKind::BecomesValid,
    ChangeKind::Disposition,
    ChangeKind::NewlyCollides,
    ChangeKind::NoLongerCollides,
    ChangeKind::LosesAllocatable,
    ChangeKind::GainsAllocatable,
    ChangeKind::Variants,
    ChangeKind::Index,
    ChangeKind::Undecided,
];

pub type Compiled = (Ruleset, Engine);

pub fn words(text: &str, old: Option<Compiled>, new: Compiled) -> Answer {
    let mut answer = verdicts(text, &new.1)?;
    if let Some(old) = old {
        answer["edit"] = changes(text, old, new)?;
    }
    Ok(answer)
}

fn open(text: &str) -> Result<List<&[u8]>, ListError> {
    List::read("the list", text.as_bytes(), &ListOptions::default(), None)
}

/// Words that are not valid are listed ahead of the others.
fn verdicts(text: &str, engine: &Engine) -> Answer {
    let (mut valid, mut others) = (Vec::new(), Vec::new());
    let mut counts = BTreeMap::<_, usize>::new();
    let mut list = open(text)?;
    let tally = list.for_each(|entry| {
        let label = entry.name().parse::<Label>();
        let verdict = label.as_ref().map(|label| engine.evaluate(label));
        let disposition =
            (verdict.as_ref()).map_or(Disposition::Invalid, |found| found.disposition());
        *counts.entry(disposition.to_string()).or_default() += 1;
        let rows = match disposition {
            Disposition::Valid => &mut valid,
            _ => &mut others,
        };
        if rows.len() < MOST_LISTED {
            let reason = verdict.map_or_else(ToString::to_string, |found| found.reason());
            let disposition = disposition.as_str();
            rows.push(
                json!({ "label": entry.name(), "disposition": disposition, "reason": reason }),
            );
        }
        Ok::<_, ListError>(())
    })?;
    let rows: Value = others.into_iter().chain(valid).take(MOST_LISTED).collect();
    let notes = [list.notes(), tally.notes()].concat();
    Ok(json!({ "rows": rows, "counts": counts, "notes": notes }))
}

/// As `lgrc diff --labels`.
fn changes(text: &str, old: Compiled, new: Compiled) -> Answer {
    let rulesets = [&old.0, &new.0];
    let footprint = footprint(rulesets, &[old.1, new.1]);
    let (mut impact, mut list) = (impact(&footprint), open(text)?);
    impact.prepare(&mut list);
    list.for_each(|entry| {
        impact.add(&entry);
        Ok::<_, ListError>(())
    })?;
    // Only the list is asked about, so no steps go to a search over all labels.
    let mut conclusion = footprint.conclusion(&Budget::with_steps(0));
    let in_turn = |jobs: Vec<Job>| jobs.into_iter().for_each(|job| job());
    let (mut rows, mut count) = (Vec::new(), 0);
    impact.report(&mut conclusion, &in_turn, |mut name| {
        if name.keep_only(&KINDS) {
            count += 1;
            if count <= MOST_LISTED {
                // Each line reads `affected: LABEL: CHANGE`.
                let lines = name.in_words();
                let news = lines.lines().filter_map(|line| line.splitn(3, ": ").last());
                rows.push(json!({ "label": json!(name)["label"], "news": Vec::from_iter(news) }));
            }
        }
        Ok::<_, ListError>(())
    })?;
    Ok(json!({ "rows": rows, "count": count }))
}
