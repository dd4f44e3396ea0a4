//! The book's table from each requirement to its test stays true.

use std::fs;

use crate::support::project;

#[test]
fn every_test_named_in_the_book_exists() {
    let page = fs::read_to_string(project("book/src/conformance.md")).unwrap();
    let is_requirement = |line: &&str| {
        line.starts_with("| ") && line[2..].starts_with(|first: char| first.is_ascii_digit())
    };
    let rows: Vec<_> = page.lines().filter(is_requirement).collect();
    assert!(rows.len() > 50);
    for row in rows {
        let cell = row.trim_end_matches(" |").rsplit("| ").next().unwrap();
        for test in cell.split(", ") {
            let (module, name) = test.trim_matches('`').split_once("::").expect(row);
            let source = fs::read_to_string(project(&format!("tests/suite/xml/{module}.rs")));
            assert!(
                source
                    .expect(row)
                    .contains(&format!("#[test]\nfn {name}()")),
                "{row}"
            );
        }
    }
}
