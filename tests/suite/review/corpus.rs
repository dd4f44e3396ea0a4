//! Published tables.

use super::{brief, rows};
use crate::support::{Scratch, files_in, shared};

#[test]
#[ignore = "needs the corpus"]
fn no_reference_differs_from_itself_and_every_check_is_decided() {
    let mut failures = Vec::new();
    for file in files_in(shared("corpus/second-level-2024"), "xml") {
        let name = file.rsplit(['/', '\\']).next().unwrap();
        // A member that no label can hold changes nothing, but makes every search run.
        let scratch = Scratch::new();
        let idle = r#"<char cp="10FFFD" when="idle"/></data>"#;
        let xml = std::fs::read_to_string(&file)
            .unwrap()
            .replace("</data>", idle);
        scratch.write(
            "same.xml",
            xml.replace(
                "<rules>",
                r#"<rules><rule name="idle"><start/><end/></rule>"#,
            ),
        );
        for table in [&file, "same.xml"] {
            let rows = rows(&scratch, &[table, "--reference", &file]);
            for check in ["labels", "collisions", "allocatable"] {
                assert_eq!(brief(&rows, check), ["pass"], "{name}, {table}: {check}");
            }
            assert!(rows.iter().all(|row| row["verdict"] != "unknown"), "{name}");
            let failing = rows
                .iter()
                .filter(|row| row["verdict"] == "fail" && table == file);
            failures
                .extend(failing.map(|row| format!("{name} {}", row["check"].as_str().unwrap())));
        }
    }
    failures.dedup();
    // Both take U+3006 for a Japanese letter beside the middle dot, but its script is Common.
    assert_eq!(failures, ["ja.xml contexts", "und-Jpan.xml contexts"]);
}

#[test]
#[ignore = "needs the corpus"]
fn each_table_of_a_registry_finds_its_reference_and_is_decided() {
    let references = shared("corpus/second-level-2024");
    for file in files_in(shared("corpus/registry"), "xml") {
        let rows = rows(&Scratch::new(), &[&file, "--reference", &references]);
        assert!(rows.iter().all(|row| row["verdict"] != "unknown"), "{file}");
        let reference = rows[0]["reference"].as_str().unwrap();
        for (table, expected) in [
            ("bosnian-lang-cyrillic", "bs-Cyrl.xml"),
            ("bosnian-lang-latin", "bs.xml"),
            ("devanagari-script", "und-Deva.xml"),
            ("japanese-lang", "ja.xml"),
            ("serbian-lang", "sr-Cyrl.xml"),
        ] {
            assert!(
                !file.contains(table) || reference.ends_with(expected),
                "{file}: {reference}"
            );
        }
    }
}
