//! Header facts become metadata, and comments stay comments.

use super::convert;

#[test]
fn header_facts_become_metadata() {
    for (header, element) in [
        ("# Language: German (de)", "<language>de</language>"),
        ("#Script/Language Identifier: de", "<language>de</language>"),
        ("Script: zh-Hans", "<language>zh-Hans</language>"),
        ("# Script: Cyrillic", "<language>und-Cyrl</language>"),
        ("# Script: thai", "<language>und-Thai</language>"),
        (
            "# Script: Latin\n# Language: bs",
            "<language>bs-Latn</language>",
        ),
        ("# Version: 2.0\nVersion 1 20130412", "<version>1</version>"),
        ("Version 1 20130412 # spring", "<date>2013-04-12</date>"),
        ("version \"1.5\"", "<version>1.5</version>"),
        ("# Effective Date: 3 May 2012", "<date>2012-05-03</date>"),
        (
            "# Unicode version: 6.3",
            "<unicode-version>6.3.0</unicode-version>",
        ),
        ("# Version Number: 1.2", "<version>1.2</version>"),
        ("Table version no.: 3", "<version>3</version>"),
        (
            "# Effective Date: March 21st, 2015",
            "<date>2015-03-21</date>",
        ),
        ("Date of issue: 2015-03-21", "<date>2015-03-21</date>"),
        (
            "# Language Designator: zh_Hans",
            "<language>zh-Hans</language>",
        ),
        ("tld example", r#"<scope type="domain">example</scope>"#),
        (
            "# Reference 7  A & B",
            r#"<reference id="7">A &amp; B</reference>"#,
        ),
    ] {
        let xml = convert(format!("{header}\nU+0061\n")).xml;
        assert!(xml.contains(element), "{header}\n{xml}");
    }
}

#[test]
fn what_is_not_certain_stays_a_comment() {
    let table = convert(
        "Our table\nRegistry: Example\n# Date: 04-12-2012\n# Language: Ewe\nU+0061\n# The end\n",
    );
    for comment in [
        "Our table",
        "Registry: Example",
        "Date: 04-12-2012",
        "Language: Ewe",
        "The end",
    ] {
        assert!(
            table.shorthand.contains(&format!("# {comment}\n")),
            "{}",
            table.shorthand
        );
    }
    assert!(!table.xml.contains("<date") && !table.xml.contains("<language"));
    assert!(table.warnings.contains("line 1 is no entry"));
    assert!(table.warnings.contains("`04-12-2012` means is not certain"));
}

#[test]
fn reference_numbers_are_kept_even_if_not_described() {
    let table = convert("Reference 1 A book\n0061(1);0061(1,2);0062(2)\n0062(1);0061(2);\n");
    assert!(
        table
            .xml
            .contains(r#"<var cp="0061" type="r-both" ref="1 2""#)
    );
    assert!(table.xml.contains(r#"<reference id="2">"#));
    assert!(
        table
            .warnings
            .contains("reference 2 is cited but not described")
    );
}

#[test]
fn rules_in_prose_are_pointed_out() {
    let table = convert("# A label must not end in a hyphen.\nU+002D\nU+0061\n");
    assert!(table.warnings.contains("written by hand"));
    assert!(table.shorthand.contains("written by hand"));
    assert!(
        !convert("# Marshall Islands\nU+0061\n")
            .warnings
            .contains("by hand")
    );
}

#[test]
fn a_field_that_could_hide_an_entry_is_pointed_out() {
    let table = convert("Registry: Example\nHyphen: U+002D\nU+0061\nAlso: b\n");
    let is_noted = |line| table.warnings.contains(&format!("line {line} is no entry"));
    assert_eq!([1, 2, 3, 4].map(is_noted), [false, true, false, true]);
}
