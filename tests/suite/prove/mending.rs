//! A refutation leads to its repair.

use serde_json::{Value, json};

use super::{PROPERTIES, prove};
use crate::support::{Scratch, shared};

const SECOND_PARTITION: &str = "char a, n, z, an\nrule before-n = _ \"n\"\n!before-n: a ~ an\n";

fn row(source: &str, property: &str) -> Value {
    let arguments = ["a.lgrs", "--property", property];
    let mut rows = prove(&Scratch::with("a.lgrs", source), &arguments);
    rows.remove(property).unwrap()
}

/// Makes the edits that the help spells out, as a reader would, with no knowledge of the ruleset.
fn follow(source: &str, row: &Value) -> String {
    let mut source = source.to_owned();
    for help in row["help"].as_array().unwrap() {
        let help = help.as_str().unwrap();
        if let Some((_, line)) = help.split_once("add this line: ") {
            source += &format!("{line}\n");
        } else if let Some((_, edit)) = help.split_once(" change `") {
            let (old, new) = edit.split_once("` to `").unwrap();
            let (new, _) = new.split_once('`').unwrap();
            let is_it = |line: &&str| {
                let rest = line.trim_start().strip_prefix(old);
                rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
            };
            let line = source
                .lines()
                .find(is_it)
                .unwrap_or_else(|| panic!("no line `{old}`"));
            source = source.replacen(
                &format!("{line}\n"),
                &format!("{}\n", line.replacen(old, new, 1)),
                1,
            );
        }
    }
    source
}

/// Follows the help until the property is proved, and gives the source and the number of rounds.
/// Each pasted test must fail at first, and all must pass in the end.
fn mend(source: &str, property: &str) -> (String, usize) {
    let mut source = source.to_owned();
    let test = |source: &str| Scratch::with("a.lgrs", source).run(&["test", "a.lgrs"]);
    for round in 0..8 {
        let row = row(&source, property);
        if row["verdict"] == "proved" {
            test(&source).exits(0);
            return (source, round);
        }
        println!("{:#}", row["help"]);
        source += &format!("{}\n", row["test"].as_str().unwrap());
        test(&source).exits(1);
        source = follow(&source, &row);
    }
    panic!("the help leads nowhere:\n{source}");
}

#[test]
fn the_help_of_each_cause_is_enough_to_mend_it() {
    let variants = "char n, z\nrule before-n = _ \"n\"\n!before-n: a ~ an\n";
    let forbidden = format!("{variants}!initial: char a\n!initial: char an\n");
    let required = format!("{variants}rule after-z = \"z\" _\nafter-z: char a\nafter-z: char an\n");
    let longer = "char m, n, z\nrule after-z = \"z\" _\nafter-z: char a\nafter-z: char amn\n\
                  rule before-mn = _ \"mn\"\n!before-mn: a ~ amn\n";
    for (source, property) in [
        (&*format!("{variants}char a\nchar an\n"), "one-index"),
        (&forbidden, "one-index"),
        (&required, "one-index"),
        (longer, "one-index"),
        ("a x--> b\nb x--> a, c\nc x--> b\n", "one-index"),
        ("char k, m\nk x--> m\n", "one-index"),
        ("char c, s, t\nc x--> st\n", "one-index"),
        ("char a, k, m, p, kp\nk ~ m\na ~ kp\n", "one-index"),
        ("char k, m\nfinal: k x--> m\n", "symmetric-labels"),
        ("char s, ß\nß x--> ss\n", "symmetric-labels"),
        (
            "char k\nchar p\nchar m, r, km, pr\nk ~ p\nm ~ r\nkm ~ pr\n",
            "no-duplicates",
        ),
        (
            "char k\nchar p\nchar m, r, km, pr\nk a--> p\nm a--> r\nkm x--> pr\n",
            "no-conflicts",
        ),
    ] {
        assert!(mend(source, property).1 > 0, "{source}");
    }
}

