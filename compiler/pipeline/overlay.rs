//! Text that stands in for files: an editor's buffers, or repairs not yet saved.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use super::Input;
use crate::source::Files;

pub struct Overlay<'a> {
    below: &'a dyn Files,
    texts: BTreeMap<PathBuf, String>,
}

impl<'a> Overlay<'a> {
    pub fn new(below: &'a dyn Files) -> Self {
        Self {
            below,
            texts: BTreeMap::new(),
        }
    }

    pub fn insert(&mut self, path: &Path, text: String) {
        self.texts.insert(self.below.identity(path), text);
    }
}

impl Files for Overlay<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match self.texts.get(&self.identity(path)) {
            Some(text) => Ok(Input::of_text(text).bytes),
            None => self.below.read(path),
        }
    }

    fn identity(&self, path: &Path) -> PathBuf {
        self.below.identity(path)
    }
}
