//! `lgrc review`

mod against_brute_force;
mod corpus;
mod protocol;
mod reference;

use serde_json::Value;

use crate::support::Scratch;

/// The rows of a review. Its exit status must tell whether one fails.
fn rows(scratch: &Scratch, arguments: &[&str]) -> Vec<Value> {
    let run = scratch.run(&[&["review", "--format", "json"], arguments].concat());
    let rows = run.json();
    assert!(!rows.is_empty(), "{run:?}");
    run.exits(i32::from(rows.iter().any(|row| row["verdict"] == "fail")));
    rows
}

fn against(table: &str, reference: &str, options: &[&str]) -> Vec<Value> {
    let scratch = Scratch::with("table", table);
    scratch.write("reference", reference);
    rows(
        &scratch,
        &[&["table", "--reference", "reference"], options].concat(),
    )
}

fn of_check<'a>(rows: &'a [Value], check: &'a str) -> impl Iterator<Item = &'a Value> {
    rows.iter().filter(move |row| row["check"] == check)
}

/// Each row of the check as its verdict and witness, as in `fail ß ss`.
fn brief(rows: &[Value], check: &str) -> Vec<String> {
    let brief = |row: &Value| {
        let parts = [
            &row["verdict"],
            &row["witness"]["label"],
            &row["witness"]["variant"],
        ];
        Vec::from_iter(parts.into_iter().filter_map(Value::as_str)).join(" ")
    };
    of_check(rows, check).map(brief).collect()
}
