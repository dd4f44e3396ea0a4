//! Gzip and workbooks. The fuzzer's bytes are packed here, since it could not forge a checksum.

use std::io::{Cursor, Write};

use flate2::{Compression, write::GzEncoder};
use lgrc::internal::lists::ListOptions;
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::lists::{labels, read};
use crate::readers::legacy;

/// A list gives the same labels in gzip, and none if that is cut off.
pub fn gzip(bytes: &[u8]) {
    labels(&[b"\x1F\x8B\x08", bytes].concat());
    if bytes.starts_with(b"\x1F\x8B") || bytes.starts_with(b"PK") {
        return;
    }
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    let (packed, options) = (encoder.finish().unwrap(), ListOptions::default());
    assert_eq!(read(&packed, &options), read(bytes, &options));
    let end = 2 + bytes.len() % (packed.len() - 2);
    assert_eq!(read(&packed[..end], &options), None);
}

/// Zero bytes divide the input into rows, shared strings, styles and more of the workbook's own part.
pub fn workbook(bytes: &[u8]) {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |kind: &str, target: &str| {
        let one = format!(r#"<Relationship Id="r" Type="{TYPES}/{kind}" Target="{target}"/>"#);
        format!("<Relationships>{one}</Relationships>")
    };
    let mut parts = bytes.split(|&byte| byte == 0).map(String::from_utf8_lossy);
    let [rows, strings, styles, more] = std::array::from_fn(|_| parts.next().unwrap_or_default());
    let sheets = r#"<sheets><sheet name="S" sheetId="1" r:id="r"/></sheets>"#;
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in [
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "1.xml")),
        (
            "xl/workbook.xml",
            format!(r#"<workbook xmlns:r="{TYPES}">{sheets}{more}</workbook>"#),
        ),
        (
            "xl/1.xml",
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        ),
        ("xl/sharedStrings.xml", format!("<sst>{strings}</sst>")),
        (
            "xl/styles.xml",
            format!("<styleSheet>{styles}</styleSheet>"),
        ),
    ] {
        archive
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    }
    let packed = archive.finish().unwrap().into_inner();
    labels(&packed);
    legacy(&packed);
}
