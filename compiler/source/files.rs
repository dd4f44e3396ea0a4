//! The one way that files reach the compiler.

use std::io;
use std::path::{Path, PathBuf};

/// Supplies rulesets and modules, so that the compiler itself does no I/O.
pub trait Files {
    /// The bytes of the file at `path`.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// A path that is the same for every spelling of one file, so that a module is read once.
    fn identity(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }
}

/// Text may come from a stranger, and must not reach into the file system.
pub struct NoFiles;

impl Files for NoFiles {
    fn read(&self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::Error::other(
            "a ruleset that is given as text can use only `std::` modules",
        ))
    }
}
