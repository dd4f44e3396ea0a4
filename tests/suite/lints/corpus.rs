//! The checker on published rulesets.

use super::{findings_in, kinds};
use crate::support::{Scratch, files_in, shared};

#[test]
#[ignore = "needs the corpus"]
fn the_root_zone_has_one_known_fault() {
    for path in files_in(shared("corpus/rz-lgr-5"), "xml") {
        let findings = findings_in(&Scratch::new(), &path, &["--profile", "root-zone"]);
        let errors: Vec<_> = findings
            .iter()
            .filter(|finding| finding["severity"] == "error")
            .collect();
        let has_fault = path.ends_with("myanmar.xml") || path.ends_with("common.xml");
        assert_eq!(!errors.is_empty(), has_fault, "{path}: {errors:?}");
        for error in errors {
            assert_eq!(error["code"], "not-transitive");
            assert!(error["message"].as_str().unwrap().contains("U+105A"));
        }
    }
}

#[test]
#[ignore = "needs the corpus"]
fn the_fourth_root_zone_is_within_its_starting_repertoire() {
    let within = ["--within", &shared("corpus/msr/msr-4.xml")];
    for path in files_in(shared("corpus/rz-lgr-4"), "xml") {
        let found = kinds(&findings_in(&Scratch::new(), &path, &within));
        assert!(!found.contains(&"error outside-msr".into()), "{path}");
    }
}

#[test]
#[ignore = "needs the corpus"]
fn a_default_rule_that_lost_its_union_is_caught() {
    let loses_rule = |name: &str| {
        let path = shared(&format!("corpus/second-level-2024/{name}.xml"));
        let found = kinds(&findings_in(
            &Scratch::new(),
            &path,
            &["--profile", "root-zone"],
        ));
        found.contains(&"error missing-default-rule".into())
    };
    assert!(loses_rule("und-Thaa"));
    assert!(!loses_rule("und-Deva"));
}

/// ICANN's Arabic table has three classes of the letters of other languages, most of which it lacks.
#[test]
#[ignore = "needs the corpus"]
fn published_tables_and_their_imports_have_next_to_no_slips() {
    let slips = "missing-anchor not-nfc stray-character code-point-as-text list-as-sequence \
        sequence-in-class unmatchable-code-point mixed-script-range display-order unportable-name";
    for folder in ["rz-lgr-5", "second-level-2024", "registry", "msr"] {
        for path in files_in(shared(&format!("corpus/{folder}")), "xml") {
            let scratch = Scratch::new();
            scratch.run(&["import", &path, "-o", "a.lgrs"]).exits(0);
            let expected = if path.ends_with("2024/ar.xml") { 3 } else { 0 };
            for name in [&path, "a.lgrs"] {
                let mut found = findings_in(&scratch, name, &[]);
                found.retain(|finding| slips.split(' ').any(|code| finding["code"] == code));
                assert_eq!(found.len(), expected, "{name} of {path}: {found:?}");
            }
        }
    }
}
