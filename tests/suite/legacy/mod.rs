//! `import` of the tables that came before RFC 7940.

mod corpus;
mod drafts;
mod export;
mod faults;
mod headers;
mod layouts;
mod pages;
mod prose;
mod sheets;
mod workbooks;

use crate::support::contents::Contents;
use crate::support::{Scratch, project};

/// A table that has been imported as `table.lgrs`, and built.
struct Converted {
    scratch: Scratch,
    warnings: String,
    shorthand: String,
    xml: String,
}

fn case(name: &str) -> Vec<u8> {
    std::fs::read(project("tests/cases/tables").join(name)).unwrap()
}

/// What `import` says of a table that it refuses.
#[track_caller]
fn refusal(table: impl AsRef<[u8]>, status: i32) -> String {
    let scratch = Scratch::with("table.txt", table);
    let run = scratch
        .run(&["import", "table.txt", "-o", "table.lgrs"])
        .exits(status);
    assert!(!scratch.path("table.lgrs").exists());
    run.stderr
}

#[track_caller]
fn convert(table: impl AsRef<[u8]>) -> Converted {
    convert_with(table, &[])
}

#[track_caller]
fn convert_with(table: impl AsRef<[u8]>, options: &[&str]) -> Converted {
    let scratch = Scratch::with("table.txt", table);
    let import = scratch.run(&[&["import", "table.txt", "-o", "table.lgrs"], options].concat());
    let warnings = import.exits(0).stderr;
    scratch.run(&["build", "table.lgrs"]).exits(0);
    Converted {
        warnings,
        shorthand: scratch.read("table.lgrs"),
        xml: scratch.read("table.xml"),
        scratch,
    }
}

impl Converted {
    fn contents(&self) -> Contents {
        Contents::of(&self.xml)
    }

    /// The rows of a command on the table, as TSV.
    fn answer(&self, command: &str, labels: &[&str]) -> String {
        let arguments = [&[command, "table.xml", "--format", "tsv"], labels].concat();
        self.scratch.run(&arguments).exits(0).stdout
    }

    #[track_caller]
    fn has_layout(self, name: &str) -> Self {
        let said = self.warnings.contains(&format!("in the layout `{name}`"));
        assert!(said, "{}", self.warnings);
        self
    }

    fn allocatable_variants(&self, label: &str) -> Vec<String> {
        let run = self
            .scratch
            .run(&["variants", "table.xml", label, "--format", "json"]);
        let rows = run.exits(0).json().into_iter();
        let mut variants: Vec<_> = rows
            .filter(|row| row["disposition"] == "allocatable")
            .map(|row| row["variant"].as_str().unwrap().to_owned())
            .collect();
        variants.sort();
        variants
    }
}
