//! The TextMate grammar, against the grammar that it imitates.

use std::fs;

use serde_json::Value;

use crate::support::project;

#[test]
fn it_is_json_and_knows_every_keyword() {
    let editor = fs::read_to_string(project("grammar/lgrs.tmLanguage.json")).unwrap();
    let editor: Value = serde_json::from_str(&editor).unwrap();
    let patterns = editor["repository"].to_string();
    let known: Vec<_> = patterns.split(|own: char| !own.is_alphabetic()).collect();

    let parser = fs::read_to_string(project("grammar/lgrs.pest")).unwrap();
    let (_, rule) = parser.split_once("\nkeyword =").unwrap();
    let keywords: Vec<_> = rule[..rule.find('}').unwrap()]
        .split('"')
        .skip(1)
        .step_by(2)
        .collect();
    assert!(keywords.len() > 10);
    for keyword in keywords {
        assert!(known.contains(&keyword), "{keyword}");
    }
}
