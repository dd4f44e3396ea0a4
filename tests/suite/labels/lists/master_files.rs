//! DNS master files.

use super::skipped::{answer, causes};
use super::{assert_has, field, german, gives_the_labels, read};

const APEX: &str = "$ORIGIN example.\n@ SOA ns1 host 1 2 3 4 5\n  NS ns1\n";

#[test]
fn every_way_to_write_a_zone_gives_its_delegations() {
    for zone in [
        "$ORIGIN example.\n$TTL 1h\n; a \"comment (\n@ IN SOA a.nic host.nic ( 1 ; serial )\n 2 3\n\n 4 5 )\n\
         \tNS a.nic\nXN--STRAE-OQA NS ns1.host.net.\n  NS ns2.host.net.\nNS1.FUSS A 192.0.2.1\n\
         xn--bcher-kva IN 1w2d NS (\n ns.host.net. )\nABC 60 in ns ns.host.net.;x",
        // As a transfer shows it, signed.
        ";; global options\nexample. 60 IN SOA a. b. 1 2 3 4 5\nexample. 60 IN NS a.nic.example.\n\
         0p9mhaveqvm6t7vbl5lop2u3t2rp3tom.example. 60 IN NSEC3 1 1 0 - 2t7b NS DS\n\
         xn--strae-oqa.example.\t60\tIN\tNS\tns.xn--strae-oqa.example.\n\
         ns.xn--strae-oqa.example. 60 IN AAAA 2001:db8::1\nxn--strae-oqa.example. 60 IN NS b.net.\n\
         bücher.example. 60 IN DS 1 13 2 AB CD\nbücher.example. 60 IN NS a.net.\n\
         abc.example. 60 CLASS1 TYPE2 \\# 3 016100\nexample. 60 IN SOA a. b. 1 2 3 4 5\n",
        // As a secondary server saves it.
        "$ORIGIN .\nexample IN SOA a b 1 2 3 4 5\n NS a\n$ORIGIN example.\nstra\\195\\159e NS a.net.\n\
         $ORIGIN xn--bcher-kva\n@ NS ns\nns A 192.0.2.1\n$origin example.\n\\097b\\c NS a.net.\n",
        // Sorted, so that the name servers of the apex come first.
        "example. NS a.net.\nexample. SOA a. b. 1 2 3 4 5\nexample. TXT \"a ; ( \\\" b\" \"\"\n\
         straße.example. NS a.net.\nbücher.example. NS a.net.\nabc.example. NS a.net.\n",
        "@ IN SOA a b 1 2 3 4 5\n IN NS ns1\nns1 IN A 192.0.2.1\n* A 192.0.2.2\n_nic._tcp SRV 0 0 43 a\n\
         straße IN NS a\nbücher IN NS a\nabc IN NS a\n",
        ". SOA a. b. 1 2 3 4 5\n. NS a.\nstraße. NS a.\nbücher. NS a.\nabc. NS a.\n",
        "$ORIGIN straße.example.\n@ NS a.net.\n$ORIGIN bücher.example.\n@ NS a.net.\nabc.example. NS a.net.\n",
        "de. SOA a. b. 1 2 3 4 5\nstraße.de. NS a.\n\u{FEFF}at. SOA a. b. 1 2 3 4 5\nat. NS a.\n\
         bücher.at. NS a.\nabc.at. NS a.\n\u{1A}",
    ] {
        assert_eq!(gives_the_labels(zone, &[]), "", "{zone}");
        let windows = ";licence\r\n".repeat(900) + &zone.replace('\n', "\r\n");
        assert_eq!(gives_the_labels(windows, &["--column", "1"]), "", "{zone}");
    }
}

#[test]
fn a_result_has_the_full_name() {
    let rows = read(format!("{APEX}XN--STRAE-OQA NS a.net.\n"), &[]).json();
    assert_eq!(field(&rows, "input"), ["XN--STRAE-OQA.example."]);
}

#[test]
fn the_zone_option_says_which_label_is_meant() {
    let zone = "uk. SOA a. b. 1 2 3 4 5\nstraße.co.uk. NS a.\nfuß.org.uk. NS a.\nbücher.CO.uk. NS a.\nx.abc.co.uk. NS a.\n";
    assert_has(
        &gives_the_labels(zone, &["--zone", "co.uk"]),
        "list:3: `fuß.org.uk.` is not below",
    );
    assert_eq!(
        field(&read(zone, &[]).json(), "label"),
        ["straße", "fuß", "bücher", "x"]
    );
    assert_eq!(answer(zone, "co", &[]), 1);
    let without_origin = "@ NS a.net.\nstraße NS a.net.\nbücher.de NS a.net.\nabc.de. NS a.net.\n";
    gives_the_labels(without_origin, &["--zone", "de."]);
}

