//! Properties come from the version of Unicode that a ruleset declares.

use crate::support::{Run, Scratch};

/// Evaluates `label` under a ruleset that accepts it only if it has `property`.
fn eval(version: &str, property: &str, label: &str, options: &[&str]) -> Run {
    let ruleset = format!(
        "meta {{\nunicode-version {version}\n}}\nchar {label}\n\
         rule has = {property}\nif !match has => invalid\n"
    );
    let arguments = [&["eval", "a.lgrs", label, "--format", "json"], options].concat();
    Scratch::with("a.lgrs", ruleset).run(&arguments)
}

fn is_valid(run: Run) -> bool {
    run.exits(0).json()[0]["disposition"] == "valid"
}

#[test]
fn each_property_follows_the_declared_version() {
    for (property, label, without, with) in [
        ("gc:Mc", "U+1734", "13.0.0", "14.0.0"),
        ("gc:Lo", "U+0295", "16.0.0", "17.0.0"),
        ("sc:Hani", "U+2EBF0", "15.0.0", "15.1.0"),
        ("ccc:9", "U+0D3B", "6.3.0", "10.0.0"),
        ("bc:ON", "U+1F7E0", "11.0.0", "12.0.0"),
        ("jt:D", "U+0886", "13.0.0", "14.0.0"),
        ("InSC:Invisible_Stacker", "U+11A47", "9.0.0", "10.0.0"),
        ("Dep:Y", "U+E0041", "10.0.0", "6.3.0"),
    ] {
        assert!(!is_valid(eval(without, property, label, &[])), "{property}");
        assert!(is_valid(eval(with, property, label, &[])), "{property}");
    }
}

#[test]
fn a_version_without_data_needs_the_option() {
    let refusal = eval("5.2.0", "gc:Ll", "a", &[]).exits(2);
    assert!(refusal.stderr.contains("--unicode-version"));
    assert!(is_valid(eval(
        "5.2.0",
        "gc:Ll",
        "a",
        &["--unicode-version", "6.3.0"]
    )));
}

#[test]
fn a_value_that_the_version_lacks_is_an_error() {
    for (property, hint) in [("sc:Kata", "sc:Kana"), ("sc:Adlm", "9.0.0")] {
        let message = eval("6.3.0", property, "a", &[]).exits(1).stderr;
        assert!(
            message.contains("unknown-property") && message.contains(hint),
            "{message}"
        );
    }
}
