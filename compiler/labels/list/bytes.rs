//! The bytes of a list, unpacked if they are in gzip.

use std::io::{self, Chain, Cursor, ErrorKind, Read};

use flate2::read::MultiGzDecoder;

use crate::source::workbook::is_workbook;

const GZIP: &[u8] = b"\x1F\x8B";

/// What was read to tell the kind of file, and then the rest.
type Rejoined<R> = Chain<Cursor<Vec<u8>>, R>;

pub enum Bytes<R> {
    Plain(Rejoined<R>),
    /// Of all its members: joined archives are an archive too.
    Gzip(Box<MultiGzDecoder<Rejoined<R>>>),
    Workbook(Rejoined<R>),
    /// Text that was made from a sheet.
    Sheet(Cursor<String>),
}

impl<R: Read> Bytes<R> {
    /// Waits for no byte beyond the first line, since the writer may be waiting for its answer.
    pub fn new(mut reader: R) -> io::Result<Self> {
        let (mut start, mut byte) = (Vec::new(), [0]);
        while start.len() < 4 && !matches!(start.last(), Some(b'\n' | b'\r')) {
            match reader.read(&mut byte) {
                Ok(0) => break,
                Ok(_) => start.push(byte[0]),
                Err(error) if is_passing(&error) => {}
                Err(error) => return Err(error),
            }
        }
        let (is_gzip, is_workbook) = (start.starts_with(GZIP), is_workbook(&start));
        let all = Cursor::new(start).chain(reader);
        Ok(match (is_gzip, is_workbook) {
            (true, _) => Self::Gzip(Box::new(MultiGzDecoder::new(all))),
            (_, true) => Self::Workbook(all),
            _ => Self::Plain(all),
        })
    }
}

impl<R: Read> Read for Bytes<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(reader) => reader.read(buffer),
            Self::Sheet(reader) => reader.read(buffer),
            // An archive is of no use in parts, so its pauses mean nothing.
            Self::Workbook(reader) => patiently(reader, buffer),
            Self::Gzip(reader) => patiently(reader, buffer).map_err(|error| {
                let message = format!("the gzip archive is damaged or cut off ({error})");
                io::Error::other(message)
            }),
        }
    }
}

fn patiently(reader: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match reader.read(buffer) {
            Err(error) if is_passing(&error) => {}
            result => return result,
        }
    }
}

fn is_passing(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::Interrupted | ErrorKind::WouldBlock)
}
