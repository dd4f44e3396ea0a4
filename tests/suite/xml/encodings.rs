//! Files as people save them.

use super::harness::*;
use crate::support::Scratch;

fn sample() -> String {
    with_meta("<description>größe\n\nà</description>")
}

fn declaring(encoding: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"{encoding}\"?>\n{}",
        sample()
    )
}

fn utf16(text: &str, write: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(write).collect()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| character as u8).collect()
}

#[test]
fn every_saved_form_gives_the_same_ruleset() {
    let (text, expected) = (sample(), built(sample()));
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    for bytes in [
        marked.clone().into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.trim_end().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&text, u16::to_le_bytes),
        utf16(&declaring("utf-8"), u16::to_be_bytes),
        declaring("utf-16").into_bytes(),
        latin1(&declaring("ISO-8859-1")),
    ] {
        assert_eq!(built(bytes), expected);
    }
}

#[test]
fn the_encoding_option_spares_files_that_show_their_own() {
    let late = format!("<!--{}-->{}", " ".repeat(5_000), sample());
    for (bytes, encoding) in [
        (latin1(&sample()), "windows-1252"),
        (latin1(&declaring("utf-8")), "latin1"),
        (latin1(&declaring("ISO-8859-1")), "koi8-r"),
        (sample().into_bytes(), "windows-1252"),
        (sample().into_bytes(), "utf-16le"),
        (late.into_bytes(), "windows-1252"),
    ] {
        let run =
            Scratch::with("in", bytes).run(&["build", "in", "-o", "-", "--encoding", encoding]);
        assert_eq!(run.exits(0).stdout, built(sample()), "{encoding}");
    }
}

#[test]
fn anything_else_is_refused_by_its_cause() {
    let utf32 = sample()
        .chars()
        .flat_map(|character| (character as u32).to_le_bytes())
        .collect();
    let cut_off = utf16("\u{FEFF}char a\nchar b", u16::to_le_bytes)[..19].to_vec();
    for (bytes, line, cause) in [
        (latin1(&sample().replace('\n', "\r")), 2, "legacy code page"),
        (latin1(&declaring("us-ascii")), 3, "legacy code page"),
        (declaring("ISO-8859-1").into_bytes(), 1, "looks like UTF-8"),
        (declaring("ebcdic").into_bytes(), 1, "`ebcdic`"),
        (utf32, 1, "UTF-32"),
        (cut_off, 2, "cut off"),
        (b"# ab\n#\n#\n\0\0\x01\x02".to_vec(), 4, "zero byte"),
        (b"PK\x03\x04rest".to_vec(), 1, "ZIP"),
        (b"char a\n\0".to_vec(), 2, "zero byte"),
    ] {
        let run = build(bytes).exits(2);
        assert!(
            run.stderr.contains(cause) && run.stderr.contains(&format!("in:{line}")),
            "{run:?}"
        );
    }
}
