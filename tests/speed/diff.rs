//! `diff --labels`

use std::fs;

use crate::inputs::Inputs;
use crate::measure::{Job, side_by_side};
use crate::report::Report;
use crate::{SHORT_RUNS, xmllint_job};

pub fn measure(inputs: &Inputs, report: &mut Report) {
    equivalent(inputs, report);
    if let Ok(released) = std::env::var("LGRC_RELEASED") {
        one_mapping(inputs, &released, report);
    }
}

fn equivalent(inputs: &Inputs, report: &mut Report) {
    let (new, list) = (inputs.lgr("arabic"), inputs.words("arabic", 50_000));
    let old = new.replace("rz-lgr-5", "rz-lgr-4");
    let job = Job::lgrc(&["diff", &old, &new, "--labels", &list]).times(SHORT_RUNS);
    let [ours, xmllint] = side_by_side([job, xmllint_job(inputs)]);
    let work = "diff --labels, 50,000 labels, equivalent rulesets";
    report.at_most(work, ours.seconds, ("xmllint", xmllint.seconds), 3.0);
}

/// The time depends on how many words have the letter, so one is rare and the other the commonest.
fn one_mapping(inputs: &Inputs, released: &str, report: &mut Report) {
    let (old, new) = (inputs.lgr("arabic"), inputs.scratch("changed.xml"));
    let (xml, list) = (
        fs::read_to_string(&old).unwrap(),
        inputs.all_words("arabic"),
    );
    for (letter, code_point) in [("alef with madda", "0622"), ("alef", "0627")] {
        let (before, rest) =
            xml.split_at(xml.find(&format!(r#"<char cp="{code_point}""#)).unwrap());
        let rest = rest.replacen(r#"type="blocked""#, r#"type="allocatable""#, 1);
        fs::write(&new, [before, &rest].concat()).unwrap();
        let arguments = ["diff", &old, &new, "--labels", &list];
        let [ours, theirs] = side_by_side([
            Job::lgrc(&arguments).times(5),
            Job::new(released, &arguments),
        ]);
        let work = format!("diff --labels, Arabic words, one mapping of {letter} changed");
        report.at_most(
            &work,
            ours.seconds,
            ("release 2aa912b", theirs.seconds),
            0.1,
        );
    }
}
