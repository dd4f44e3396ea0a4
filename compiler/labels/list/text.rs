//! The bytes of a list as runs of whole lines, in UTF-8 with LF line ends.

use std::borrow::Cow;
use std::io::{self, ErrorKind, Read};
use std::sync::Arc;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

use super::ListError;
use super::bytes::Bytes;
use super::damage::Tolerance;
use super::records::{self, SAMPLE_ROWS, count};
use crate::limits::ROW_BYTES;
use crate::source::{Cause, DecodeError, SNIFF_BYTES, sniff};

const READ_BYTES: usize = 1 << 16;
/// Stands for what a decoder could not read. UTF-8 never has it.
const BAD_BYTE: u8 = 0xFF;

#[derive(Default)]
pub struct Lines {
    pub text: String,
    /// The number of the first, from 1.
    pub first: usize,
}

pub struct Text<R> {
    pub name: Arc<str>,
    reader: Bytes<R>,
    /// `None` for UTF-8.
    decoder: Option<Decoder>,
    /// Decoded, and not yet given out.
    pending: Vec<u8>,
    next_line: usize,
    after_carriage_return: bool,
    tolerance: Tolerance,
    /// Why the text ends early. It is given out after all the lines above it.
    pub failure: Option<ListError>,
    is_at_end: bool,
    /// Whether the reader has said that nothing more is there for now.
    pub is_paused: bool,
    returned: Option<Lines>,
}

impl<R: Read> Text<R> {
    pub fn new(
        name: &str,
        mut reader: Bytes<R>,
        requested: Option<&'static Encoding>,
    ) -> Result<Self, ListError> {
        let mut start = Vec::new();
        let is_paused = loop {
            let wanted = (SNIFF_BYTES - start.len()) as u64;
            match (&mut reader).take(wanted).read_to_end(&mut start) {
                Ok(_) => break false,
                Err(error) if error.kind() != ErrorKind::WouldBlock => {
                    return Err(unreadable(name, &error));
                }
                Err(_) if start.contains(&b'\n') || start.contains(&b'\r') => break true,
                Err(_) => {}
            }
        };
        let sniffed = sniff(&start, requested).map_err(|error| undecodable(name, &error))?;
        let decoder = sniffed.encoding.new_decoder_without_bom_handling();
        let mut text = Self {
            name: name.into(),
            reader,
            decoder: (sniffed.encoding != UTF_8).then_some(decoder),
            pending: Vec::new(),
            next_line: 1,
            after_carriage_return: false,
            tolerance: Tolerance::Unlimited,
            failure: None,
            is_at_end: false,
            is_paused,
            returned: None,
        };
        text.take_in(&start[sniffed.bom_length..], false);
        // A stray zero spoils one label; many mean that this is no text.
        if 2 * count(0, &text.pending) > count(b'\n', &text.pending).max(2) {
            return Err(text.fault(0, Cause::ZeroByte));
        }
        let is_whole = start.len() < SNIFF_BYTES && !is_paused;
        if is_whole {
            text.take_in(&[], true);
        }
        if sniffed.encoding.output_encoding() != UTF_8 {
            text.tolerance = Tolerance::of_code_page(is_whole);
        } else if sniffed.encoding == UTF_8 && sniffed.bom_length == 0 && !is_paused {
            // A writer that waits for answers relays labels from many sources, some of them bad.
            text.tolerance = Tolerance::of_utf8(text.whole_lines(), is_whole);
        }
        Ok(text)
    }

    /// As many whole lines as have arrived, so that a slow source is answered as it goes.
    pub fn next(&mut self) -> Result<Option<Lines>, ListError> {
        match self.returned.take().or_else(|| self.next_sound(false)) {
            None => self.failure.take().map_or(Ok(None), Err),
            lines => Ok(lines),
        }
    }

    /// Makes these the next lines again.
    pub fn put_back(&mut self, lines: Lines) {
        self.returned = Some(lines);
    }

    /// The first lines: enough to show how the list is laid out, or those before a pause.
    pub fn head(&mut self) -> Result<String, ListError> {
        let (mut head, mut rows, mut awaits_answer) = (String::new(), 0, false);
        while rows < SAMPLE_ROWS
            && head.len() < ROW_BYTES
            && let Some(lines) = self.next_sound(awaits_answer)
        {
            // In a master file, a semicolon starts a comment.
            for row in lines.text.lines().filter_map(records::content) {
                awaits_answer |= row != ";" && !row.starts_with("; ") && !row.starts_with(";;");
                rows += usize::from(!row.starts_with(';'));
            }
            head += &lines.text;
        }
        self.failure
            .take_if(|_| !awaits_answer)
            .map_or(Ok(head), Err)
    }

