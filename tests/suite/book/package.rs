//! The package holds all that the build needs, and the installed binary needs nothing else.

use std::env::consts::EXE_SUFFIX;
use std::path::Path;
use std::process::Command;

use crate::support::{Run, Scratch, project};

#[test]
#[ignore = "builds the whole crate again"]
fn the_binary_installed_from_the_package_works_on_its_own() {
    // A folder of its own, kept between runs: dependencies compile once, and no binary that
    // another test is running gets replaced. Both steps use one profile, so they share the work.
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("packaging");
    let cargo = |arguments: &[&str], folder: &Path| {
        let mut command = Command::new(env!("CARGO"));
        command.args(arguments).arg(folder).arg("--locked");
        command.env("CARGO_TARGET_DIR", &target);
        Run::from(command.output().unwrap()).exits(0);
    };
    let package = ["package", "--allow-dirty", "--manifest-path"];
    cargo(&package, &project("Cargo.toml"));

    let home = Scratch::with("ldh.lgrs", "use std::ldh\nchar å\ntest \"å-\" => invalid\n");
    let unpacked = target.join(concat!("package/lgrc-", env!("CARGO_PKG_VERSION")));
    let root = home.path("root").display().to_string();
    cargo(
        &["install", "--debug", "--root", &root, "--path"],
        &unpacked,
    );
    std::fs::remove_dir_all(unpacked).unwrap();

    let lgrc = |arguments: &[&str]| {
        let mut command = Command::new(home.path(&format!("root/bin/lgrc{EXE_SUFFIX}")));
        command.args(arguments).current_dir(home.path(""));
        Run::from(command.output().unwrap()).exits(0)
    };
    lgrc(&["new", "demo"]);
    lgrc(&["build", "demo.lgrs"]);
    let verdict = lgrc(&["eval", "demo.xml", "straße", "--format", "tsv"]);
    assert_eq!(verdict.stdout, "straße\tvalid\tstrasse\n");

    lgrc(&["build", "ldh.lgrs"]);
    assert!(home.read("ldh.xml").contains("hyphen-minus-disallowed"));
    assert!(lgrc(&["explain", "asymmetric"]).stdout.contains("RFC 8228"));
    lgrc(&["report", "demo.lgrs", "-o", "demo.html"]);
    assert!(home.read("demo.html").contains("SHARP S"));
}
