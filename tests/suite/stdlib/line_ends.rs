//! Git for Windows checks text out with CRLF unless it is told not to.

use std::fs;

use crate::support::project;

#[test]
fn every_checkout_has_lf() {
    let attributes = fs::read_to_string(project(".gitattributes")).unwrap();
    let mut about_line_ends = attributes.lines().filter(|line| line.contains("eol="));
    assert_eq!(about_line_ends.next(), Some("* text=auto eol=lf"));
    assert_eq!(about_line_ends.next(), None);
}
