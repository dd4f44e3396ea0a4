//! XML 1.0 and its namespaces.

use super::harness::*;

#[test]
fn malformed_xml_is_refused_with_its_place() {
    for data in [
        r#"<char cp="0061"></§range>"#,
        r#"<char cp="0061" §cp="0062"/>"#,
        r#"<char a="" b="" c="" d="" e="" f="" g="" h="" §a=""/>"#,
        r#"<char cp="0061"§tag="a"/>"#,
        r#"<char cp=§0061/>"#,
        r#"<char cp=§“0061”/>"#,
        r#"<char cp§/>"#,
        r#"<char cp="0061" §<char cp="0062"/>"#,
        r#"<§ char cp="0061"/>"#,
        r#"<§></>"#,
        r#"<char cp="0061" comment="a §< b"/>"#,
        r#"<char cp="0061" comment="a §& b"/>"#,
        r#"<char cp="0061" comment="&§nbsp;"/>"#,
        r#"<char cp="0061" comment="&§#0;"/>"#,
        r#"<char cp="0061" comment="&§#xD800;"/>"#,
        r#"<char cp="0061" comment="&§#x+61;"/>"#,
        "<char cp=\"0061\" comment=\"§\u{1}\"/>",
        "<!-- §\u{FFFF} -->",
        "<!-- a §-- b -->",
        "§<!ELEMENT a>",
        r#"<§x:char cp="0061"/>"#,
        r#"<char §xmlns:x="" cp="0061"/>"#,
        r#"<?§xml version="1.0"?>"#,
    ] {
        refused("malformed-xml", &with_data(data));
    }
    for text in ["a §& b", "&§nbsp;", "§]]>", "§<![CDATA[ a"] {
        refused(
            "malformed-xml",
            &with_meta(&format!("<description>{text}</description>")),
        );
    }
    for before in [
        "\n<?§xml version=\"1.0\"?>",
        "<?§xml?>",
        "<?§xml version=\"2.0\"?>",
    ] {
        refused("malformed-xml", &(before.to_owned() + &lgr(DATA)));
    }
}

#[test]
fn a_document_has_one_root() {
    for after in ["<§lgr/>", "§text", "</§lgr>", "&§amp;"] {
        refused("malformed-xml", &(lgr(DATA) + after));
    }
    refused("malformed-xml", "<!-- nothing -->§");
    refused("invalid-xml", "§<html/>");
}

#[test]
fn a_file_cut_off_anywhere_is_refused() {
    let whole = r#"<?xml version="1.0"?><!--é-->"#.to_owned()
        + &lgr(
            r#"<meta><description>&lt;<![CDATA[é]]></description></meta><data><char cp='0061'/></data>"#,
        );
    accepted(&whole);
    for (end, _) in whole.trim_end().char_indices().skip(1) {
        refused("malformed-xml", &whole[..end]);
    }
}

#[test]
fn no_dtd_is_read() {
    for doctype in [
        r#"<!DOCTYPE §lgr [<!ENTITY a "b">]>"#,
        r#"<!DOCTYPE §lgr [<!ATTLIST var type CDATA "allocatable">]>"#,
        r#"<!DOCTYPE §lgr SYSTEM "lgr.dtd">"#,
    ] {
        refused("invalid-xml", &(doctype.to_owned() + &lgr(DATA)));
    }
    accepted(&("<!DOCTYPE lgr>".to_owned() + &lgr(DATA)));
}

#[test]
fn every_spelling_of_a_document_means_the_same() {
    let plain = lgr(
        r#"<meta><date>2026-01-31</date><description>a &lt; b</description></meta>
        <data><char cp="0061 0062" comment="x  y"/><char cp="0063" tag="s t"/></data>
        <rules><class name="c">0061 0063</class></rules>"#,
    );
    let ornate = r#"<?xml version='1.0' encoding='UTF-8' standalone='yes' ?>
        <?xml-stylesheet href="a.css"?><!-- before -->
        <l:lgr xmlns:l='urn:ietf:params:xml:ns:lgr-1.0' xmlns="urn:other">
        <l:meta><l:description>a <![CDATA[<]]><!-- within --> &#98;</l:description>
          <l:date> 2026-01-31
          </l:date></l:meta >
        <data xmlns="urn:ietf:params:xml:ns:lgr-1.0">&#32;<![CDATA[ ]]>
          <char cp = ' &#x30;061
            0062 ' comment="x	 y"></char><l:char tag=" t&#9;s " cp="000063"/>
        </data>
        <l:rules><l:class name=" c "> 0063<!-- a --> 00<![CDATA[61]]> </l:class></l:rules>
        </l:lgr><!-- after -->"#;
    assert_eq!(built(ornate), built(plain));
}

#[test]
fn the_namespace_must_be_that_of_the_rfc() {
    refused("invalid-xml", &format!("§<lgr>{DATA}</lgr>"));
    refused(
        "invalid-xml",
        &with_data(r#"<char cp="0061"/>§<char xmlns="urn:other" cp="0062"/>"#),
    );
}

#[test]
fn drafts_are_named_as_such() {
    refused(
        "draft-xml",
        &format!(r#"§<lgr xmlns="http://www.iana.org/lgr/0.1">{DATA}</lgr>"#),
    );
    refused("draft-xml", &with_meta("§<domain>example</domain>"));
    refused(
        "draft-xml",
        &with_data(r#"<char cp="0061"><var cp="0061" §disp="blocked"/></char>"#),
    );
}

#[test]
fn several_faults_come_in_one_run_and_json_lists_a_flood() {
    let faults = with_data(r#"<char cp="61"/><chr cp="0062"/><char cp="0063" tags="a"/>"#);
    assert_eq!(check(faults).exits(1).json().len(), 3);
    let flood = check(with_data(&"<char cp=\"00e4\"/>\n".repeat(5_000))).exits(1);
    assert_eq!(flood.json().len(), 5_000);
}
