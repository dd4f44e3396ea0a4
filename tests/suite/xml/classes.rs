//! RFC 7940 section 6.2.

use super::harness::*;

const C: &str = r#"<class by-ref="c"/>"#;

#[test]
fn a_class_has_exactly_one_source() {
    for class in [
        r#"<class by-ref="c" §name="d"/>"#,
        r#"<class by-ref="c" §from-tag="t"/>"#,
        r#"<class by-ref="c" §property="gc:L"/>"#,
        r#"<class from-tag="t" §property="gc:L"/>"#,
        r#"<class from-tag="t">§0061</class>"#,
        "§<class/>",
    ] {
        refused("invalid-xml", &with_rule(class));
    }
}

#[test]
fn only_definitions_have_names() {
    for rules in [
        "§<class>0061</class>",
        "§<rule><any/></rule>",
        r#"<class name="c">0061</class>§<class name="d" by-ref="c"/>"#,
        r#"<rule name="r"><class §name="c">0061</class></rule>"#,
        r#"<rule name="r"><rule §name="s"/></rule>"#,
        r#"<rule name="r"/><rule name="s" §by-ref="r"/>"#,
    ] {
        refused("invalid-xml", &with_rules(rules));
    }
}

#[test]
fn names_are_unique_identifiers() {
    for name in ["a b", "1st", "a:b", ""] {
        refused(
            "invalid-name",
            &with_rules(&format!(r#"§<rule name="{name}"/>"#)),
        );
    }
    refused(
        "duplicate-definition",
        &with_rules(r#"<rule name="r"/>§<rule name="r"/>"#),
    );
    refused(
        "duplicate-definition",
        &with_rules(r#"<rule name="r"/>§<class name="r">0061</class>"#),
    );
}

#[test]
fn from_tag_holds_one_tag() {
    accepted(&with_rule(r#"<class from-tag="unused"/>"#));
    refused("invalid-name", &with_rule(r#"§<class from-tag="a b"/>"#));
}

#[test]
fn properties_are_spelled_exactly() {
    let class = |property| with_rule(&format!(r#"<class property="{property}"/>"#));
    for property in [
        "gc:Mn",
        "gc:L",
        "sc:Kana",
        "ccc:9",
        "bc:AL",
        "jt:D",
        "InSC:Virama",
        "Dep:Y",
    ] {
        accepted(&class(property));
    }
    for property in ["gc:mn", "GC:Mn", "gc=Mn", "sc:Kata", "Mn"] {
        refused("unknown-property", &class(property));
    }
}

#[test]
fn a_property_that_unicode_lacks_is_an_error() {
    refused(
        "unknown-property",
        &with_rule(r#"§<class property="xx:AL"/>"#),
    );
}

#[test]
fn properties_need_a_declared_version() {
    let rules = r#"<rules>§<class name="c" property="gc:Mn"/></rules>"#;
    refused("missing-unicode-version", &lgr(&format!("{DATA}{rules}")));
}

#[test]
fn a_class_holds_no_sequence() {
    refused("invalid-code-point", &with_rule("<class>§00610062</class>"));
    refused(
        "invalid-xml",
        &with_rule(r#"<class>0061 §<char cp="0061 0062"/></class>"#),
    );
}

#[test]
fn set_operators_have_the_right_number_of_operands() {
    for (operator, allowed) in [
        ("complement", 1..=1),
        ("union", 2..=3),
        ("intersection", 2..=2),
        ("difference", 2..=2),
        ("symmetric-difference", 2..=2),
    ] {
        for operands in 0..=3 {
            let source = with_rule(&format!("<{operator}>{}</{operator}>", C.repeat(operands)));
            if allowed.contains(&operands) {
                accepted(&source);
            } else {
                refused("invalid-xml", &source);
            }
        }
    }
}

#[test]
fn a_set_operator_is_not_inside_a_class() {
    refused(
        "invalid-xml",
        &with_rule(&format!("<class>0061 §<union>{C}{C}</union></class>")),
    );
}
