use super::{assert_has, german};
use crate::support::{Scratch, project};

fn explain_case(case: &str, labels: &[&str]) -> String {
    let text = std::fs::read(project(&format!("tests/cases/language/{case}"))).unwrap();
    let run = Scratch::with(case, text).run(&[&["explain", case], labels].concat());
    run.exits(0).stdout
}

#[test]
fn a_failing_context_is_shown_with_its_rule() {
    insta::assert_snapshot!(
        german()
            .run(&["explain", "de.lgrs", "a-ss-"])
            .exits(0)
            .stdout
    );
}

#[test]
fn each_way_to_a_variant_has_its_type_list() {
    insta::assert_snapshot!(explain_case("sequences.lgrs", &["AB", "CD"]));
}

#[test]
fn conditional_mappings_say_where_they_hold() {
    insta::assert_snapshot!(explain_case("conditional.lgrs", &["DC", "EC"]));
}

#[test]
fn xml_is_quoted_too() {
    let text = explain_case("conditional.xml", &["CC", "CF"]);
    assert_has(&text, "CC --> CF : - a");
    assert_has(&text, r#" | <var cp="0046""#);
}

#[test]
fn what_cannot_be_read_is_invalid() {
    let run = german().run(&["explain", "de.lgrs", "xn--!"]).exits(0);
    assert_has(&run.stdout, "xn--! is invalid");
}

#[test]
fn a_code_alone_gives_its_page() {
    let scratch = german();
    assert_has(
        &scratch.run(&["explain", "not-transitive"]).exits(0).stdout,
        "RFC 8228",
    );
    assert_has(
        &scratch.run(&["explain", "asymetric"]).exits(2).stderr,
        "`asymmetric`",
    );
    assert_has(
        &scratch.run(&["explain", "de.lgrs"]).exits(2).stderr,
        "de.lgrs LABEL",
    );
}
