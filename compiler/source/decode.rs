//! The one place where the bytes of a file become text, and text becomes such bytes again.

use std::borrow::Cow;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::decode_error::{Cause, DecodeError};
use super::sniff::{Evidence, Sniffed, is_evidently_utf8, sniff};
use crate::limits;

/// How a file was saved, so that it can be saved that way again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub encoding: &'static Encoding,
    pub has_bom: bool,
    /// That of the first line.
    pub line_end: &'static str,
}

/// The text of a file, without a byte order mark and with LF line ends, and its form.
/// Given a `Vec` of UTF-8, it makes no copy.
pub fn decode<'a>(
    bytes: impl Into<Cow<'a, [u8]>>,
    requested: Option<&'static Encoding>,
) -> Result<(String, Form), DecodeError> {
    let bytes = bytes.into();
    if bytes.len() > limits::FILE_BYTES {
        return Err(error_after(b"", Cause::TooLarge));
    }
    let mut sniffed = sniff(&bytes, requested)?;
    if sniffed.evidence == Evidence::Requested && is_evidently_utf8(&bytes, sniffed.encoding) {
        sniffed.encoding = UTF_8;
    }
    let (mut utf8, start) = if sniffed.encoding == UTF_8 {
        (bytes.into_owned(), sniffed.bom_length)
    } else {
        (transcode(&bytes, sniffed)?.into_bytes(), 0)
    };
    if let Some(zero) = memchr::memchr(0, &utf8) {
        return Err(error_after(&utf8[..zero], Cause::ZeroByte));
    }
    let form = Form {
        encoding: sniffed.encoding,
        has_bom: sniffed.bom_length > 0,
        line_end: first_line_end(&utf8),
    };
    unify_line_ends(&mut utf8, start);
    let text = String::from_utf8(utf8).map_err(|error| {
        let (good, bad) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        // A lone byte at the very end is as likely a letter of some code page.
        let is_cut_off = error.utf8_error().error_len().is_none() && !good.is_ascii();
        match is_cut_off {
            true => error_after(good, Cause::CutOff),
            false => error_after(good, Cause::NotUtf8(bad[0])),
        }
    })?;
    Ok((text, form))
}

fn transcode(bytes: &[u8], sniffed: Sniffed) -> Result<String, DecodeError> {
    let (bytes, name) = (&bytes[sniffed.bom_length..], sniffed.encoding.name());
    if sniffed.evidence == Evidence::XmlDeclaration
        && !bytes.is_ascii()
        && str::from_utf8(bytes).is_ok()
    {
        return Err(error_after(b"", Cause::DoubtfulDeclaration(name)));
    }
    let mut decoder = sniffed.encoding.new_decoder_without_bom_handling();
    let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
    let mut text = String::with_capacity(room.unwrap_or_default());
    for (input, is_last, cause) in [
        (bytes, false, Cause::Malformed(name)),
        (&[], true, Cause::CutOff),
    ] {
        let (result, _) = decoder.decode_to_string_without_replacement(input, &mut text, is_last);
        if result != DecoderResult::InputEmpty {
            return Err(error_after(text.as_bytes(), cause));
        }
    }
    Ok(text)
}

fn error_after(good: &[u8], cause: Cause) -> DecodeError {
    let mut good = good.to_vec();
    unify_line_ends(&mut good, 0);
    DecodeError {
        line: memchr::memchr_iter(b'\n', &good).count() + 1,
        cause,
    }
}

fn first_line_end(utf8: &[u8]) -> &'static str {
    match memchr::memchr2(b'\r', b'\n', utf8).map(|end| &utf8[end..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}

/// Drops the first `start` bytes and turns CRLF and CR into LF, in one pass.
fn unify_line_ends(utf8: &mut Vec<u8>, start: usize) {
    let (mut read, mut written) = (start, 0);
    while let Some(length) = memchr::memchr(b'\r', &utf8[read..]) {
        utf8.copy_within(read..read + length, written);
        read += length + 1;
        written += length;
        if utf8.get(read) != Some(&b'\n') {
            utf8[written] = b'\n';
            written += 1;
        }
    }
    utf8.drain(written..read);
}

/// Text that is embedded in the binary, as if it were checked out with LF line ends.
pub fn with_lf(embedded: &str) -> String {
    embedded.replace("\r\n", "\n")
}

impl Form {
    /// The bytes of `text`, which has LF line ends, or the first character that the encoding lacks.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, char> {
        let mut text = text.replace('\n', self.line_end);
        if self.has_bom {
            text.insert(0, '\u{FEFF}');
        }
        if self.encoding == UTF_16LE {
            return Ok(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        }
        if self.encoding == UTF_16BE {
            return Ok(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        let (bytes, _, _) = self.encoding.encode(&text);
        // Reading it back also catches the few characters that an encoder swaps for a look-alike.
        let (read_back, _) = self.encoding.decode_without_bom_handling(&bytes);
        let mut pairs = text.chars().zip(read_back.chars());
        match pairs.find(|(wanted, got)| wanted != got) {
            Some((lost, _)) => Err(lost),
            None => Ok(bytes.into_owned()),
        }
    }
}

#[cfg(test)]
mod tests {
    use encoding_rs::{SHIFT_JIS, WINDOWS_1252};

    use super::*;

    #[test]
    fn a_form_writes_what_it_read() {
        for (bytes, requested) in [
            (&b"\xEF\xBB\xBF\xC3\xA4\r\nb\r\n"[..], None),
            (b"\xFF\xFE\xE4\0\r\0b\0\r\0", None),
            (b"\0\xE4\0\n\0b\0\n", None),
            (b"\xE4\nb\n", Some(WINDOWS_1252)),
        ] {
            let (text, form) = decode(bytes, requested).unwrap();
            assert_eq!(text, "ä\nb\n");
            assert_eq!(form.encode(&text).unwrap(), bytes);
        }
    }

    #[test]
    fn a_form_loses_no_character() {
        let (_, form) = decode(b"a", Some(SHIFT_JIS)).unwrap();
        assert_eq!(form.encode("aä"), Err('ä'));
        assert_eq!(form.encode("a¥"), Err('¥'));
    }

    #[test]
    fn utf16_needs_no_mark_in_any_script() {
        for text in ["一二三\n上下\n", "مصر\nقطر\n", "ਪੰਜਾਬ\nഭാരതം\n"]
        {
            for write in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(write).collect();
                assert_eq!(decode(bytes, None).unwrap().0, text);
            }
        }
    }
}
