//! When a page is written, and what the options change.

use super::{assert_holds, section, words};
use crate::support::{Scratch, files_in, project, shared};

const REPORT: [&str; 4] = ["report", "in.lgrs", "-o", "out.html"];

#[test]
fn every_example_gives_the_same_page_wherever_it_lies() {
    for path in files_in(project("examples"), "lgrs") {
        let name = std::path::Path::new(&path).file_name().unwrap();
        let name = name.to_str().unwrap();
        let scratch = Scratch::with(name, std::fs::read(&path).unwrap());
        let page = |path| scratch.run(&["report", path, "-o", "-"]).exits(0).stdout;
        assert!(page(&path) == page(name), "{name}");
    }
}

#[test]
fn denied_lints_and_failed_tests_are_on_the_page() {
    let scratch = Scratch::with("in.lgrs", "char a..c\na x--> b\ntest c => invalid\n");
    let run = scratch.run(&REPORT).exits(0);
    assert_holds(&run.stderr, &["2 errors", "`symmetric-labels` refuted"]);
    assert_holds(
        &words(section(&scratch.read("out.html"), "findings")),
        &["error asymmetric", "in.lgrs, line 2", "error test-failed"],
    );

    scratch
        .run(&[&REPORT[..], &["--allow", "asymmetric"]].concat())
        .exits(0);
    assert!(!section(&scratch.read("out.html"), "findings").contains("asymmetric"));
}

#[test]
fn a_ruleset_without_meaning_leaves_the_old_page() {
    for source in ["char a..", "missing: char a", "char a\nchar a"] {
        let scratch = Scratch::with("in.lgrs", source);
        scratch.write("out.html", "old");
        assert_holds(&scratch.run(&REPORT).exits(1).stderr, &["in.lgrs:"]);
        assert_eq!(scratch.read("out.html"), "old");
    }
}

#[test]
fn no_input_is_overwritten() {
    let scratch = Scratch::with("in.lgrs", "char a");
    scratch.write("other.lgrs", "char a");
    for (option, output) in [
        ("--common", "in.lgrs"),
        ("--common", "other.lgrs"),
        ("--within", "other.lgrs"),
    ] {
        let arguments = ["report", "in.lgrs", option, "other.lgrs", "-o", output];
        scratch.run(&arguments).exits(2);
        assert_eq!(scratch.read(output), "char a");
    }
}

#[test]
fn index_labels_come_from_the_common_lgr() {
    let scratch = Scratch::with("in.lgrs", "char a..b\na ~ b");
    scratch.write("common.lgrs", "char a..b");
    let proofs = |options: &[&str]| {
        scratch.run(&[&REPORT[..], options].concat()).exits(0);
        words(section(&scratch.read("out.html"), "proofs"))
    };
    assert_holds(&proofs(&[]), &["one-index proved"]);
    assert_holds(
        &proofs(&["--common", "common.lgrs"]),
        &[
            "one-index refuted",
            "those of common.lgrs",
            "paste this line",
        ],
    );
}

#[test]
fn a_proof_that_is_cut_short_is_unknown() {
    let scratch = Scratch::with("in.lgrs", "char a..z, ss, ß\nß ~ ss");
    let options = ["--work-limit", "1"];
    scratch.run(&[&REPORT[..], &options].concat()).exits(0);
    let proofs = words(section(&scratch.read("out.html"), "proofs"));
    assert_holds(&proofs, &["no-duplicates unknown Claim:", "work limit"]);
}

#[test]
fn without_unicode_data_the_page_says_so() {
    let source = "meta {\n  unicode-version 5.2.0\n}\nchar a\n\
        rule mark = start [gc:Mn]\nif match mark => invalid\n";
    let scratch = Scratch::with("in.lgrs", source);
    assert_holds(&scratch.run(&REPORT).exits(0).stderr, &["no proofs"]);
    assert_holds(
        &words(section(&scratch.read("out.html"), "proofs")),
        &["No proof was tried", "5.2.0", "--unicode-version"],
    );
}

#[test]
fn a_page_too_large_to_open_is_refused() {
    let source = format!(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><data>\
        <range first-cp='4E00' last-cp='9FA5' comment='{}'/></data></lgr>",
        "long ".repeat(1_300)
    );
    let scratch = Scratch::with("in.lgrs", source);
    assert_holds(&scratch.run(&REPORT).exits(2).stderr, &["128 MB"]);
    assert!(!scratch.path("out.html").exists());
}

#[test]
#[ignore = "needs the corpus"]
fn root_zone_pages_list_all_that_stats_counts() {
    let scratch = Scratch::new();
    for script in ["arabic", "devanagari", "hebrew", "latin"] {
        let path = shared(&format!("corpus/rz-lgr-5/{script}.xml"));
        let page = scratch.run(&["report", &path, "-o", "-"]).exits(0).stdout;
        let stats = scratch.run(&["stats", &path, "--format", "json"]).json();
        let count = |field: &str| stats[0][field].as_u64().unwrap() as usize;
        let items = |id| section(&page, id).matches("class=\"item").count();
        let members = count("code_points") + count("sequences") + count("out_of_repertoire");
        assert_eq!(items("repertoire"), members, "{script}");
        assert_eq!(items("variants"), count("variant_sets"), "{script}");
        assert_holds(section(&page, "description"), &["<h3>Root Zone Label"]);
    }
}
