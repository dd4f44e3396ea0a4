//! The files that the page holds, in place of a disk.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io;
use std::path::{Component, Path, PathBuf};

use lgrc::Files;

thread_local! {
    static FILES: RefCell<BTreeMap<PathBuf, Vec<u8>>> = RefCell::default();
}

/// A handle without a lifetime, which a workspace can keep between questions.
pub struct PageFiles;

impl PageFiles {
    pub fn put(&self, name: &str, bytes: Vec<u8>) {
        FILES.with_borrow_mut(|files| files.insert(self.identity(name.as_ref()), bytes));
    }

    pub fn clear(&self) {
        FILES.take();
    }

    /// What the page calls the file at `path`.
    pub fn name(&self, path: &Path) -> String {
        self.identity(path).display().to_string()
    }
}

impl Files for PageFiles {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = FILES.with_borrow(|files| files.get(&self.identity(path)).cloned());
        bytes.ok_or_else(|| io::ErrorKind::NotFound.into())
    }

    fn identity(&self, path: &Path) -> PathBuf {
        let mut plain = PathBuf::new();
        for part in path.components() {
            match part {
                Component::CurDir => {}
                Component::ParentDir if plain.file_name().is_some() => drop(plain.pop()),
                _ => plain.push(part),
            }
        }
        plain
    }
}
