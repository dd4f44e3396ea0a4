//! The manual's page on limits against the limits themselves.

use std::collections::BTreeMap;
use std::fs;

use crate::support::project;

/// A value is a number or `NUMBER << 20`. It is given as the manual writes it.
fn constant(line: &str) -> Option<(&str, String)> {
    let (name, rest) = line.strip_prefix("pub const ")?.split_once(':')?;
    let value = rest.split_once(" = ")?.1.trim_end_matches(';');
    Some((name, value.replace('_', ",").replace(" << 20", " MB")))
}

/// A row names its constant in a comment, ahead of the value.
fn row(line: &str) -> Option<(&str, String)> {
    let (name, rest) = line.split_once("<!-- ")?.1.split_once(" -->")?;
    Some((name, rest.split_once(" |")?.0.to_owned()))
}

#[test]
fn the_manual_states_every_limit_with_its_value() {
    let read = |path| fs::read_to_string(project(path)).unwrap();
    let (code, page) = (read("compiler/limits.rs"), read("book/src/limits.md"));
    let enforced: BTreeMap<_, _> = code.lines().filter_map(constant).collect();
    assert_eq!(enforced.len(), code.matches("pub const").count());
    assert_eq!(
        page.lines().filter_map(row).collect::<BTreeMap<_, _>>(),
        enforced
    );
}
