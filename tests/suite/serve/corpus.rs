//! The service on published rulesets.

use std::fs;

use super::Server;
use crate::support::{Scratch, files_in, json_lines, shared};

#[test]
#[ignore = "needs the corpus"]
fn icanns_test_labels_get_their_verdicts() {
    let folder = Scratch::new();
    for path in files_in(shared("corpus/second-level-2024"), "xml") {
        let (_, name) = path.rsplit_once(std::path::is_separator).unwrap();
        folder.write(&format!("second-level/{name}"), fs::read(&path).unwrap());
    }
    let server = Server::start(&folder.path(""));
    let mut client = server.connect();
    let rows = fs::read_to_string(shared("corpus/expected/icann-test-labels.jsonl")).unwrap();
    for row in json_lines(&rows) {
        let tag = row["lgr"].as_str().unwrap().trim_end_matches(".xml");
        let route = format!("/second-level/{tag}/{}", row["label"].as_str().unwrap());
        let answer = client.get(&route);
        let is_eligible = answer.status != 404 && answer.json()["eligible"] == true;
        assert_eq!(is_eligible, row["valid"], "{row} {answer:?}");
        for (variant, _) in row["variants"].as_object().into_iter().flatten() {
            assert_eq!(
                client.get(&format!("{route}/{variant}")).body,
                "true",
                "{row}"
            );
        }
    }
}