#[test]
fn a_name_with_records_but_no_delegation_is_taken_and_glue_is_not() {
    let zone = format!(
        "{APEX}ns1 A 192.0.2.1\nns2 A 192.0.2.2\nmaße A 192.0.2.3\nfuß DNAME abc\nwww.bär TXT x\n\
                        ns.haus A 192.0.2.4\nabc NS ns2\n"
    );
    for (label, status) in [
        ("masse", 1),
        ("fuss", 1),
        ("bär", 1),
        ("ns1", 0),
        ("ns2", 0),
        ("haus", 0),
        ("example", 0),
    ] {
        assert_eq!(answer(&zone, label, &[]), status, "{label}");
    }
    let run = read(zone, &[]).exits(0);
    assert_eq!(field(&run.json(), "label"), ["abc"]);
    assert_has(&run.stderr, "`fuß` has records but is not delegated");
}

#[test]
fn a_web_host_is_no_glue() {
    for owner in ["WWW.maße", "*.maße", "www.shop.maße"] {
        let zone = format!("{APEX}{owner} A 192.0.2.1\n");
        assert_eq!(answer(zone, "masse", &[]), 1, "{owner}");
    }
}

#[test]
fn several_zones_in_a_file_are_names_of_the_one_above() {
    let zone = |name: &&str| format!("{name}.de. SOA a. b. 1 2 3 4 5\n NS a.net.\n");
    let zones = String::from_iter(["maße", "fuß", "bär"].iter().map(zone));
    for (label, status) in [("masse", 1), ("fuss", 1), ("bär", 1), ("de", 0)] {
        assert_eq!(answer(&zones, label, &[]), status, "{label}");
    }
    assert_eq!(answer(zone(&"maße").repeat(2), "masse", &[]), 0);
}

#[test]
fn an_export_without_final_dots_is_read_under_its_zone() {
    let export = "de 60 IN SOA a b 1 2 3 4 5\nmaße.de 60 IN NS a.net\n";
    assert_eq!(answer(export, "masse", &[]), 1);
    assert_eq!(answer(export, "masse", &["--zone", "de"]), 1);
}

#[test]
fn what_is_no_record_leaves_the_answer_undecided() {
    for (lines, cause) in [
        ("maße", "not-a-record"),
        ("maße NS", "not-a-record"),
        ("maße NZ a.net.", "not-a-record"),
        (" maße NS a.net.", "not-a-record"),
        (" a NS a.net.", "not-a-record"),
        ("abc NS a.net. maße NS a.net.", "not-a-record"),
        ("maße.. NS a.net.", "not-a-record"),
        ("ma\\999e NS a.net.", "not-a-record"),
        ("abc TXT \"open\nfuß NS a.net.", "not-a-record"),
        ("maße NS a.net. )", "not-a-record"),
        ("$GENERATE 1-9 a$ NS a.net.", "directive"),
        ("$ORIGIN", "directive"),
        ("maße,fuß NS a.net.", "not-a-name"),
        ("xn--zz- NS a.net.", "misspelled"),
        ("ma\\223e NS a.net.", "damaged"),
    ] {
        assert_eq!(
            causes(format!("{APEX}{lines}\n"), &[]),
            [format!("{cause}:4")],
            "{lines}"
        );
    }
    let run = read(format!("{APEX}abc NS ( a.net.\nmaße NS a.net.\n"), &[]).exits(2);
    assert_has(&run.stderr, "list:4: a parenthesis");
}

#[test]
fn included_files_are_read_and_change_no_origin() {
    let scratch = german();
    scratch.write(
        "zones/main",
        format!("{APEX}fuß NS a.\n$INCLUDE \"more names\" co\nabc NS a.\n"),
    );
    scratch.write(
        "zones/more names",
        "straße NS a.\n$ORIGIN other.\nbär NS a.\nodd\n",
    );
    let eval = || {
        scratch.run(&[
            "eval",
            "de.lgrs",
            "--labels",
            "zones/main",
            "--format",
            "json",
        ])
    };
    let run = eval().exits(0);
    assert_eq!(
        field(&run.json(), "input"),
        [
            "fuß.example.",
            "straße.co.example.",
            "bär.other.",
            "abc.example."
        ]
    );
    assert_has(&run.stderr, "more names:4: `odd`");
    for (included, message) in [
        ("main", "includes itself"),
        ("none", "cannot read none"),
        (".", "not an ordinary file"),
    ] {
        scratch.write("zones/more names", format!("$INCLUDE {included}\n"));
        assert_has(&eval().exits(2).stderr, message);
    }
}

#[test]
fn a_table_that_only_resembles_a_zone_is_a_table() {
    gives_the_labels(
        "straße\tA\tpremium\nbücher\tA\tbasic\nabc\tNS\tbasic\n",
        &["--column", "1"],
    );
}
