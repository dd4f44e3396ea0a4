//! The file system, as the compiler sees it.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use crate::limits::FILE_BYTES;
use crate::source::Files;

/// Supplies modules from the file system.
pub struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        // A pipe or a terminal, named by a `use` line, would be waited on for ever.
        let kind = fs::metadata(path)?.file_type();
        if !kind.is_file() && !kind.is_dir() {
            return Err(io::Error::other("it is not an ordinary file"));
        }
        read(path)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
    }
}

pub fn open(path: &Path) -> io::Result<File> {
    if path.is_dir() {
        return Err(io::Error::new(
            ErrorKind::IsADirectory,
            "it is a folder, not a file",
        ));
    }
    File::open(path)
}

pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let file = open(path)?;
    let length = file.metadata()?.len();
    read_capped(file, length)
}

/// Reads to the end, which a device may not have, whatever length it announces.
pub fn read_capped(reader: impl Read, announced_length: u64) -> io::Result<Vec<u8>> {
    let limit = FILE_BYTES as u64;
    if announced_length <= limit {
        let mut bytes = Vec::with_capacity(announced_length as usize);
        reader.take(limit + 1).read_to_end(&mut bytes)?;
        if bytes.len() <= FILE_BYTES {
            return Ok(bytes);
        }
    }
    let message = format!("it is larger than the limit of {} MB", FILE_BYTES >> 20);
    Err(io::Error::new(ErrorKind::FileTooLarge, message))
}
