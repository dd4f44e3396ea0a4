//! The comment that opens each module is its manual: prose, then an indented ruleset that uses it.

use std::fs;
use std::path::Path;

use crate::lints::assert_book_page_is_current;
use crate::support::{Scratch, files_in, project};

const INTRODUCTION: &str = "# The standard library

<!-- Generated from stdlib/ by `LGRC_UPDATE_BOOK=1 cargo test --test suite book_has`. -->

`use std::NAME` reads a module from inside the binary. Its actions take the place of the `use`
line, and of its rules and classes only those that are used reach the XML. A rule that tests a
Unicode property needs a `unicode-version` in your `meta` block.
";

struct Module {
    name: String,
    prose: String,
    example: String,
    source: String,
}

fn modules() -> Vec<Module> {
    let module = |path: String| {
        let text = fs::read_to_string(&path).unwrap();
        let (header, source) = text.split_once("\n\n").unwrap();
        let lines = header.lines().map(|line| line.get(2..).unwrap_or_default());
        let header = lines.collect::<Vec<_>>().join("\n");
        let (prose, example) = header.split_once("\n\n    ").unwrap();
        Module {
            name: Path::new(&path).file_stem().unwrap().display().to_string(),
            prose: prose.to_owned(),
            example: example.replace("\n    ", "\n"),
            source: source.to_owned(),
        }
    };
    let mut modules: Vec<_> = files_in(project("stdlib"), "lgrs")
        .into_iter()
        .map(module)
        .collect();
    modules.sort_by(|one, other| one.name.cmp(&other.name));
    modules
}

#[test]
fn the_example_in_each_module_is_clean_and_passes_its_tests() {
    for Module { name, example, .. } in modules() {
        assert!(example.contains(&format!("use std::{name}\n")) && example.contains("\ntest "));
        let scratch = Scratch::with("a.lgrs", example);
        scratch.run(&["test", "a.lgrs"]).exits(0);
        let findings = scratch
            .run(&["check", "a.lgrs", "--format", "json"])
            .exits(0);
        assert_eq!(findings.stdout, "", "{name}");
    }
}

#[test]
fn each_module_is_formatted() {
    for path in files_in(project("stdlib"), "lgrs") {
        Scratch::new().run(&["fmt", "--check", &path]).exits(0);
    }
}

#[test]
fn the_book_has_every_module() {
    let mut book = INTRODUCTION.to_owned();
    for Module {
        name,
        prose,
        example,
        source,
    } in modules()
    {
        book += &format!(
            "\n## std::{name}\n\n{prose}\n\n```lgrs\n{example}\n```\n\nThe module:\n\n```text\n{source}```\n"
        );
    }
    assert_book_page_is_current("stdlib.md", &book);
}
