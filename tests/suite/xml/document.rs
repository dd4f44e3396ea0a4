//! RFC 7940 section 4.

use super::harness::*;

#[test]
fn names_are_case_sensitive() {
    refused("invalid-xml", &with_data(r#"§<Char cp="0061"/>"#));
    refused(
        "unknown-name",
        &with_data(r#"§<char cp="0061" when="First"/>"#),
    );
}

#[test]
fn what_the_schema_lacks_is_refused() {
    for data in [
        r#"<char cp="0061" §count="2"/>"#,
        r#"<char cp="0061" §xml:lang="en"/>"#,
        r#"<char cp="0061">§a</char>"#,
        r#"§<char/>"#,
        r#"§<var cp="0061"/>"#,
        r#"<char cp="0061" §tag=""/>"#,
        r#"<char cp="0061" §ref=" "/>"#,
        r#"§<range first-cp="0061"/>"#,
        r#"<range first-cp="0061" last-cp="0062">§<var cp="0063"/></range>"#,
    ] {
        refused("invalid-xml", &with_data(data));
    }
    for meta in [
        "<version>1</version>§<version>2</version>",
        "§<author>A</author>",
        "§<scope>example</scope>",
        "<description>§<p>a</p></description>",
        r#"<date §comment="a">2026-01-31</date>"#,
        "<references>§<reference>A</reference></references>",
    ] {
        refused("invalid-xml", &with_meta(meta));
    }
    refused("empty-repertoire", &lgr("§<data/>"));
}

#[test]
fn sections_come_once_and_in_order() {
    accepted(&lgr(&format!("<meta/>{DATA}<rules/>")));
    for content in [
        format!("{DATA}§<meta/>"),
        format!("<meta/>§<meta/>{DATA}"),
        format!("{DATA}§{DATA}"),
        format!("<rules/>§{DATA}"),
        format!("{DATA}<rules/>§<rules/>"),
        "<meta/>".to_owned(),
    ] {
        refused("invalid-xml", &lgr(&content));
    }
}

#[test]
fn lists_are_separated_by_spaces() {
    refused(
        "invalid-code-point",
        &with_data(r#"<char cp="§0061,0062"/>"#),
    );
    refused(
        "invalid-name",
        &with_data(r#"§<char cp="0061" tag="a,b"/>"#),
    );
    refused(
        "unknown-reference",
        &with_data(r#"§<char cp="0061" ref="0,1"/>"#),
    );
}

#[test]
fn dates_are_full_dates() {
    for element in ["date", "validity-start", "validity-end"] {
        let dated = |date| with_meta(&format!("<{element}>{date}</{element}>"));
        accepted(&dated("2000-02-29"));
        for date in [
            "§2100-02-29",
            "§2026-04-31",
            "§2026-13-01",
            "§2026-1-01",
            "§2026-+1-01",
            "§2026-01-01T00:00:00Z",
            "",
        ] {
            refused("invalid-meta", &dated(date));
        }
    }
}

#[test]
fn languages_are_valid_tags() {
    let language = |tag| with_meta(&format!("<language>{tag}</language>"));
    for tag in [
        "de",
        "sr-Cyrl-RS",
        "und-Zyyy",
        "und-Kawi",
        "de-1996",
        "sl-IT-rozaj-biske",
        "de-CH-1901",
        "en-CQ",
        "x-own",
        "qaa-Qaaa",
    ] {
        accepted(&language(tag));
    }
    for tag in [
        "§de_DE",
        "§german",
        "§xx",
        "§und-Abcd",
        "§de en",
        "§sl-IT-rozaj-rozaj",
        "",
    ] {
        refused("invalid-meta", &language(tag));
    }
    warned("invalid-meta", &language("§zzz"));
    warned("invalid-meta", &language("§en-AB"));
}

#[test]
fn a_domain_scope_has_no_trailing_dot() {
    let scope = |kind, value| with_meta(&format!(r#"<scope type="{kind}">{value}</scope>"#));
    for (kind, value) in [
        ("domain", "."),
        ("domain", "example.com"),
        ("own", "any. thing."),
    ] {
        accepted(&scope(kind, value));
    }
    for (kind, value) in [
        ("domain", "§example."),
        ("domain", "§.example"),
        ("domain", "§a b"),
        ("own", ""),
        ("a b", "c"),
    ] {
        refused("invalid-meta", &scope(kind, value));
    }
}

#[test]
fn a_unicode_version_has_three_numbers() {
    let version = |text| with_meta(&format!("<unicode-version>{text}</unicode-version>"));
    accepted(&version("6.3.0"));
    refused("invalid-meta", &version("§11.0"));
    warned("unknown-unicode-version", &version("§11.1.0"));
}

#[test]
fn reference_ids_are_unique_and_plain() {
    let references = |list| with_meta(&format!("<references>{list}</references>"));
    accepted(&references(r#"<reference id="A-1._:"/>"#));
    for list in [
        r#"<reference id="0"/>§<reference id="0"/>"#,
        r#"§<reference id="a"/>"#,
        r#"§<reference id=""/>"#,
    ] {
        refused("invalid-meta", &references(list));
    }
}
