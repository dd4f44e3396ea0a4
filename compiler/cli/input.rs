//! Reads files and standard input, never more than the limit.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use super::outcome::Failure;
pub use super::paths::{is_standard, name_of};
use super::terminal;
use crate::api::internal::{disk, source::Input, text::count};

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

/// The file itself, or the rulesets in the folder by name. `option` is the flag that named it.
pub fn rulesets_at(path: &Path, option: &str) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let paths = fs::read_dir(path).and_then(|all| all.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = paths.map_err(|error| Failure::reading(path, &error))?;
    let is_hidden = |name: &std::ffi::OsStr| name.as_encoded_bytes().starts_with(b".");
    paths.retain(|path| !path.file_name().is_some_and(is_hidden));
    paths.sort();
    let (rulesets, others): (Vec<_>, Vec<_>) = paths.into_iter().partition(|path| {
        let ending = path.extension().unwrap_or_default();
        ending.eq_ignore_ascii_case("xml") || ending.eq_ignore_ascii_case("lgrs")
    });
    if rulesets.is_empty() {
        return Err(Failure::new(format!("{} has no ruleset", path.display()))
            .help(format!("{option} takes the .xml and .lgrs files of a folder; `lgrc import` converts older tables")));
    }
    if let Some(first) = others.first() {
        terminal::note(format!(
            "note: {option} takes only .xml and .lgrs files, and passes over {}, such as {}",
            count(others.len(), "other"),
            first.display()
        ));
    }
    Ok(rulesets)
}
