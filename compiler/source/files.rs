//! The one way that files reach the compiler.

use std::io;
use std::path::{Path, PathBuf};

/// Supplies rulesets and modules, so that the compiler itself does no I/O.
pub trait Files {
    /// The bytes of the file at `path`. For a module, that is the path in its `use` line joined to
    /// the folder of the file that has the line. Any `..` is left in, and it may be absolute.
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
