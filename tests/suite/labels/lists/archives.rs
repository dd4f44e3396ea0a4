//! Lists in gzip, and workbooks.

use std::io::{Cursor, Write};

use flate2::{Compression, write::GzEncoder};
use zip::{ZipWriter, write::SimpleFileOptions};

use super::skipped::{answer, causes};
use super::{PLAIN, assert_has, field, gives_the_labels, read, utf16};

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// A sheet is rows of cells between `|`. A cell is text, or else the XML that follows `<c `.
fn workbook(sheets: &[&str]) -> Vec<u8> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{TYPES}/{kind}" Target="{target}"/>"#)
    };
    let cell = |text: &str| match text.contains('>') {
        true => format!("<c {text}</c>"),
        false => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
    };
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, xml: String| {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    };
    let (mut names, mut relations) = (String::new(), String::new());
    for (id, sheet) in (1..).zip(sheets) {
        let rows = sheet
            .lines()
            .map(|row| format!("<row>{}</row>", String::from_iter(row.split('|').map(cell))));
        let xml = format!(
            "<worksheet><sheetData>{}</sheetData></worksheet>",
            String::from_iter(rows)
        );
        add(&format!("xl/worksheets/{id}.xml"), xml);
        let state = if id == 3 { "hidden" } else { "visible" };
        names += &format!(r#"<sheet name="S{id}" sheetId="{id}" state="{state}" r:id="r{id}"/>"#);
        relations += &relation(id, "worksheet", &format!("worksheets/{id}.xml"));
    }
    let book = relation(0, "officeDocument", "xl/workbook.xml");
    add(
        "_rels/.rels",
        format!("<Relationships>{book}</Relationships>"),
    );
    add(
        "xl/_rels/workbook.xml.rels",
        format!("<Relationships>{relations}</Relationships>"),
    );
    add(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns:r="{TYPES}"><sheets>{names}</sheets></workbook>"#),
    );
    add(
        "xl/sharedStrings.xml",
        "<sst><si><r><t>stra</t></r><r><t>ße</t></r></si></sst>".into(),
    );
    archive.finish().unwrap().into_inner()
}

#[test]
fn any_list_may_be_in_gzip() {
    gives_the_labels(gzip(PLAIN), &[]);
    gives_the_labels(gzip(utf16(PLAIN, u16::to_le_bytes)), &[]);
    gives_the_labels(gzip(PLAIN.replace('\n', ".de. IN NS a.net.\n")), &[]);
    gives_the_labels([gzip("straße\nbü"), gzip("cher\nabc\n")].concat(), &[]);
}

#[test]
fn a_damaged_archive_never_passes_for_a_shorter_list() {
    let whole = gzip(String::from_iter(
        (0..9000).map(|number| format!("a{number}\n")),
    ));
    let mut altered = whole.clone();
    altered[whole.len() - 6] ^= 1;
    for archive in [
        &whole[..5],
        &whole[..whole.len() / 2],
        &whole[..whole.len() - 1],
        &altered,
    ] {
        assert_has(&read(archive, &[]).exits(2).stderr, "damaged or cut off");
        assert_eq!(answer(archive, "haus", &[]), 2);
    }
    let book = workbook(&[PLAIN]);
    assert_has(
        &read(&book[..book.len() / 2], &[]).exits(2).stderr,
        "no .xlsx workbook",
    );
}

#[test]
fn a_sheet_is_read_as_a_table() {
    assert_eq!(
        gives_the_labels(workbook(&["t=\"s\"><v>0</v>\n\n bücher \nabc"]), &[]),
        ""
    );
    let table = "Our names\n\nid|Domain|note\n><v>1</v>|straße|\"a, b\n><v>2</v>|bücher\n|abc|c\td";
    assert_has(&gives_the_labels(workbook(&[table]), &[]), "list:3: `id");
    gives_the_labels(workbook(&[table]), &["--column", "2"]);
}

#[test]
fn every_sheet_is_read_or_counted_as_skipped() {
    let run = read(workbook(&["old|new\nmaße|masse", "abc"]), &[]).exits(2);
    assert_eq!(field(&run.json(), "label"), ["abc"]);
    let notes = gives_the_labels(workbook(&["straße", "", "label|id\nbücher|1\nabc|2"]), &[]);
    assert_has(&notes, "list, hidden sheet S3:1:");
    assert_eq!(
        causes(workbook(&[PLAIN, "\nold|new\nmaße|masse"]), &[]),
        ["unclear-sheet:2"]
    );
    assert_has(
        &read(workbook(&["old|new\nmaße|masse"]), &[])
            .exits(2)
            .stderr,
        "give --column",
    );
}

#[test]
fn a_cell_that_is_not_as_it_was_typed_is_no_name() {
    for cell in [
        "t=\"d\"><v>2020-03-01</v>",
        "t=\"e\"><v>#N/A</v>",
        "t=\"b\"><v>1</v>",
        "><v>1.5</v>",
        "><f>A1</f>",
    ] {
        assert_eq!(
            causes(workbook(&[&format!("abc\n{cell}")]), &[]),
            ["not-a-name:2"],
            "{cell}"
        );
    }
    let run = read(workbook(&["abc\n><v>7</v>"]), &[]).exits(0);
    assert_eq!(field(&run.json(), "label"), ["abc", "7"]);
    assert_has(&run.stderr, "list:2: `7` is stored as a number");
}
