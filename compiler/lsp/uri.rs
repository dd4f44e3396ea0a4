//! Between paths and `file:` URIs.

use std::fmt::Write;
use std::path::{self, Path, PathBuf};

use lsp_types::Uri;

/// `None` for a buffer that is no file, such as `untitled:1`.
pub fn to_path(uri: &Uri) -> Option<PathBuf> {
    if !uri.scheme()?.as_str().eq_ignore_ascii_case("file") {
        return None;
    }
    let path = uri.path().as_estr().decode().into_string().ok()?;
    // `/c:/rules.lgrs`
    let has_drive = cfg!(windows) && path.get(2..3) == Some(":");
    Some(PathBuf::from(path.get(usize::from(has_drive)..)?))
}

pub fn from_path(path: &Path) -> Option<Uri> {
    let path = path::absolute(path).ok()?;
    let path = path
        .to_str()?
        .trim_start_matches(r"\\?\")
        .replace(path::MAIN_SEPARATOR, "/");
    let mut uri = String::from("file:///");
    for byte in path.trim_start_matches('/').bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte as char);
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri.parse().ok()
}
