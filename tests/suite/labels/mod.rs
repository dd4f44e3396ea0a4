//! The commands that take labels, and the lists that they read.

mod apply;
mod collide;
mod corpus;
mod eval;
mod explain;
mod lists;
mod long_lists;
mod variants;

use serde_json::Value;

use crate::support::Scratch;

const GERMAN: &str = r#"char a..z, 0..9, ä, ü, ß, ss
rule edge = start _ | _ end
!edge: char "-"
ß ~ ss
ß a--> ss
if any-variant = x => blocked
else if all-variants = a => allocatable
"#;

/// A folder with the ruleset `de.lgrs`.
fn german() -> Scratch {
    Scratch::with("de.lgrs", GERMAN)
}

/// One field of each row, with `null` as it is written.
fn field(rows: &[Value], name: &str) -> Vec<String> {
    let text = |value: &Value| {
        value
            .as_str()
            .map_or_else(|| value.to_string(), str::to_owned)
    };
    rows.iter().map(|row| text(&row[name])).collect()
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "`{part}` is not in:\n{text}");
}
