//! The XML of the drafts before RFC 7940.

use super::{case, convert};

fn draft(content: &str) -> String {
    format!(r#"<idntable xmlns="http://www.iana.org/idn-tables/0.1">{content}</idntable>"#)
}

#[test]
fn members_language_and_scope_are_kept() {
    let table = convert(case("draft-table.xml"));
    assert_eq!(table.contents().members.len(), 26);
    assert!(table.xml.contains("<language>de</language>"));
    assert!(
        table
            .xml
            .contains(r#"<scope type="domain">example</scope>"#)
    );
    assert!(table.warnings.contains("as XML of a draft"));
}

#[test]
fn odd_metadata_is_mended_or_kept_as_a_comment() {
    let table = convert(draft(
        "<meta><date>1 May 2012</date><language>zh_Hans</language><language>Cyrl</language>\
         <language>Old Frankish</language><domain>.example</domain></meta><data><char cp='00e4'/></data>",
    ));
    for value in [">2012-05-01<", ">zh-Hans<", ">und-Cyrl<", ">example<"] {
        assert!(table.xml.contains(value), "{}", table.xml);
    }
    assert!(table.shorthand.contains("# language: Old Frankish"));
}

#[test]
fn repeated_mappings_are_joined_and_unexplained_ones_blocked() {
    let table = convert(draft(
        r#"<data>
        <char cp="0061"><var cp="0062" type="allocate"/><var cp="0062" type="allocate"/></char>
        <char cp="0062"><var cp="0061"/></char><char cp="0062"/>
        <char cp="0063"><var cp="0064" type="allocatable"/><var cp="0064" type="block"/></char>
        <char cp="0064"><var cp="0063" type="lookalike"/></char></data>"#,
    ));
    assert_eq!(
        table.contents().arrows(),
        "a>b:allocatable b>a:blocked c>d:blocked d>c:lookalike"
    );
    assert!(
        table
            .answer("variants", &["d"])
            .starts_with("d\tc\tblocked")
    );
    assert!(table.warnings.contains("twice with different types"));
    assert!(table.warnings.contains("`lookalike`"));
}

#[test]
fn the_rules_of_later_drafts_keep_their_meaning() {
    let table = convert(
        r#"<lgr xmlns="http://www.iana.org/lgr/0.1"><data>
        <char cp="0061"><var cp="0062" disposition="block"/></char>
        <char cp="0062"><var cp="0061" disp="allocate"/></char><char cp="0063"/></data><rules>
        <class name="ab">0061-0062</class>
        <rule name="first"><start/><not><class byref="ab"/></not></rule>
        <action disposition="invalid" match="first"/>
        <action disposition="block" any-variant="block"/></rules></lgr>"#,
    );
    assert_eq!(table.allocatable_variants("bc"), ["ac"]);
    assert!(
        table
            .answer("variants", &["ac"])
            .starts_with("ac\tbc\tblocked")
    );
    assert!(table.answer("eval", &["ca"]).starts_with("ca\tinvalid"));
}
