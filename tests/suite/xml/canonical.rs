//! The canonical form.

use super::harness::*;

#[test]
fn the_layout_is_fixed() {
    let source = lgr(
        r#"<meta><references><reference id="10">B</reference><reference id="9">A</reference></references>
        <description type="text/html">&lt;p>a&lt;/p></description><version>1</version></meta>
        <data>
          <char cp="0063"/><char cp="0061 0062"/><char cp="0061"/><char cp="0062"/>
          <char comment="c" ref="10 9" tag="y x" not-when="z" cp="0064">
            <var type="blocked" when="z" cp="0062"/><var cp=""/></char>
          <range first-cp="0065" last-cp="0065"/><range first-cp="D7FF" last-cp="E000"/>
        </data>
        <rules>
          <rule name="z"><rule><any count="2:2"/><any count="1"/></rule></rule>
          <action match="z" disp="blocked" any-variant="b a"/>
          <rule name="m"><rule by-ref="z"/></rule><class name="v">0063 0061 0062 0065</class>
        </rules>"#,
    );
    let expected = r#"<?xml version="1.0" encoding="utf-8"?>
<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <meta>
    <version>1</version>
    <description type="text/html"><![CDATA[<p>a</p>]]></description>
    <references>
      <reference id="9">A</reference>
      <reference id="10">B</reference>
    </references>
  </meta>
  <data>
    <range first-cp="0061" last-cp="0063"/>
    <char cp="0061 0062"/>
    <char cp="0064" not-when="z" tag="x y" ref="9 10" comment="c">
      <var cp=""/>
      <var cp="0062" when="z" type="blocked"/>
    </char>
    <char cp="0065"/>
    <char cp="D7FF"/>
    <char cp="E000"/>
  </data>
  <rules>
    <class name="v">0061-0063 0065</class>
    <rule name="z">
      <any count="2"/>
      <any/>
    </rule>
    <rule name="m">
      <rule by-ref="z"/>
    </rule>
    <action disp="blocked" match="z" any-variant="b a"/>
  </rules>
</lgr>
"#;
    assert_eq!(built(source), expected);
    assert_eq!(built(expected), expected);
}

#[test]
fn the_order_of_definitions_leaves_no_trace() {
    let (a, b, c) = (
        r#"<rule name="a"/>"#,
        r#"<rule name="b"/>"#,
        r#"<class name="c">0061</class>"#,
    );
    assert_eq!(
        built(with_rules(&[a, b, c].concat())),
        built(with_rules(&[c, b, a].concat()))
    );
}

#[test]
fn text_survives_exactly() {
    for text in [
        " a\tb\n c ",
        "<&>\"'",
        "<\r\n",
        "<]]>",
        "]]>",
        "\u{85}\u{2028}\u{FEFF}😀",
        "",
    ] {
        let escaped: String = text
            .chars()
            .map(|character| format!("&#{};", character as u32))
            .collect();
        let xml = built(lgr(&format!(
            r#"<meta><description>{escaped}</description></meta><data><char cp="0061" comment="{escaped}"/></data>"#
        )));
        let document = roxmltree::Document::parse(&xml).unwrap();
        let element = |name| {
            document
                .descendants()
                .find(|node| node.has_tag_name(name))
                .unwrap()
        };
        assert_eq!(element("description").text().unwrap_or_default(), text);
        assert_eq!(element("char").attribute("comment"), Some(text));
        assert_eq!(built(&xml), xml);
    }
}
