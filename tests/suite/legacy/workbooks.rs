//! Excel workbooks.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::{convert, refusal};

/// Each sheet is its state and its rows, as CSV in which digits make a number.
fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, content: String| {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    };
    let (mut listed, mut related) = (String::new(), String::new());
    for (id, (state, rows)) in (1..).zip(sheets) {
        listed += &format!(r#"<sheet name="S{id}" sheetId="{id}" state="{state}" r:id="r{id}"/>"#);
        related += &format!(
            r#"<Relationship Id="r{id}" Type="{RELATIONS}/worksheet" Target="worksheets/{id}.xml"/>"#
        );
        let cell = |text: &str| match text.parse::<u32>() {
            Ok(number) => format!("<c><v>{number}</v></c>"),
            Err(_) => format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#),
        };
        let row = |line: &str| {
            format!(
                "<row>{}</row>",
                line.split(',').map(cell).collect::<String>()
            )
        };
        let rows: String = rows.lines().map(row).collect();
        add(
            &format!("xl/worksheets/{id}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        );
    }
    let main = format!(
        r#"<Relationship Id="r0" Type="{RELATIONS}/officeDocument" Target="xl/workbook.xml"/>"#
    );
    add(
        "_rels/.rels",
        format!("<Relationships>{main}</Relationships>"),
    );
    add(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns:r="{RELATIONS}"><sheets>{listed}</sheets></workbook>"#),
    );
    add(
        "xl/_rels/workbook.xml.rels",
        format!("<Relationships>{related}</Relationships>"),
    );
    archive.finish().unwrap().into_inner()
}

const LETTERS: &str = "Code point,Glyph,Variant\n61,a,U+1E03\n1000,ḃ,U+0061\n";

#[test]
fn the_one_visible_sheet_with_a_table_is_read() {
    let sheets = [
        ("visible", "Read me first"),
        ("hidden", "U+0062"),
        ("visible", LETTERS),
    ];
    let table = convert(workbook(&sheets)).has_layout("sheet");
    assert_eq!(table.contents().repertoire(), "a ḃ");
    assert_eq!(table.contents().arrows(), "a>ḃ:blocked ḃ>a:blocked");
}

#[test]
fn neither_a_sheet_nor_a_number_is_guessed_at() {
    for (sheets, cause) in [
        (
            &[("visible", LETTERS), ("visible", "U+0062")][..],
            "`S1` and `S2` both hold",
        ),
        (&[("visible", "Read me first")], "no sheet of the workbook"),
        (
            &[("visible", "Code point,Variant\nU+0061\n1000")],
            "line 3 cannot be read",
        ),
        (&[("visible", "61\n006A")], "line 1 cannot be read"),
    ] {
        let message = refusal(workbook(sheets), 1);
        assert!(message.contains(cause), "{message}");
    }
}
