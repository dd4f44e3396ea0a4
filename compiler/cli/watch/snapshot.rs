//! The files as one build saw them.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fs;
use std::hash::{DefaultHasher, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use crate::api::Files;
use crate::api::internal::disk::Disk;

/// Reads from the disk, and remembers what it found, or failed to find, at each path.
#[derive(Default)]
pub struct Snapshot(RefCell<BTreeMap<PathBuf, State>>);

#[derive(PartialEq)]
struct State {
    /// Shows a save that changed nothing.
    modified: Option<SystemTime>,
    /// Shows two saves within one tick of the file system's clock.
    content: Result<u64, io::ErrorKind>,
}

impl Snapshot {
    /// Follows `path` from now on, if the build has not read it.
    pub fn include(&self, path: &Path) {
        if !self.0.borrow().contains_key(path) {
            let _ = self.read(path);
        }
    }

    pub fn paths(&self) -> Vec<PathBuf> {
        self.0.borrow().keys().cloned().collect()
    }

    /// A file that is no longer as it was read.
    pub fn changed_path(&self) -> Option<PathBuf> {
        let states = self.0.borrow();
        let changed = states
            .iter()
            .find(|&(path, state)| look_at(path).0 != *state);
        changed.map(|(path, _)| path.clone())
    }
}

impl Files for Snapshot {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let (state, bytes) = look_at(path);
        self.0.borrow_mut().entry(path.to_owned()).or_insert(state);
        bytes
    }

    fn identity(&self, path: &Path) -> PathBuf {
        Disk.identity(path)
    }
}

fn look_at(path: &Path) -> (State, io::Result<Vec<u8>>) {
    let file = fs::metadata(path).ok().filter(|file| file.is_file());
    let modified = file.and_then(|file| file.modified().ok());
    let bytes = Disk.read(path);
    let content = bytes.as_ref().map_err(io::Error::kind).map(|bytes| {
        let mut hasher = DefaultHasher::new();
        hasher.write(bytes);
        hasher.finish()
    });
    (State { modified, content }, bytes)
}
