//! `stats`

use serde_json::{Value, json};

use crate::support::{Scratch, shared};

const RULESET: &str = r#"
meta {
  unicode-version 11.0.0
}
char a..e, s, ß, ss, qu
outside α
a ~ α
final: b ~ c
ß a--> ss
ss --> ß
d x--> ""
e x--> ""
class vowel = ["ae"]
rule mark-first = start [gc:Mn | gc:Mc]
rule vowels = vowel vowel
if match mark-first => invalid
if match vowels => invalid
else => valid
"#;

fn stats(scratch: &Scratch, path: &str) -> Value {
    let run = scratch.run(&["stats", path, "--format", "json"]);
    run.exits(0).json().remove(0)
}

#[test]
fn every_column_is_counted() {
    let scratch = Scratch::with("a.lgrs", RULESET);
    let expected = json!({
        "code_points": 7,
        "code_points_only_in_sequences": 2,
        "sequences": 2,
        "out_of_repertoire": 1,
        "variant_sets": 5,
        "largest_variant_set": 2,
        "mappings": {"(untyped)": 1, "allocatable": 1, "blocked": 6, "out-of-repertoire-var": 1},
        "classes": 1,
        "rules": 3,
        "actions": 3,
        "default_rules": 1,
        "default_actions": 2,
    });
    assert_eq!(stats(&scratch, "a.lgrs"), expected);
    let table = scratch.run(&["stats", "a.lgrs"]).exits(0).stdout;
    assert!(
        table
            .lines()
            .any(|row| row.split_whitespace().eq(["Mappings", "9"]))
    );
}

#[test]
#[ignore = "needs the corpus"]
fn the_counts_are_those_of_table_5() {
    for (script, expected) in [
        ("arabic", [128, 0, 0, 16, 166, 0, 16, 16]),
        ("bengali", [61, 1, 9, 5, 16, 4, 11, 1]),
        ("chinese", [19_685, 0, 0, 3_533, 4_650, 80, 0, 6]),
        ("devanagari", [83, 1, 27, 40, 122, 28, 6, 0]),
        ("korean", [15_930, 0, 0, 289, 658, 3, 1, 1]),
        ("thai", [68, 1, 3, 0, 0, 0, 6, 0]),
    ] {
        let stats = stats(
            &Scratch::new(),
            &shared(&format!("corpus/rz-lgr-5/{script}.xml")),
        );
        let field = |name: &str| stats[name].as_u64().unwrap();
        let row = [
            field("code_points"),
            field("code_points_only_in_sequences"),
            field("sequences"),
            field("variant_sets"),
            stats["mappings"]["blocked"].as_u64().unwrap_or(0),
            field("out_of_repertoire"),
            field("rules") - field("default_rules"),
            field("actions") - field("default_actions"),
        ];
        assert_eq!(row, expected, "{script}");
    }
}
