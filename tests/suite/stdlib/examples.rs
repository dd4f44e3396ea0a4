//! The rulesets in `examples/` are fit to copy.

use std::fs;

use crate::support::{Scratch, files_in, project};

#[test]
fn each_example_has_tests_that_pass_and_is_clean_and_formatted() {
    let scratch = Scratch::new();
    for path in files_in(project("examples"), "lgrs") {
        assert!(
            fs::read_to_string(&path).unwrap().contains("\ntest "),
            "{path}"
        );
        scratch.run(&["test", &path]).exits(0);
        scratch.run(&["fmt", "--check", &path]).exits(0);
        let findings = scratch.run(&["check", &path, "--format", "json"]).exits(0);
        assert_eq!(findings.stdout, "", "{path}");
    }
}

#[test]
fn the_cross_script_example_passes_the_root_zone_review() {
    let path = project("examples/cross-script.lgrs").display().to_string();
    Scratch::new()
        .run(&["check", &path, "--profile", "root-zone"])
        .exits(0);
}
