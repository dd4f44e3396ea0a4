//! RFC 7940 sections 6.3, 6.4 and 7.

use super::harness::*;

#[test]
fn match_operators_nest_as_the_schema_says() {
    for parts in [
        "§<choice><any/></choice>",
        "<any>§<any/></any>",
        r#"§<char cp=""/>"#,
        r#"<char cp="0061" §when="head"/>"#,
        r#"<char cp="0061">§<var cp="0062"/></char>"#,
        r#"<rule by-ref="head">§<any/></rule>"#,
        r#"§<action disp="valid"/>"#,
        "<complement><class>0061</class>§<any/></complement>",
    ] {
        refused("invalid-xml", &with_rule(parts));
    }
}

#[test]
fn a_reference_follows_its_definition() {
    for rules in [
        r#"<rule name="r"><class by-ref="§c"/></rule><class name="c">0061</class>"#,
        r#"<rule name="r"><rule by-ref="§s"/></rule><rule name="s"/>"#,
    ] {
        refused("use-before-definition", &with_rules(rules));
    }
    for parts in [
        r#"§<class by-ref="d"/>"#,
        r#"§<class by-ref="head"/>"#,
        r#"§<rule by-ref="c"/>"#,
    ] {
        refused("unknown-name", &with_rule(parts));
    }
    refused("recursive-definition", &with_rule(r#"§<rule by-ref="r"/>"#));
    refused(
        "recursive-definition",
        &with_rules(r#"<complement name="c">§<class by-ref="c"/></complement>"#),
    );
}

#[test]
fn counts_are_sound() {
    let any = |count| with_rule(&format!(r#"<any count="{count}"/>"#));
    for count in ["1", "0+", "0:1", "2:2", " 3+ "] {
        accepted(&any(count));
    }
    for count in ["0", "0:0", "3:2", "", "+1", "1-2", "1:", "*"] {
        refused("invalid-count", &any(count));
    }
}

#[test]
fn definitions_and_operands_have_no_count() {
    refused("invalid-xml", &with_rules(r#"<rule name="r" §count="2"/>"#));
    refused(
        "invalid-xml",
        &with_rules(r#"<class name="c" §count="2">0061</class>"#),
    );
    refused(
        "invalid-count",
        &with_rule(r#"<complement><class by-ref="c" §count="2"/></complement>"#),
    );
}

#[test]
fn positions_have_no_count() {
    for parts in [
        r#"§<start count="1"/>"#,
        r#"§<end count="2"/>"#,
        r#"§<anchor count="2"/>"#,
        r#"§<look-behind count="2"><any/></look-behind><anchor/>"#,
    ] {
        refused("invalid-count", &with_rule(parts));
    }
    for count in ["1", "0:1"] {
        for parts in [
            format!(r#"§<rule by-ref="head" count="{count}"/>"#),
            format!(r#"§<rule count="{count}"><rule><anchor/></rule></rule>"#),
            format!(r#"§<choice count="{count}"><any/><end/></choice>"#),
        ] {
            refused("misplaced-count", &with_rule(&parts));
        }
    }
}

#[test]
fn only_some_parts_cite_references() {
    accepted(&with_rule(
        r#"<rule ref="0"><char cp="0061" ref="0"/><class ref="0">0061</class></rule>"#,
    ));
    for parts in [
        r#"§<any ref="0"/>"#,
        r#"§<start ref="0"/>"#,
        r#"§<anchor ref="0"/>"#,
        r#"§<class by-ref="c" ref="0"/>"#,
        r#"§<rule by-ref="head" ref="0"/>"#,
        r#"§<choice ref="0"><any/><any/></choice>"#,
        r#"<complement>§<class by-ref="c" ref="0"/></complement>"#,
    ] {
        refused("misplaced-annotation", &with_rule(parts));
    }
}

#[test]
fn start_comes_first_and_end_last() {
    accepted(&with_rule(
        "<choice><start/><any/></choice><any/><choice><any/><end/></choice>",
    ));
    for parts in [
        "<any/>§<start/>",
        "<start/>§<start/>",
        "§<end/><any/>",
        r#"<any/>§<rule by-ref="head"/>"#,
        "§<choice><any/><end/></choice><any/>",
        "<anchor/>§<look-ahead><start/></look-ahead>",
    ] {
        refused("misplaced-boundary", &with_rule(parts));
    }
    warned(
        "misplaced-boundary",
        &with_rule("<anchor/>§<look-ahead><choice><start/><any/></choice></look-ahead>"),
    );
}

#[test]
fn an_anchor_is_only_for_contexts() {
    let rules = r#"<rule name="r"><anchor/></rule><rule name="s"><rule by-ref="r"/></rule>"#;
    for condition in [r#"match="r""#, r#"not-match="s""#] {
        refused(
            "misplaced-anchor",
            &with_rules(&format!(r#"{rules}§<action disp="invalid" {condition}/>"#)),
        );
    }
}

#[test]
fn a_context_is_look_behind_anchor_look_ahead() {
    for parts in [
        "§<look-behind><any/></look-behind>",
        "§<look-ahead/>",
        "§<look-ahead/><anchor/>",
        "<anchor/>§<anchor/>",
        "§<any/><anchor/>",
        "<choice><any/>§<anchor/></choice>",
        "<look-behind>§<anchor/></look-behind><anchor/>",
    ] {
        refused("invalid-xml", &with_rule(parts));
    }
    refused(
        "misplaced-anchor",
        &with_rule("<rule><anchor/></rule>§<rule><anchor/></rule>"),
    );
}

#[test]
fn an_action_has_one_rule_and_one_trigger() {
    for action in [
        r#"<action disp="valid" match="r" §not-match="r"/>"#,
        r#"<action disp="valid" any-variant="a" §only-variants="a"/>"#,
        r#"§<action match="r"/>"#,
    ] {
        refused(
            "invalid-xml",
            &with_rules(&format!(r#"<rule name="r"/>{action}"#)),
        );
    }
    refused("invalid-name", &with_rules(r#"§<action disp="on hold"/>"#));
}

#[test]
fn an_action_names_an_earlier_rule() {
    refused(
        "use-before-definition",
        &with_rules(r#"<action disp="valid" match="§r"/><rule name="r"/>"#),
    );
    refused(
        "unknown-name",
        &with_rules(r#"§<action disp="valid" not-match="r"/>"#),
    );
}
