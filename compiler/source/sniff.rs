//! Tells a file's encoding from its first bytes.

use encoding_rs::{Encoding, REPLACEMENT, UTF_8, UTF_16BE, UTF_16LE};

use super::decode_error::{Cause, DecodeError};

/// How much of a file `sniff` looks at.
pub const SNIFF_BYTES: usize = 4096;

/// What settled the encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    ByteOrderMark,
    Requested,
    XmlDeclaration,
    /// The pattern of UTF-16, or else nothing, which means UTF-8.
    Content,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sniffed {
    pub encoding: &'static Encoding,
    /// The bytes to skip before the text.
    pub bom_length: usize,
    pub evidence: Evidence,
}

/// Files that people take for text, by how they start.
const SIGNATURES: &[(&[u8], &str)] = &[
    (
        b"PK\x03\x04",
        "a ZIP archive, such as an .xlsx, .docx or .ods file",
    ),
    (b"\xD0\xCF\x11\xE0", "an .xls or .doc file"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "a rich text (RTF) document"),
    (b"\x1F\x8B", "a gzip archive"),
    (b"\xFD7zXZ\0", "an xz archive"),
    (b"\x28\xB5\x2F\xFD", "a Zstandard archive"),
    (b"\x89PNG", "a PNG image"),
    (b"\xFF\xD8\xFF", "a JPEG image"),
];

/// The encoding that a user or an XML declaration calls `name`.
pub fn encoding_named(name: &str) -> Result<&'static Encoding, String> {
    let lower = name.trim().to_ascii_lowercase();
    let label = match lower.as_str() {
        // The web reads ASCII as windows-1252, which would guess at any other byte.
        "ascii" | "us-ascii" | "utf-8-sig" => "utf-8",
        "latin-1" => "latin1",
        "cp874" => "windows-874",
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "macroman" | "mac-roman" => "macintosh",
        "utf16" => "utf-16",
        other => other,
    };
    Encoding::for_label(label.as_bytes())
        .filter(|&encoding| encoding != REPLACEMENT)
        .ok_or_else(|| {
            "not an encoding that lgrc knows; some are utf-8, utf-16le, windows-1252, iso-8859-2, \
             koi8-r, gb18030, big5, shift_jis and euc-kr"
                .to_owned()
        })
}

/// `start` is the first `SNIFF_BYTES` of a file, or all of it. `requested` is for a file
/// that does not show its encoding itself.
pub fn sniff(start: &[u8], requested: Option<&'static Encoding>) -> Result<Sniffed, DecodeError> {
    let start = &start[..start.len().min(SNIFF_BYTES)];
    let refuse = |cause| Err(DecodeError { line: 1, cause });
    let bom = Encoding::for_bom(start);
    let found = |encoding, evidence| {
        Ok(Sniffed {
            encoding,
            bom_length: bom.map_or(0, |(_, length)| length),
            evidence,
        })
    };
    if let Some((_, kind)) = SIGNATURES
        .iter()
        .find(|(signature, _)| start.starts_with(signature))
    {
        return refuse(Cause::NotText(kind));
    }
    if is_utf32(start) {
        return refuse(Cause::Utf32);
    }
    if let Some((encoding, _)) = bom {
        return found(encoding, Evidence::ByteOrderMark);
    }
    if start.contains(&0) && start.len().is_multiple_of(2) && !is_utf8_with_stray_zero(start) {
        let little = reads_as_utf16(start, u16::from_le_bytes);
        let big = reads_as_utf16(start, u16::from_be_bytes);
        if little != big {
            return found(if little { UTF_16LE } else { UTF_16BE }, Evidence::Content);
        }
    }
    match (
        declared_encoding(start).map(|name| (name, encoding_named(name))),
        requested,
    ) {
        // The declaration was just read a byte at a time, so a claim of UTF-16 is a leftover.
        (Some((_, Ok(declared))), _) if declared.output_encoding() != UTF_8 => {
            found(declared, Evidence::XmlDeclaration)
        }
        (Some((name, Err(_))), None) => refuse(Cause::UnknownEncoding(name.to_owned())),
        (_, Some(requested)) if !is_evidently_utf8(start, requested) => {
            found(requested, Evidence::Requested)
        }
        _ => match charset_of_page(start) {
            // Like a request, it gives way to text that is evidently UTF-8.
            Some(declared) if !is_evidently_utf8(start, declared) => {
                found(declared, Evidence::Requested)
            }
            _ => found(UTF_8, Evidence::Content),
        },
    }
}

