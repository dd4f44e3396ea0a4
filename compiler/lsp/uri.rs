//! Between paths and `file:` URIs.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{self, Path, PathBuf};

use lsp_types::Uri;
use serde_json::Value;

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
    let uri = format!(
        "file:///{}",
        escape(path.trim_start_matches('/'), |_| false)
    );
    uri.parse().ok()
}

/// Escapes all but the plainest characters, and those at whose offset `keeps` holds.
fn escape(text: &str, keeps: impl Fn(usize) -> bool) -> String {
    let mut escaped = String::new();
    for (offset, byte) in text.bytes().enumerate() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) || keeps(offset) {
            escaped.push(byte as char);
        } else {
            let _ = write!(escaped, "%{byte:02X}");
        }
    }
    escaped
}

/// Some editors leave `[`, `ä` or a space in a URI unescaped. Such a URI is mended on its way in,
/// and goes out as it came, since that is how the editor knows the file.
#[derive(Default)]
pub struct Spellings {
    /// By the mended URI.
    originals: BTreeMap<String, String>,
}

impl Spellings {
    pub fn mend(&mut self, message: &mut Value) {
        visit_uris(message, &mut |uri| {
            if uri.parse::<Uri>().is_ok() {
                return;
            }
            let mended = escape(uri, |offset| match &uri.as_bytes()[offset..] {
                [b'%', high, low, ..] => high.is_ascii_hexdigit() && low.is_ascii_hexdigit(),
                rest => rest.starts_with(b":"),
            });
            let original = std::mem::replace(uri, mended.clone());
            self.originals.insert(mended, original);
        });
    }

    pub fn restore(&self, mut message: Value) -> Value {
        visit_uris(&mut message, &mut |uri| {
            if let Some(original) = self.originals.get(uri) {
                uri.clone_from(original);
            }
        });
        message
    }
}

fn visit_uris(value: &mut Value, visit: &mut impl FnMut(&mut String)) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| visit_uris(item, visit)),
        Value::Object(fields) => {
            for (key, field) in fields {
                match (key.as_str(), field) {
                    ("uri", Value::String(uri)) => visit(uri),
                    // The edits of a quick fix, by URI.
                    ("changes", Value::Object(changes)) => {
                        for (mut uri, edits) in std::mem::take(changes) {
                            visit(&mut uri);
                            changes.insert(uri, edits);
                        }
                    }
                    (_, field) => visit_uris(field, visit),
                }
            }
        }
        _ => {}
    }
}
