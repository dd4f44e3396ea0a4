//! Reads files and standard input, never more than the limit.

use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use super::outcome::Failure;
use crate::api::internal::{disk, source::Input};

/// Whether `path` is `-`, which stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// What messages call the input at `path`.
pub fn name_of(path: &Path) -> String {
    if is_standard(path) {
        "<stdin>".to_owned()
    } else {
        path.display().to_string()
    }
}

/// Opens a file or standard input, for input of any length that is read piece by piece.
pub fn open(path: &Path) -> Result<Box<dyn Read + Send>, Failure> {
    static STANDARD_INPUT_IS_TAKEN: AtomicBool = AtomicBool::new(false);
    if !is_standard(path) {
        let file = disk::open(path).map_err(|error| Failure::reading(path, &error))?;
        Ok(Box::new(file))
    } else if STANDARD_INPUT_IS_TAKEN.swap(true, Ordering::Relaxed) {
        Err(Failure::new("standard input can be read only once")
            .help("give `-` for one input, and a file name for each of the others"))
    } else {
        Ok(Box::new(io::stdin()))
    }
}

/// Reads the whole of a ruleset or table.
pub fn read(path: &Path) -> Result<Input, Failure> {
    let refuse = |error| Failure::reading(path, &error);
    if !is_standard(path) {
        return Ok(Input::at(path, disk::read(path).map_err(refuse)?));
    }
    let bytes = disk::read_capped(open(path)?, 0).map_err(refuse)?;
    let (name, path) = (name_of(path), None);
    Ok(Input { name, path, bytes })
}
