//! JSON lines, and host names.

use super::skipped::{answer, causes};
use super::{LABELS, assert_has, field, gives_the_labels, read};

fn json_lines(template: &str) -> String {
    LABELS
        .map(|label| template.replace('%', label) + "\n")
        .concat()
}

#[test]
fn the_field_of_names_is_found_or_named() {
    for template in [
        r#"{"domain":"%.example","status":"ok","registrar":"acme","ns":["a.net"]}"#,
        r#"{"tld":"de","sld":"%"}"#,
        r#"{"name":"Alice Smith","ldhName":"%.de","unicodeName":"%.de"}"#,
    ] {
        assert_has(
            &gives_the_labels(json_lines(template), &[]),
            "taken from the field",
        );
    }
    assert_eq!(gives_the_labels(json_lines(r#"{"wort":"%"}"#), &[]), "");
    let list = json_lines(r#"{"Wort":"%","name":"x"}"#).replace('ß', "\\u00df");
    assert_eq!(gives_the_labels(list, &["--column", "wort"]), "");
}

#[test]
fn an_unclear_field_or_one_document_gets_a_message() {
    for (template, options, message) in [
        (
            r#"{"label":"premium","domain":"%.de"}"#,
            &[][..],
            "one of `domain`, `label`",
        ),
        (
            r#"{"name":"alice","site":"%.de"}"#,
            &[],
            "not clear which field",
        ),
        (r#"{"name":"alice","wort":"%"}"#, &[], "not clear which"),
        (r#"{"tld":"de","wort":"%"}"#, &[], "not clear which"),
        (
            r#"{"name":"de","domains":["%.de"]}"#,
            &[],
            "not clear which",
        ),
        (r#"{"label":"%"}"#, &["--column", "wort"], "no field `wort`"),
        (r#"[{"label":"%"}]"#, &[], "one JSON document"),
        ("{\n\"label\":\"%\"\n}", &[], "one JSON document"),
    ] {
        let run = read(json_lines(template), options).exits(2);
        assert_has(&run.stderr, message);
        assert_eq!(run.stdout, "");
    }
}

#[test]
fn a_line_without_the_field_is_skipped() {
    for line in [
        r#"{"label":null}"#,
        r#"{"Label ":"maße"}"#,
        r#"{"label":["maße"]}"#,
        r#"{"label":"ma"#,
        "maße",
    ] {
        let list = json_lines(r#"{"label":"%"}"#) + line;
        assert_eq!(
            causes(list, &["--column", "label"]),
            ["not-json:4"],
            "{line}"
        );
    }
}

#[test]
fn a_zone_takes_its_label_from_any_name_and_leaves_out_the_others() {
    let list = "www.straße.中国\nmaße.de\n中国.\n*.a.XN--BCHER-KVA.XN--FIQS8S.\nabc\n";
    for zone in ["中国", ".xn--fiqs8s", "XN--FIQS8S."] {
        assert_has(
            &gives_the_labels(list, &["--zone", zone]),
            "list:2: `maße.de` is not below",
        );
        assert_eq!(answer(list, "strasse", &["--zone", zone]), 1);
        assert_eq!(answer(list, "masse", &["--zone", zone]), 0);
    }
    gives_the_labels("nic.straße.\nbücher\na.b.abc\n", &["--zone", "."]);
    assert_eq!(
        field(&read(list, &["--zone", "de"]).json(), "input"),
        ["maße.de", "abc"]
    );
    for zone in ["", "a..b", "de/", "xn--zz-"] {
        assert_has(
            &read(list, &["--zone", zone]).exits(2).stderr,
            "give a domain name",
        );
    }
}

#[test]
fn a_zone_that_has_none_of_the_names_is_taken_for_a_slip() {
    assert_eq!(
        causes("maße.de\nfuß.de\n", &["--zone", "ed"]),
        ["other-zone:1"]
    );
}
