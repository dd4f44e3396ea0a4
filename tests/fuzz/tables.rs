//! Spreadsheets, web pages and drafts, each behind a start that a fuzzer would take long to find.

use lgrc::internal::tables::{self, TableFormat};

use crate::readers::{legacy, read_back, show, sound_and_small};

pub fn sheet(bytes: &[u8]) {
    let headings = b"Code point,Glyph,Variant,Type,Tags,Comment,Preferred,Sound\nU+0061,a\n";
    legacy(&[headings, bytes].concat());
}

pub fn page(bytes: &[u8]) {
    legacy(
        &[
            b"<table><tr><th>Code point<th>Variant<tr><td>U+0061<td>",
            bytes,
        ]
        .concat(),
    );
}

pub fn draft(bytes: &[u8]) {
    legacy(&[b"<idntable><data>", bytes, b"</data></idntable>"].concat());
    legacy(
        &[
            b"<idntable><meta>",
            bytes,
            b"</meta><data><char cp='0061'/></data></idntable>",
        ]
        .concat(),
    );
}

/// What `export` writes is known for a table, and is read without an error.
pub fn export(bytes: &[u8]) {
    let Some(ruleset) = sound_and_small(bytes) else {
        return;
    };
    for format in [TableFormat::Csv, TableFormat::Rfc4290, TableFormat::Rfc3743] {
        if let Ok(exported) = tables::export(&ruleset, format) {
            show(&exported.losses);
            read_back(&exported.table);
        }
    }
}
