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
        ("sc:Jurc", "U+18E00", "17.0.0", "18.0.0"),
        ("scx:Latn", "U+0300", "15.1.0", "16.0.0"),
        ("jg:Yeh", "U+0620", "16.0.0", "15.1.0"),
        ("InPC:Top", "U+0D00", "9.0.0", "10.0.0"),
        ("blk:NB", "U+0870", "14.0.0", "13.0.0"),
        ("age:NA", "U+0560", "11.0.0", "10.0.0"),
        ("idna:PVALID", "U+0560", "10.0.0", "11.0.0"),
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

#[test]
fn an_idna_class_is_spelled_out_in_xml() {
    let source = |version: &str| {
        format!(
            "meta {{\nunicode-version {version}\n}}\nchar a, U+200D\n\
             rule joiner = [idna:CONTEXTJ]\nif match joiner => invalid\n"
        )
    };
    let scratch = Scratch::with("a.lgrs", source("11.0.0"));
    scratch.run(&["build", "a.lgrs"]).exits(0);
    let xml = scratch.read("a.xml");
    assert!(xml.contains("<class>200C-200D</class>"), "{xml}");
    scratch.run(&["diff", "a.lgrs", "a.xml"]).exits(0);

    let as_property = xml.replace(">200C-200D</class>", " property=\"idna:CONTEXTJ\"/>");
    for (name, text) in [("b.xml", as_property), ("b.lgrs", source("5.2.0"))] {
        scratch.write(name, text);
        let build = ["build", name, "-o", "-", "--unicode-version", "11.0.0"];
        assert!(
            scratch
                .run(&build)
                .exits(1)
                .stderr
                .contains("unknown-property")
        );
    }
}

#[test]
fn a_property_without_data_stops_only_evaluation() {
    let source =
        "meta {\nunicode-version 11.0.0\n}\nchar a\nrule r = lb:AL\nif match r => invalid\n";
    let scratch = Scratch::with("a.lgrs", source);
    for command in [["build", "a.lgrs"], ["import", "a.xml"], ["stats", "a.xml"]] {
        scratch.run(&command).exits(0);
    }
    let refusal = scratch.run(&["eval", "a.xml", "a"]).exits(2).stderr;
    assert!(refusal.contains("no data for `lb:AL`"), "{refusal}");
}
