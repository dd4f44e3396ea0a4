//! `merge`, and `stats`, which counts what goes in and what comes out.

mod common;
mod corpus;
mod findings;
mod stats;

use crate::support::contents::Contents;
use crate::support::{Run, Scratch};

/// Merges shorthand elements, each given with its language tag, into `common.xml`.
fn run_merge(elements: &[(&str, &str)]) -> (Scratch, Run) {
    let scratch = Scratch::new();
    let mut command = scratch.command(&["merge", "-o", "common.xml"]);
    for (index, (language, body)) in elements.iter().enumerate() {
        let name = format!("element{index}.lgrs");
        scratch.write(
            &name,
            format!("meta {{\nlanguage {language}\nunicode-version 11.0.0\n}}\n{body}\n"),
        );
        command.arg(name);
    }
    let run = Run::from(command.output().unwrap());
    (scratch, run)
}

struct Merged {
    scratch: Scratch,
    warnings: String,
    xml: String,
}

/// Also holds the result to RFC 7940.
#[track_caller]
fn merge(elements: &[(&str, &str)]) -> Merged {
    let (scratch, run) = run_merge(elements);
    let warnings = run.exits(0).stderr;
    scratch
        .run(&["check", "common.xml", "--profile", "rfc7940"])
        .exits(0);
    Merged {
        warnings,
        xml: scratch.read("common.xml"),
        scratch,
    }
}

impl Merged {
    fn contents(&self) -> Contents {
        Contents::of(&self.xml)
    }

    /// The index label, or `None` if the label is invalid.
    fn index(&self, label: &str) -> Option<String> {
        let run = self
            .scratch
            .run(&["eval", "common.xml", label, "--format", "json"]);
        run.exits(0).json()[0]["index"].as_str().map(String::from)
    }

    #[track_caller]
    fn warns(&self, code: &str, words: &str) {
        let found = self.warnings.contains(&format!("[{code}]")) && self.warnings.contains(words);
        assert!(found, "{}", self.warnings);
    }

    #[track_caller]
    fn is_clean(&self) {
        assert!(!self.warnings.contains("[merge-"), "{}", self.warnings);
    }
}
