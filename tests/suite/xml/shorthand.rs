//! The shorthand is held to the same requirements, so that it never builds to invalid XML.

use super::harness::*;

#[test]
fn what_xml_cannot_hold_is_refused() {
    for (code, source) in [
        ("invalid-code-point", r#"char a @comment("\u{1}")"#),
        (
            "invalid-code-point",
            "meta {\n description \"\\u{FFFF}\"\n}\nchar a",
        ),
        ("invalid-name", "char a @tag(\"a b\")"),
        ("invalid-count", "char a\nrule r = .{0}"),
        ("misplaced-boundary", "char a\nrule r = \"a\" start"),
        (
            "misplaced-annotation",
            "meta {\n reference 0 \"A\"\n}\nchar a\nrule r = . @ref(0) \"a\"",
        ),
        ("empty-repertoire", "rule r = \"a\""),
    ] {
        refused(code, source);
    }
}

#[test]
fn allowed_findings_hide_no_other() {
    let allowed: String = (0..50)
        .map(|n| format!("rule r{n} = head{{2}} @allow(misplaced-count)\n"))
        .collect();
    let source = format!("char a\nrule head = start \"a\"\n{allowed}rule last = head{{2}}");
    assert_eq!(refused("misplaced-count", &source)["line"], 53);
}
