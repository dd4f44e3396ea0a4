//! Small rulesets, and what `check` and `build` make of them.

use serde_json::Value;

use crate::support::{Run, Scratch};

pub const ROOT: &str = r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">"#;
pub const DATA: &str = r#"<data><range first-cp="0061" last-cp="007A"/></data>"#;
const META: &str = r#"<meta><unicode-version>16.0.0</unicode-version>
<references><reference id="0">A</reference><reference id="1">B</reference></references></meta>"#;

/// Marks, in a ruleset, where its one finding must point.
const MARK: char = '§';

pub fn lgr(content: &str) -> String {
    format!("{ROOT}\n{content}\n</lgr>\n")
}

pub fn with_meta(meta: &str) -> String {
    lgr(&format!("<meta>{meta}</meta>\n{DATA}"))
}

/// With the references `0` and `1`, and the context rule `first`.
pub fn with_data(data: &str) -> String {
    let rule = r#"<rule name="first"><look-behind><start/></look-behind><anchor/></rule>"#;
    lgr(&format!(
        "{META}\n<data>{data}</data>\n<rules>{rule}</rules>"
    ))
}

/// With the references `0` and `1`, and the letters a to z.
pub fn with_rules(rules: &str) -> String {
    lgr(&format!("{META}\n{DATA}\n<rules>{rules}</rules>"))
}

/// With the class `c` and the rule `head`, which holds `start`.
pub fn with_rule(parts: &str) -> String {
    with_rules(&format!(
        r#"<class name="c">0061</class><rule name="head"><start/><any/></rule><rule name="r">{parts}</rule>"#
    ))
}

pub fn check(source: impl AsRef<[u8]>) -> Run {
    Scratch::with("in", source).run(&["check", "in", "--profile", "rfc7940", "--format", "json"])
}

#[track_caller]
pub fn accepted(source: &str) {
    assert_eq!(check(source).exits(0).stdout, "", "{source}");
}

#[track_caller]
pub fn refused(code: &str, marked: &str) -> Value {
    let status = if code == "limit-exceeded" { 2 } else { 1 };
    let run = check(marked.replace(MARK, "")).exits(status);
    only_finding(run.json(), marked, code, "error")
}

#[track_caller]
pub fn warned(code: &str, marked: &str) -> Value {
    // The profile that leaves out lints leaves out all warnings.
    let scratch = Scratch::with("in", marked.replace(MARK, ""));
    let run = scratch.run(&["check", "in", "--format", "json"]);
    let mut findings = run.exits(0).json();
    findings.retain(|finding| finding["code"] == code);
    only_finding(findings, marked, code, "warning")
}

#[track_caller]
fn only_finding(findings: Vec<Value>, marked: &str, code: &str, severity: &str) -> Value {
    let context = format!("{marked:.2000}\n{findings:?}");
    let [finding] = &findings[..] else {
        panic!("not exactly one finding: {context}");
    };
    assert_eq!(finding["code"], code, "{context}");
    assert_eq!(finding["severity"], severity, "{context}");
    if let Some((before, _)) = marked.split_once(MARK) {
        let lines: Vec<_> = before.split('\n').collect();
        assert_eq!(finding["line"], lines.len(), "{context}");
        assert_eq!(
            finding["column"],
            lines[lines.len() - 1].chars().count() + 1,
            "{context}"
        );
    }
    finding.clone()
}

pub fn build(source: impl AsRef<[u8]>) -> Run {
    Scratch::with("in", source).run(&["build", "in", "--profile", "rfc7940", "-o", "-"])
}

#[track_caller]
pub fn built(source: impl AsRef<[u8]>) -> String {
    build(source).exits(0).stdout
}