/// One request covers all the files of a command, and must not garble those that are UTF-8.
pub fn is_evidently_utf8(bytes: &[u8], requested: &'static Encoding) -> bool {
    valid_utf8(bytes).is_some_and(
        |text| match requested == UTF_16LE || requested == UTF_16BE {
            true => text.contains(&b'\n') && !text.iter().copied().any(is_control),
            false => !text.is_ascii(),
        },
    )
}

/// No statement of the shorthand starts with `<`.
pub fn is_xml(text: &str) -> bool {
    text.trim_start().starts_with('<')
}

fn is_utf32(start: &[u8]) -> bool {
    let (units, _) = start.as_chunks::<4>();
    let all_are_text = |read: fn([u8; 4]) -> u32| {
        // Planes 4 to 13 are empty, and are what a letter and a tab or line end in UTF-16 look like.
        let is_text = |&unit| matches!(read(unit), 1..0x4_0000 | 0xE_0000..=0x10_FFFF);
        units.iter().all(is_text)
    };
    start.starts_with(b"\xFF\xFE\0\0")
        || (units.len() > 1
            && Encoding::for_bom(start).is_none()
            && (all_are_text(u32::from_le_bytes) || all_are_text(u32::from_be_bytes)))
}

/// In UTF-16, each line feed has a zero beside it; and a single zero proves nothing.
fn is_utf8_with_stray_zero(start: &[u8]) -> bool {
    let is_text = |&byte: &u8| byte == 0 || !is_control(byte);
    let has_bare_line_feed = start
        .windows(3)
        .any(|three| three[1] == b'\n' && !three.contains(&0));
    let has_one_zero = memchr::memchr_iter(0, start).count() == 1;
    (has_bare_line_feed || has_one_zero) && start.iter().all(is_text) && valid_utf8(start).is_some()
}

fn is_control(byte: u8) -> bool {
    byte < b' ' && !byte.is_ascii_whitespace()
}

/// `bytes` may end within a character only if it is the start of a longer file.
fn valid_utf8(bytes: &[u8]) -> Option<&[u8]> {
    match str::from_utf8(bytes) {
        Ok(_) => Some(bytes),
        Err(error) if error.error_len().is_none() && bytes.len() == SNIFF_BYTES => {
            Some(&bytes[..error.valid_up_to()])
        }
        Err(_) => None,
    }
}

/// Whether it gives text, and either mostly ASCII or lines as short as labels.
fn reads_as_utf16(start: &[u8], read: fn([u8; 2]) -> u16) -> bool {
    let (units, _) = start.as_chunks::<2>();
    let (mut ascii, mut line_ends) = (0, 0);
    for &unit in units {
        match read(unit) {
            0x0A | 0x0D => line_ends += 1,
            0x09 | 0x20..0x7F => ascii += 1,
            // U+0A00 is unassigned, and is a line feed in the other byte order.
            0..0x20 | 0x0A00 | 0xFFFE.. => return false,
            _ => {}
        }
    }
    (ascii + line_ends) * 2 > units.len() || line_ends * 64 > units.len()
}

fn declared_encoding(start: &[u8]) -> Option<&str> {
    let declaration = start.trim_ascii_start().strip_prefix(b"<?xml")?;
    let end = memchr::memmem::find(declaration, b"?>")?;
    let (_, rest) = str::from_utf8(&declaration[..end])
        .ok()?
        .split_once("encoding")?;
    rest.split(['"', '\'']).nth(1)
}

/// The legacy encoding that the `meta` element of a web page names.
fn charset_of_page(start: &[u8]) -> Option<&'static Encoding> {
    let markup = start.trim_ascii_start().strip_prefix(b"<")?;
    let markup = String::from_utf8_lossy(markup).to_ascii_lowercase();
    let (head, _) = markup.split_once("<lgr").unwrap_or((&markup, ""));
    let mut tags = head.split("<meta ").skip(1);
    let rest = tags.find_map(|tag| Some(tag.split('>').next()?.split_once("charset=")?.1))?;
    let name = rest
        .trim_start_matches(['"', '\''])
        .split(['"', '\'', ' ', ';', '/'])
        .next()?;
    encoding_named(name)
        .ok()
        .filter(|encoding| encoding.output_encoding() != UTF_8)
}
