//! The bytes of a list as runs of whole lines, in UTF-8 with LF line ends.

use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

use crate::cli::input;
use crate::cli::outcome::Failure;
use crate::limits::ROW_BYTES;
use crate::source::{Cause, DecodeError, SNIFF_BYTES, sniff};

const READ_BYTES: usize = 1 << 16;

#[derive(Default)]
pub struct Lines {
    pub text: String,
    /// The number of the first, from 1.
    pub first: usize,
}

pub struct Text {
    path: PathBuf,
    reader: Box<dyn Read + Send>,
    /// `None` for UTF-8.
    decoder: Option<Decoder>,
    /// Decoded, and not yet given out.
    pending: Vec<u8>,
    next_line: usize,
    after_carriage_return: bool,
    /// Whether lines beyond ASCII have shown that the text is UTF-8, a damaged line aside.
    is_proven: bool,
    is_at_end: bool,
}

impl Text {
    pub fn new(
        path: &Path,
        mut reader: Box<dyn Read + Send>,
        requested: Option<&'static Encoding>,
    ) -> Result<Self, Failure> {
        let mut start = Vec::new();
        let read = (&mut reader)
            .take(SNIFF_BYTES as u64)
            .read_to_end(&mut start);
        read.map_err(|error| Failure::reading(path, &error))?;
        let sniffed = sniff(&start, requested).map_err(|error| undecodable(path, &error))?;
        let decoder = sniffed.encoding.new_decoder_without_bom_handling();
        let mut text = Self {
            path: path.to_owned(),
            reader,
            decoder: (sniffed.encoding != UTF_8).then_some(decoder),
            pending: Vec::new(),
            next_line: 1,
            after_carriage_return: false,
            is_proven: sniffed.bom_length > 0,
            is_at_end: false,
        };
        text.take_in(&start[sniffed.bom_length..], false)?;
        // A stray zero spoils one label; many mean that this is no text.
        if 2 * count(0, &text.pending) > count(b'\n', &text.pending).max(2) {
            return Err(text.fault(0, Cause::ZeroByte));
        }
        if start.len() < SNIFF_BYTES {
            text.take_in(&[], true)?;
        }
        Ok(text)
    }

    /// As many whole lines as have arrived, so that a slow source is answered as it goes.
    pub fn next(&mut self) -> Result<Option<Lines>, Failure> {
        let end = loop {
            match memchr::memrchr(b'\n', &self.pending) {
                Some(last) => break last + 1,
                None if self.is_at_end => return Ok(None),
                None if self.pending.len() > ROW_BYTES => {
                    return Err(row_too_long(&self.path, self.next_line));
                }
                None => self.read()?,
            }
        };
        let rest = self.pending.split_off(end);
        let bytes = std::mem::replace(&mut self.pending, rest);
        if !self.is_proven && !bytes.is_ascii() {
            self.prove(&bytes)?;
        }
        let first = self.next_line;
        self.next_line += count(b'\n', &bytes);
        let text = String::from_utf8(bytes)
            .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into_owned());
        Ok(Some(Lines { text, first }))
    }

    fn read(&mut self) -> Result<(), Failure> {
        let mut buffer = [0; READ_BYTES];
        match self.reader.read(&mut buffer) {
            Ok(length) => self.take_in(&buffer[..length], length == 0),
            Err(error) if error.kind() == ErrorKind::Interrupted => Ok(()),
            Err(error) => Err(Failure::reading(&self.path, &error)),
        }
    }

    fn take_in(&mut self, bytes: &[u8], is_last: bool) -> Result<(), Failure> {
        if let Some(decoder) = &mut self.decoder {
            let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
            let mut utf8 = String::with_capacity(room.unwrap_or_default());
            let (result, _) =
                decoder.decode_to_string_without_replacement(bytes, &mut utf8, is_last);
            let name = decoder.encoding().name();
            self.append(utf8.as_bytes());
            if result != DecoderResult::InputEmpty {
                let cause = if is_last {
                    Cause::CutOff
                } else {
                    Cause::Malformed(name)
                };
                return Err(self.fault(count(b'\n', &self.pending), cause));
            }
        } else {
            self.append(bytes);
        }
        self.is_at_end = is_last;
        if is_last && self.pending.last().is_some_and(|&last| last != b'\n') {
            self.pending.push(b'\n');
        }
        Ok(())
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

    /// In a legacy code page, most lines that go beyond ASCII are not UTF-8.
    fn prove(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let lines = bytes.split(|&byte| byte == b'\n').enumerate();
        let (sound, broken): (Vec<_>, Vec<_>) = lines
            .filter(|(_, line)| !line.is_ascii())
            .partition(|(_, line)| str::from_utf8(line).is_ok());
        if broken.len() > sound.len() {
            let (skipped, line) = broken[0];
            let byte = line[Encoding::utf8_valid_up_to(line)];
            return Err(self.fault(skipped, Cause::NotUtf8(byte)));
        }
        self.is_proven = true;
        Ok(())
    }

    fn fault(&self, lines_further: usize, cause: Cause) -> Failure {
        let line = self.next_line + lines_further;
        undecodable(&self.path, &DecodeError { line, cause })
    }
}

pub fn count(byte: u8, text: &[u8]) -> usize {
    memchr::memchr_iter(byte, text).count()
}

pub fn failure_at(path: &Path, line: usize, message: impl std::fmt::Display) -> Failure {
    Failure::new(format!("{}:{line}: {message}", input::name_of(path)))
}

fn row_too_long(path: &Path, line: usize) -> Failure {
    let megabytes = ROW_BYTES >> 20;
    let message = format!("the line is longer than the limit of {megabytes} MB");
    failure_at(path, line, message).help("a list has one label a line")
}

fn undecodable(path: &Path, error: &DecodeError) -> Failure {
    failure_at(path, error.line, error).help(error.help())
}