    /// As `next`, but a failure is kept for later.
    fn next_sound(&mut self, stops_at_pause: bool) -> Option<Lines> {
        let mut end = loop {
            let first_row = self.pending.get(..=ROW_BYTES);
            if first_row.is_some_and(|row| memchr::memchr(b'\n', row).is_none()) {
                let cause = format!(
                    "the line is longer than the limit of {} MB",
                    ROW_BYTES >> 20
                );
                let help = "a list has one label a line";
                self.failure = Some(ListError::new(
                    &self.name,
                    Some(self.next_line),
                    cause,
                    help,
                ));
                return None;
            }
            match self.whole_lines().len() {
                0 if self.is_at_end || self.failure.is_some() => return None,
                0 if stops_at_pause && self.is_paused => return None,
                0 => self.read(),
                end => break end,
            }
        };
        if let Some(start) = self.tolerance.exceeded_at(&self.pending[..end]) {
            if start == 0 {
                self.failure = Some(self.fault(0, self.cause_of_damage()));
                return None;
            }
            end = start;
        }
        let rest = self.pending.split_off(end);
        let bytes = std::mem::replace(&mut self.pending, rest);
        let first = self.next_line;
        self.next_line += count(b'\n', &bytes);
        let text = match simdutf8::basic::from_utf8(&bytes) {
            Ok(text) => text.to_owned(),
            Err(_) => String::from_utf8_lossy(&bytes).into_owned(),
        };
        Some(Lines { text, first })
    }

    /// If a failure awaits, the lines that were read beyond it.
    pub fn withheld(&self) -> Option<Cow<'_, str>> {
        (self.failure.as_ref()).map(|_| String::from_utf8_lossy(self.whole_lines()))
    }

    fn whole_lines(&self) -> &[u8] {
        let end = memchr::memrchr(b'\n', &self.pending).map_or(0, |last| last + 1);
        &self.pending[..end]
    }

    fn read(&mut self) {
        let mut buffer = [0; READ_BYTES];
        self.is_paused = false;
        match self.reader.read(&mut buffer) {
            Ok(length) => self.take_in(&buffer[..length], length == 0),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) if error.kind() == ErrorKind::WouldBlock => self.is_paused = true,
            Err(error) => self.failure = Some(unreadable(&self.name, &error)),
        }
    }

    fn take_in(&mut self, bytes: &[u8], is_last: bool) {
        if let Some(decoder) = &mut self.decoder {
            let utf8 = decode(decoder, bytes, is_last);
            if is_last && utf8.contains(&BAD_BYTE) {
                self.failure = Some(self.fault(count(b'\n', &self.pending), Cause::CutOff));
                return;
            }
            self.append(&utf8);
        } else {
            self.append(bytes);
        }
        self.is_at_end = is_last;
        if is_last && self.pending.last().is_some_and(|&last| last != b'\n') {
            self.pending.push(b'\n');
        }
    }

    /// Turns CRLF and CR into LF on the way.
    fn append(&mut self, mut utf8: &[u8]) {
        while !utf8.is_empty() {
            if std::mem::take(&mut self.after_carriage_return) {
                utf8 = utf8.strip_prefix(b"\n").unwrap_or(utf8);
            }
            let Some(end) = memchr::memchr(b'\r', utf8) else {
                return self.pending.extend_from_slice(utf8);
            };
            self.pending.extend_from_slice(&utf8[..end]);
            self.pending.push(b'\n');
            self.after_carriage_return = true;
            utf8 = &utf8[end + 1..];
        }
    }

    /// Of the first line that is pending, which is a bad one.
    fn cause_of_damage(&self) -> Cause {
        match &self.decoder {
            Some(decoder) => Cause::Malformed(decoder.encoding().name()),
            None => Cause::NotUtf8(self.pending[Encoding::utf8_valid_up_to(&self.pending)]),
        }
    }

    fn fault(&self, lines_further: usize, cause: Cause) -> ListError {
        let line = self.next_line + lines_further;
        undecodable(&self.name, &DecodeError { line, cause })
    }
}

fn decode(decoder: &mut Decoder, mut bytes: &[u8], is_last: bool) -> Vec<u8> {
    let (mut utf8, mut buffer) = (Vec::new(), [0; READ_BYTES]);
    loop {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(bytes, &mut buffer, is_last);
        utf8.extend_from_slice(&buffer[..written]);
        bytes = &bytes[read..];
        match result {
            DecoderResult::InputEmpty => return utf8,
            DecoderResult::OutputFull => {}
            DecoderResult::Malformed(..) => utf8.push(BAD_BYTE),
        }
    }
}

pub fn unreadable(name: &str, error: &io::Error) -> ListError {
    let help = "see whether another program can read it";
    ListError::new(name, None, format!("it cannot be read: {error}"), help)
}

fn undecodable(name: &str, error: &DecodeError) -> ListError {
    ListError::new(name, Some(error.line), error, error.help())
}
