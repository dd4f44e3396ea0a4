//! The book's table of results for RZ-LGR-5 is what `prove` finds.

use serde_json::Value;

use super::{PROPERTIES, prove};
use crate::support::{Scratch, files_in, project, shared};

fn cell(row: &Value) -> String {
    match (row["verdict"].as_str().unwrap(), row["bound"].as_u64()) {
        (_, Some(bound)) => bound.to_string(),
        ("proved", _) => "yes".into(),
        ("refuted", _) if row["repeat"].is_string() => "**grows**".into(),
        ("refuted", _) => "**no**".into(),
        _ => panic!("undecided: {row}"),
    }
}

#[test]
#[ignore = "needs the corpus"]
fn every_question_is_decided_as_the_book_says() {
    let book = std::fs::read_to_string(project("book/src/proofs.md")).unwrap();
    let common = shared("corpus/rz-lgr-5/common.xml");
    let elements: Vec<String> = files_in(shared("corpus/rz-lgr-5"), "xml")
        .into_iter()
        .filter(|path| *path != common)
        .collect();
    assert_eq!(elements.len(), 25);
    for path in elements {
        let rows = prove(&Scratch::new(), &[&path, "--common", &common]);
        let cells = PROPERTIES.map(|property| cell(&rows[property])).join(" | ");
        let script = std::path::Path::new(&path)
            .file_stem()
            .unwrap()
            .to_str()
            .unwrap();
        let is_its_row = |line: &str| {
            line.to_lowercase().contains(script) && line.ends_with(&format!("| {cells} |"))
        };
        assert!(book.lines().any(is_its_row), "{script}: {cells}");
    }
}