#[test]
fn a_second_partition_is_shown_and_named_as_the_cause() {
    assert_eq!(
        row(SECOND_PARTITION, "one-index")["partitions"],
        json!([
            {"label": "az", "members": ["a", "z"], "index": "az"},
            {"label": "anz", "members": ["a", "n", "z"], "index": "anz"},
        ])
    );
    let scratch = Scratch::with("a.lgrs", SECOND_PARTITION);
    let proof = scratch.run(&["prove", "a.lgrs", "--property", "one-index"]);
    let trace = scratch
        .run(&["explain", "a.lgrs", "az", "anz"])
        .exits(0)
        .stdout;
    let (_, indexes) = trace.split_once("\nIndex labels\n").unwrap();
    insta::assert_snapshot!(proof.exits(1).stdout + indexes);
}

#[test]
fn a_mapping_whose_context_fails_is_not_asked_for_again() {
    let source = "rule after-k = \"k\" _\nk ~ m\nafter-k: p ~ r\n";
    for property in ["one-index", "symmetric-labels"] {
        let help = row(source, property)["help"].to_string();
        assert!(
            help.contains("the context `after-k` fails in `mr`"),
            "{help}"
        );
        assert!(!help.contains("add this line"), "{help}");
    }
}

#[test]
fn a_harmless_duplicate_is_told_from_one_that_does_harm() {
    for (source, harmless, words) in [
        ("k ~ p\nm ~ r\nkm ~ pr\n", true, "so are all others"),
        (
            "char k, m, p, r, km\nk a--> p\nm a--> r\nkm x--> pr\n",
            true,
            "but for `km` the ways disagree",
        ),
        (
            "char k, m\ninitial: k a--> m\nfinal: k x--> m\n",
            false,
            "the ways disagree",
        ),
        (
            "char k, m\ninitial: k x--> m\nfinal: k x--> m\nallow exclusive-contexts\n",
            false,
            "a collision is missed",
        ),
    ] {
        let row = row(source, "no-duplicates");
        assert_eq!(row["harmless"], harmless, "{row}");
        assert!(row["help"].to_string().contains(words), "{row}");
    }
}

#[test]
fn each_property_has_a_page_whose_good_example_passes_the_test_of_its_bad_one() {
    for property in PROPERTIES {
        let page = Scratch::new().run(&["explain", property]).exits(0).stdout;
        let (_, examples) = page.split_once("## Bad\n").unwrap();
        let (bad, good) = examples.split_once("## Good\n").unwrap();
        let refuted = row(bad, property);
        assert_eq!(refuted["verdict"], "refuted", "{property}");
        assert_eq!(row(good, property)["verdict"], "proved", "{property}");
        for (source, status) in [(bad, 1), (good, 0)] {
            let pasted = format!("{source}{}\n", refuted["test"].as_str().unwrap());
            Scratch::with("a.lgrs", pasted)
                .run(&["test", "a.lgrs"])
                .exits(status);
        }
    }
}

#[test]
fn a_test_of_a_misspelled_property_fails_and_names_the_right_one() {
    let scratch = Scratch::with("a.lgrs", "char a\ntest a satisfies one-indx\n");
    let run = scratch.run(&["test", "a.lgrs"]).exits(1);
    assert!(run.stderr.contains("did you mean `one-index`?"), "{run:?}");
}

#[test]
#[ignore = "needs the corpus"]
fn devanagari_gets_one_index_by_what_lgrc_prints() {
    let (scratch, published) = (Scratch::new(), shared("corpus/rz-lgr-5/devanagari.xml"));
    scratch
        .run(&["import", &published, "-o", "a.lgrs"])
        .exits(0);
    let (mended, rounds) = mend(&scratch.read("a.lgrs"), "one-index");
    assert_eq!(rounds, 4);
    scratch.write("a.lgrs", mended);
    let rows = scratch
        .run(&["diff", &published, "a.lgrs", "--format", "json"])
        .json();
    assert_eq!(rows.last().unwrap()["still_valid"]["verdict"], "proved");
}

#[test]
fn a_member_of_xml_is_changed_by_way_of_import() {
    let scratch = Scratch::with("a.lgrs", SECOND_PARTITION);
    scratch.run(&["build", "a.lgrs"]).exits(0);
    scratch.write("derived.lgrs", "use \"a.xml\"\n");
    for (name, is_in_xml) in [("a.lgrs", false), ("a.xml", true), ("derived.lgrs", true)] {
        let rows = prove(&scratch, &[name, "--property", "one-index"]);
        let help = rows["one-index"]["help"].to_string();
        assert_eq!(help.contains("`lgrc import a.xml"), is_in_xml, "{help}");
    }
}
