//! The book and the README stay true: their examples run, and their links and lists hold.

mod examples;
mod links;
mod package;
mod page;
mod reference;

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}
