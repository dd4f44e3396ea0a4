//! Between paths and `file:` URIs.
//!
//! Some editors leave `[`, `ä` or a space unescaped, so a URI is read leniently, and otherwise kept
//! as it came. On Windows its host is that of a path such as `\\server\share`. Elsewhere the host
//! can only name this machine, and a module gets the host of the ruleset that uses it.

use std::path::{self, Path, PathBuf};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'/')
    .remove(b'-')
    .remove(b'.')
    .remove(b'_')
    .remove(b'~');

/// `None` for a buffer that is no file, such as `untitled:1`.
pub fn to_path(uri: &str) -> Option<PathBuf> {
    path_text(uri, cfg!(windows)).map(PathBuf::from)
}

/// `neighbour` is the URI of the file from which this one was reached.
pub fn from_path(path: &Path, neighbour: &str) -> Option<String> {
    let path = path::absolute(path).ok()?;
    Some(uri_text(path.to_str()?, neighbour, cfg!(windows)))
}

fn host_and_path(uri: &str) -> Option<(&str, &str)> {
    let (scheme, rest) = uri.split_once(':')?;
    let parts = match rest.strip_prefix("//") {
        Some(rest) => rest.split_at(rest.find('/')?),
        None => ("", rest),
    };
    scheme.eq_ignore_ascii_case("file").then_some(parts)
}

fn path_text(uri: &str, is_windows: bool) -> Option<String> {
    let (host, path) = host_and_path(uri)?;
    let decode = |text| Some(percent_decode_str(text).decode_utf8().ok()?.into_owned());
    let (host, path) = (decode(host)?, decode(path)?);
    if !is_windows {
        Some(path)
    } else if path.get(2..3) == Some(":") {
        // `/c:/rules.lgrs`
        path.get(1..).map(str::to_owned)
    } else {
        Some(if host.is_empty() {
            path
        } else {
            format!("//{host}{path}")
        })
    }
}

fn uri_text(path: &str, neighbour: &str, is_windows: bool) -> String {
    if !is_windows {
        let (host, _) = host_and_path(neighbour).unwrap_or_default();
        return format!("file://{host}{}", utf8_percent_encode(path, ESCAPED));
    }
    let path = (path.replace('\\', "/").replacen("//?/UNC/", "//", 1)).replacen("//?/", "", 1);
    let lead = if path.starts_with("//") { "" } else { "///" };
    format!("file:{lead}{}", utf8_percent_encode(&path, ESCAPED))
}

#[test]
fn windows_paths_keep_their_drive_or_host() {
    for (uri, read, canonical) in [
        ("file:///c%3A/%C3%A4", "c:/ä", r"\\?\c:\ä"),
        (
            "file://server/lgr/a",
            "//server/lgr/a",
            r"\\?\UNC\server\lgr\a",
        ),
    ] {
        assert_eq!(path_text(uri, true).unwrap(), read);
        assert_eq!(
            [read, canonical].map(|path| uri_text(path, "", true)),
            [uri; 2]
        );
    }
}
