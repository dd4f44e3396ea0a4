//! Published tables.

use std::collections::BTreeSet;
use std::fs;

use super::convert;
use crate::support::contents::Contents;
use crate::support::{files_in, shared};

#[test]
#[ignore = "needs the corpus"]
fn every_published_table_converts_and_matches_its_twin() {
    let folder = shared("corpus/registry");
    let tables = [files_in(&folder, "txt"), files_in(&folder, "tld")].concat();
    assert_eq!(tables.len(), 39);
    let mut twins = 0;
    for path in tables {
        let text = fs::read_to_string(&path).unwrap();
        let converted = convert(&text).contents();
        let is_entry = |line: &&str| {
            line.starts_with("U+") || line.starts_with(|first: char| first.is_ascii_hexdigit())
        };
        let outside = converted
            .mappings
            .values()
            .filter(|&kind| kind == "out-of-repertoire-var");
        assert_eq!(
            converted.members.len() - outside.count(),
            text.lines().filter(is_entry).count(),
            "{path}"
        );

        let Some(stem) = path.strip_suffix("ref-table.txt") else {
            continue;
        };
        let twin = Contents::of(&fs::read_to_string(format!("{stem}ref-table.xml")).unwrap());
        twins += 1;
        let differing = converted.members.symmetric_difference(&twin.members);
        // This text lists the accent and says in prose where it may stand; its twin has sequences.
        let expected = match path.contains("montenegrin") {
            true => vec!["\u{301}", "з\u{301}", "с\u{301}"],
            false => vec![],
        };
        assert_eq!(Vec::from_iter(differing), expected, "{path}");
        let pairs = |contents: &Contents| BTreeSet::from_iter(contents.mappings.keys().cloned());
        assert_eq!(pairs(&converted), pairs(&twin), "{path}");
        // RFC 4290 cannot say that a variant is allocatable, as the two Arabic twins do.
        assert!(converted.mappings.values().all(|kind| kind == "blocked"));
        assert!(twin.mappings.values().all(|kind| kind == "allocatable"));
    }
    assert_eq!(twins, 34);
}
