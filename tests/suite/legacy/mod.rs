//! `import` of the tables that came before RFC 7940.

mod corpus;
mod faults;
mod headers;
mod layouts;

use crate::support::Scratch;
use crate::support::contents::Contents;

/// A table that has been imported as `table.lgrs`, and built.
struct Converted {
    scratch: Scratch,
    warnings: String,
    shorthand: String,
    xml: String,
}

#[track_caller]
fn convert(table: impl AsRef<[u8]>) -> Converted {
    let scratch = Scratch::with("table.txt", table);
    let import = scratch.run(&["import", "table.txt", "-o", "table.lgrs"]);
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
