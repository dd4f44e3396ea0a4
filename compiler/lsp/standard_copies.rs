//! A standard module lives in the binary, so the editor is shown a copy that lasts for the session.

use std::cell::OnceCell;
use std::fs;

use tempfile::TempDir;

use super::uri;

const FOLDER_PREFIX: &str = "lgrc-std-";

#[derive(Default)]
pub struct StandardCopies {
    folder: OnceCell<Option<TempDir>>,
}

impl StandardCopies {
    /// Gives the URI of the copy.
    pub fn write(&self, name: &str, text: &str) -> Option<String> {
        let make_folder = || TempDir::with_prefix(FOLDER_PREFIX).ok();
        let folder = self.folder.get_or_init(make_folder).as_ref()?;
        let name = name.replace(|sign: char| !sign.is_ascii_alphanumeric(), "-");
        let path = folder.path().join(name.replace("--", "-") + ".lgrs");
        fs::write(&path, text).ok()?;
        uri::from_path(&path, "")
    }
}

/// Judged by its folder's name, since the editor may start a second server for that folder.
pub fn is_copy(uri: &str) -> bool {
    let folder = uri.rsplit('/').nth(1);
    folder.is_some_and(|name| name.starts_with(FOLDER_PREFIX))
}
