//! The TextMate grammar. Its words are compared with the language's in `shorthand::vocabulary`.

use std::fs;

use serde_json::Value;

use crate::support::project;

#[test]
fn it_is_json_and_has_every_pattern_that_it_includes() {
    let text = fs::read_to_string(project("grammar/lgrs.tmLanguage.json")).unwrap();
    let grammar: Value = serde_json::from_str(&text).unwrap();
    for rest in text.split("\"include\": \"#").skip(1) {
        let (name, _) = rest.split_once('"').unwrap();
        assert!(grammar["repository"][name].is_object(), "{name}");
    }
}
