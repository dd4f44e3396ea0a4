//! Lists as people save them.

mod archives;
mod dialogue;
mod exports;
mod master_files;
mod skipped;

use super::{assert_has, field, german};
use crate::support::Run;

const LABELS: [&str; 3] = ["straße", "bücher", "abc"];
const PLAIN: &str = "straße\nbücher\nabc\n";

fn read(list: impl AsRef<[u8]>, options: &[&str]) -> Run {
    let scratch = german();
    scratch.write("list", list);
    scratch.run(
        &[
            &["eval", "de.lgrs", "--format", "json", "--labels", "list"],
            options,
        ]
        .concat(),
    )
}

/// Gives what was said on standard error.
#[track_caller]
fn gives_the_labels(list: impl AsRef<[u8]>, options: &[&str]) -> String {
    let run = read(&list, options).exits(0);
    let list = String::from_utf8_lossy(list.as_ref());
    assert_eq!(field(&run.json(), "label"), LABELS, "{list:?}");
    run.stderr
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

#[test]
fn padding_comments_quotes_and_line_ends_change_nothing() {
    for list in [
        "\u{FEFF}straße\r\nbücher\r\n\u{FEFF}abc\r\n\u{1A}",
        "straße\rbücher\rabc",
        "\n  straße \t\n\n\tbücher\u{A0}\nabc\t\n \n",
        "# a, b; c\nstraße # one, two\n// more\nbücher\t# three, four\nabc\n#",
        "\"straße\"\n'bücher'\n“abc”\n\"\"\n",
        "XN--STRAE-OQA\nxn--bcher-kva\nU+0061 U+0062 U+0063\n",
        "straße,,\nbücher,,\n,,\nabc,,\n",
        ";straße\n;bücher\n;=\"abc\"\n",
    ] {
        assert_eq!(gives_the_labels(list, &[]), "", "{list:?}");
    }
}

#[test]
fn utf16_is_told_with_or_without_its_mark() {
    for text in [
        PLAIN.to_owned(),
        format!("\u{FEFF}{}", PLAIN.replace('\n', "\r\n")),
    ] {
        gives_the_labels(utf16(&text, u16::to_le_bytes), &[]);
        gives_the_labels(utf16(&text, u16::to_be_bytes), &[]);
    }
    let whole = utf16(&format!("\u{FEFF}{PLAIN}"), u16::to_le_bytes);
    assert_has(
        &read(&whole[..whole.len() - 1], &[]).exits(2).stderr,
        "list:3: the file is cut off",
    );
}

#[test]
fn a_code_page_is_read_by_name_and_otherwise_refused() {
    let list = b"stra\xDFe\nb\xFCcher\nabc\n";
    gives_the_labels(list, &["--encoding", "windows-1252"]);
    let run = read(list, &[]).exits(2);
    assert_eq!(run.stdout, "");
    assert_has(&run.stderr, "list:1: the file is not UTF-8 (byte 0xDF)");
    assert_has(&run.stderr, "--encoding");
}

#[test]
fn one_damaged_line_spoils_one_label() {
    let run = read([PLAIN.as_bytes(), b"a\xFFb\nz\n"].concat(), &[]).exits(0);
    assert_eq!(field(&run.json(), "disposition")[3..], ["invalid", "valid"]);
    assert_has(&run.stderr, "list:4:");
}

#[test]
fn what_is_no_list_is_refused() {
    assert_has(&read(b"PK\x03\x04...", &[]).exits(2).stderr, ".xlsx");
    assert_has(&read([0; 5000], &[]).exits(2).stderr, "zero byte");
    assert_has(
        &read("a".repeat(2 << 20), &[]).exits(2).stderr,
        "list:1: the line is longer",
    );
}

#[test]
fn a_header_or_title_is_passed_over_with_a_note() {
    for top in [
        "label\n",
        "Domain Name\n",
        "Labels applied for, July 2026\n",
        "Our zone\n\nU-label\n",
    ] {
        let notes = gives_the_labels(format!("{top}{PLAIN}"), &[]);
        assert_has(&notes, "list:1:");
        assert_has(&notes, "--no-header");
    }
    assert_eq!(
        gives_the_labels(format!("Wort\n{PLAIN}"), &["--column", "wort"]),
        ""
    );
    let run = read("label\nname\n", &["--no-header"]).exits(0);
    assert_eq!(field(&run.json(), "label"), ["label", "name"]);
    assert_eq!(
        field(&read("abc\nlabel\n", &[]).json(), "label"),
        ["abc", "label"]
    );
}

#[test]
fn columns_are_found_by_heading_or_number() {
    let table = "id,Label,note\n1,straße,\"two\nlines\"\n#2, \"bücher\" ,\"a \"\"b\"\", c\"\n# none\n,,\n3,abc,\n";
    for delimiter in [",", ";", "\t"] {
        let table = table.replace(',', delimiter);
        assert_eq!(gives_the_labels(&table, &["--column", "label"]), "");
        assert_has(&gives_the_labels(&table, &["--column", "2"]), "--no-header");
        assert_has(&gives_the_labels(&table, &[]), "column 2, `Label`");
        gives_the_labels("# a long licence\n".repeat(400) + &table, &[]);
        gives_the_labels(format!("sep={delimiter}\n{table}"), &[]);
        gives_the_labels(format!("Export{delimiter}{delimiter}\n\n{table}"), &[]);
    }
    gives_the_labels("straße;1,5\nbücher;2,5\nabc;3,5\n", &["--column", "1"]);
    gives_the_labels(
        "straße,domain\nbücher,domain\nabc,host\n",
        &["--column", "1"],
    );
    gives_the_labels(
        "Wort;Jahr\nstraße;2020\nbücher;2021\nabc;2022\n",
        &["--column", "1"],
    );
    gives_the_labels("label,note\nstraße\nbücher\nabc\n", &[]);
}

#[test]
fn quoted_cells_may_cross_the_bounds_of_what_is_read_at_once() {
    let labels: Vec<_> = (0..9000).map(|number| format!("ä{number}")).collect();
    let rows = labels
        .iter()
        .map(|label| format!("\"x\ny\nz\n\",{label}\n"));
    let run = read(format!("note,label\n{}", rows.collect::<String>()), &[]).exits(0);
    assert!(field(&run.json(), "label") == labels);
}

#[test]
fn an_unclear_table_gets_a_message() {
    let table = "old,new\nstraße,strasse\n";
    for (options, message) in [
        (&[][..], "not clear which"),
        (&["--column", "3"], "no column 3"),
        (&["--column", "0"], "no column 0"),
        (&["--column", "label"], "heading `label`"),
    ] {
        let run = read(table, options).exits(2);
        assert_has(&run.stderr, message);
        assert_has(&run.stderr, "--column");
        assert_eq!(run.stdout, "");
    }
    for rest in ["\"b,2\nc,3\n", "\"b,2\n\"c\",3\n"] {
        let run = read(format!("label,id\na,1\n{rest}"), &[]).exits(2);
        assert_has(
            &run.stderr,
            "list:3: a cell of this row starts with a quote",
        );
    }
    assert_has(
        &read("label,id\n,1\n", &[]).exits(0).stderr,
        "list:2: the row has nothing",
    );
}

#[test]
fn a_domain_name_gives_its_first_label() {
    let notes = gives_the_labels("straße.de\nXN--BCHER-KVA.CO.UK.\n.abc\n", &[]);
    assert_has(&notes, "list:1: `straße.de` is a domain name");
    let run = read("www.abc.de\na..b\n", &[]).exits(0);
    assert_eq!(field(&run.json(), "disposition"), ["invalid"; 2]);
    assert_has(&run.stderr, "give --zone");
}

#[test]
fn an_odd_line_is_an_invalid_label_and_not_a_table() {
    let run = read("a b\nabc\nd,e\nf\tg\n", &[]).exits(0);
    assert_eq!(field(&run.json(), "label"), ["a b", "abc", "d,e", "f\tg"]);
    assert_has(&read("# none\n", &[]).exits(0).stderr, "list has no labels");
    assert_eq!(field(&read("name\n", &[]).json(), "label"), ["name"]);
}

#[test]
fn a_column_is_guessed_only_if_no_other_could_hold_labels() {
    for table in [
        "SLD,TLD\nstrasse,de\nstraße,de\n",
        "Wort,TLD\nstrasse,de\nstraße,de\n",
        "Name,Registered domain\nAlice,strasse.de\nBob,straße.de\n",
        "Label,Domain\nPremium,strasse.de\nBasic,straße.de\n",
        "strasse,domain\nabc,reserved\n",
    ] {
        assert_has(&read(table, &[]).exits(2).stderr, "give --column");
    }
    let table = "Status,Domain\nactive,straße\nactive,bücher\nheld,abc\n";
    assert_has(&gives_the_labels(table, &[]), "column 2, `Domain`");
}

#[test]
fn no_row_is_taken_for_a_header_in_silence() {
    let run = read("strasse,domain\nabc,reserved\n", &["--column", "1"]).exits(0);
    assert_has(&run.stderr, "list:1: `strasse,domain`");
    assert_has(&run.stderr, "--no-header");
    for value in ["2020", "2020-01-04", "4 Jan 2020"] {
        let run = read(format!("name,{value}\nabc,2021\n"), &["--column", "1"]);
        assert_eq!(field(&run.json(), "label"), ["name", "abc"]);
    }
}

#[test]
fn every_dot_of_idna_parts_a_domain_name() {
    let notes = gives_the_labels("straße。中国\nbücher．de．\nabc｡jp\n", &[]);
    assert_has(&notes, "so with 2 others");
}

#[test]
fn stray_bad_lines_are_invalid_and_the_run_goes_on() {
    let long = "abc\n".repeat(20_000);
    let lone_surrogate = [0xFEFF, 0x61, 0x0A, 0xD800, 0x0A, 0x62].map(u16::to_le_bytes);
    for (list, bad) in [
        (b"xn--br-via\nabc\n\xFF\nxyz\n".to_vec(), 2),
        ([long.as_bytes(), b"b\xE4r\nxyz\n"].concat(), 20_000),
        ([b"b\xE4r\n", long.as_bytes(), b"xyz\n"].concat(), 0),
        (lone_surrogate.concat(), 1),
    ] {
        let run = read(list, &[]).exits(0);
        let rows = run.json();
        assert_eq!(rows[bad]["disposition"], "invalid");
        assert_has(&field(&rows, "reason")[bad], "--encoding");
        assert_eq!(rows.last().unwrap()["disposition"], "valid");
        assert_has(&run.stderr, &format!("list:{}:", bad + 1));
        assert_has(&run.stderr, "--encoding");
    }
}

#[test]
fn the_rows_above_a_refusal_are_answered() {
    let run = read(b"label\nabc\nb\xE4r\nxyz\n", &[]).exits(2);
    assert_eq!(field(&run.json(), "label"), ["abc"]);
    assert_has(&run.stderr, "list:3: the file is not UTF-8 (byte 0xE4)");
    assert_eq!(read(b"label\nb\xE4r\n", &[]).exits(2).stdout, "");

    // The second read ends after 17,408 of these lines.
    for above in [5000, 17_406, 17_407, 17_408] {
        let list = [b"abc\n".repeat(above), b"b\xE4r\n".repeat(4)].concat();
        let run = read(list, &[]).exits(2);
        assert_eq!(run.stdout.lines().count(), above + 2);
        assert_has(&run.stderr, &format!("list:{}: the file is not", above + 3));
    }
    let run = read(format!("abc\n{}\n", "a".repeat((1 << 20) + 1)), &[]).exits(2);
    assert_eq!(field(&run.json(), "label"), ["abc"]);
}

#[test]
fn diff_reads_a_list_as_the_other_commands_do() {
    let scratch = german();
    scratch.write("less.lgrs", "char a..z\n");
    scratch.write("list", "BÄR\n");
    let run = scratch.run(&[
        "diff",
        "de.lgrs",
        "less.lgrs",
        "--labels",
        "list",
        "--normalize",
    ]);
    assert_has(&run.exits(1).stderr, "1 of 1 label affected");
    scratch.write("list", "a".repeat(1001));
    scratch
        .run(&["diff", "de.lgrs", "de.lgrs", "--labels", "list"])
        .exits(2);
}
