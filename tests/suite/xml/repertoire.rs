//! RFC 7940 section 5.

use super::harness::*;

fn with_variants(variants: &str) -> String {
    with_data(&format!(r#"<char cp="0061">{variants}</char>"#))
}

#[test]
fn code_points_are_upper_case_hexadecimal() {
    accepted(&with_data(r#"<char cp="00E4"/><char cp="10FFFF"/>"#));
    for cp in [
        "00e4", "E4", "U+00E4", "ä", "00000E4", "D800", "110000", "0061 62",
    ] {
        refused(
            "invalid-code-point",
            &with_data(&format!(r#"<char cp="§{cp}"/>"#)),
        );
    }
    refused(
        "invalid-code-point",
        &with_data(r#"§<range first-cp="0062" last-cp="0061"/>"#),
    );
    refused(
        "invalid-code-point",
        &with_rule("<class>§0062-0061</class>"),
    );
}

#[test]
fn nothing_is_listed_twice() {
    let range = r#"<range first-cp="0061" last-cp="0066"/>"#;
    for data in [
        r#"<char cp="0061"/>§<char cp="0061"/>"#.to_owned(),
        r#"<char cp="0061 0062"/>§<char cp="0061 0062"/>"#.to_owned(),
        format!(r#"{range}§<char cp="0063"/>"#),
        format!(r#"{range}§<range first-cp="0063" last-cp="007A"/>"#),
    ] {
        refused("duplicate-member", &with_data(&data));
    }
}

#[test]
fn a_context_names_a_rule() {
    refused(
        "unknown-name",
        &with_data(r#"§<char cp="0061" when="other"/>"#),
    );
    refused(
        "unknown-name",
        &with_data(r#"§<range first-cp="0061" last-cp="007A" not-when="other"/>"#),
    );
    refused(
        "unknown-name",
        &with_variants(r#"§<var cp="0061" when="other"/>"#),
    );
    refused(
        "unknown-name",
        &lgr(
            r#"<data>§<char cp="0061" when="c"/></data><rules><class name="c">0061</class></rules>"#,
        ),
    );
}

#[test]
fn when_and_not_when_exclude_each_other() {
    let both = r#"when="first" not-when="first""#;
    refused(
        "double-context",
        &with_variants(&format!(r#"§<var cp="0061" {both}/>"#)),
    );
    warned(
        "double-context",
        &with_data(&format!(
            r#"§<range first-cp="0061" last-cp="007A" {both}/>"#
        )),
    );
}

#[test]
fn mappings_are_unique() {
    accepted(&with_variants(
        r#"<var cp="0062" when="first"/><var cp="0062" not-when="first"/>"#,
    ));
    for variants in [
        r#"<var cp="0062" type="x"/><var cp="0063"/>§<var cp="0062" type="y"/>"#,
        r#"<var cp="0062" when="first"/>§<var cp="0062" when="first"/>"#,
    ] {
        refused("duplicate-mapping", &with_variants(variants));
    }
}

#[test]
fn a_type_is_one_word_without_a_leading_underscore() {
    for kind in ["", "_own", "a b"] {
        refused(
            "invalid-name",
            &with_variants(&format!(r#"§<var cp="0062" type="{kind}"/>"#)),
        );
    }
    refused(
        "invalid-name",
        &with_rules(r#"§<action disp="blocked" any-variant="a _b"/>"#),
    );
    refused(
        "invalid-xml",
        &with_rules(r#"<action disp="blocked" §any-variant=""/>"#),
    );
}

#[test]
fn the_empty_sequence_has_a_mapping() {
    accepted(&with_data(
        r#"<char cp=""><var cp="0061" type="invalid"/></char><char cp="0061"><var cp=""/></char>"#,
    ));
    refused(
        "invalid-code-point",
        &with_data(r#"§<char cp=""/><char cp="0061"/>"#),
    );
}

#[test]
fn references_are_declared_and_cited_once() {
    accepted(&with_data(r#"<char cp="0061" ref="1 0"/>"#));
    refused(
        "unknown-reference",
        &with_variants(r#"§<var cp="0062" ref="0 2"/>"#),
    );
    refused(
        "unknown-reference",
        &with_rule(r#"<complement>§<class ref="2">0061</class></complement>"#),
    );
    refused(
        "unknown-reference",
        &with_rules(r#"§<action disp="valid" ref="2"/>"#),
    );
    refused(
        "duplicate-annotation",
        &with_data(r#"§<char cp="0061" ref="0 1 0"/>"#),
    );
}

#[test]
fn tags_are_distinct_name_tokens() {
    accepted(&with_data(r#"<char cp="0061" tag="sc:Latn 1st größe"/>"#));
    refused(
        "invalid-name",
        &with_data(r#"§<char cp="0061" tag="a/b"/>"#),
    );
    refused(
        "duplicate-annotation",
        &with_data(r#"§<char cp="0061" tag="a b a"/>"#),
    );
}

#[test]
fn a_sequence_has_no_tag() {
    refused(
        "tag-on-sequence",
        &with_data(r#"§<char cp="0061 0062" tag="a"/>"#),
    );
}
