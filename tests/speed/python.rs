//! A list of labels from Python, beside the command. Python has the list in memory at the start.

use std::process::Command;

use crate::inputs::Inputs;
use crate::measure::ROUNDS;
use crate::report::Report;
use crate::{EVAL_LABELS, tsv_job};

const PROGRAM: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/speed/evaluate.py");

pub fn measure(inputs: &Inputs, report: &mut Report) {
    let Ok(python) = std::env::var("LGRC_PYTHON") else {
        return eprintln!("Python is left out, since LGRC_PYTHON is not set");
    };
    for script in ["latin", "chinese", "myanmar"] {
        let (lgr, list) = (inputs.lgr(script), inputs.words(script, EVAL_LABELS));
        let job = tsv_job(&lgr, &list);
        let (mut ours, mut command) = (f64::MAX, f64::MAX);
        for _ in 0..ROUNDS {
            let output = Command::new(&python)
                .args([PROGRAM, &lgr, &list])
                .output()
                .unwrap();
            assert!(output.status.success(), "{output:?}");
            ours = ours.min(
                String::from_utf8_lossy(&output.stdout)
                    .trim()
                    .parse()
                    .unwrap(),
            );
            command = command.min(job.run().seconds);
        }
        let work = format!("eval {script} from Python, 2 million labels");
        report.at_most(&work, ours, ("the command", command), 3.0);
    }
}
