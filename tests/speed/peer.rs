//! ICANN's lgr-core, through its own tool for giving each label of a list its disposition.

use std::env;
use std::path::Path;

use crate::inputs::Inputs;
use crate::measure::{Cost, Job};

const LABELS: usize = 5_000;

pub struct Peer {
    python: String,
    icu: String,
}

impl Peer {
    pub fn find() -> Option<Self> {
        Some(Self {
            python: env::var("LGRC_PEER").ok()?,
            icu: env::var("LGRC_PEER_ICU")
                .expect("LGRC_PEER_ICU must be as in libicuuc.so.72#libicui18n.so.72#72"),
        })
    }

    /// Without the time that it takes to start and to load.
    pub fn seconds_per_label(&self, inputs: &Inputs, script: &str) -> f64 {
        let [many, one] = [LABELS + 1, 1].map(|labels| self.annotate(inputs, script, labels));
        (many.seconds - one.seconds) / LABELS as f64
    }

    pub fn annotate(&self, inputs: &Inputs, script: &str, labels: usize) -> Cost {
        let tool = Path::new(&self.python).with_file_name("lgr_annotate.py");
        let (lgr, list) = (inputs.lgr(script), inputs.words(script, labels));
        let (tool, output) = (tool.to_string_lossy(), inputs.scratch("annotated.txt"));
        let arguments = [
            &tool, "-q", "-l", &self.icu, "-x", &lgr, "-o", &output, &list,
        ];
        Job::new(&self.python, &arguments).run()
    }
}
