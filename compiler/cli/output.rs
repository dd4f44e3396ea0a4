//! Output files. An existing one is replaced whole or not at all.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::input::is_standard;
use super::outcome::Failure;
use super::terminal;
use crate::source::{FileId, Sources};

/// More symbolic links in a row than this are a loop.
const LINKS: usize = 40;

/// Writes a result to `path`, or for `-` to standard output, but never over one of `inputs`.
pub fn write<'a>(
    path: &Path,
    content: impl AsRef<[u8]>,
    inputs: impl IntoIterator<Item = &'a Path>,
) -> Result<(), Failure> {
    if is_standard(path) {
        return terminal::print(content);
    }
    refuse_to_overwrite(path, inputs)?;
    replace(path, content.as_ref())
}

/// The files that `sources` were read from, modules included.
pub fn inputs_of(sources: &Sources) -> impl Iterator<Item = &Path> {
    sources.iter().filter_map(|(id, file)| {
        // Standard input may be a file, by `<`.
        let standard_input = (id == FileId::default()).then_some(Path::new("/dev/stdin"));
        file.path.as_deref().or(standard_input)
    })
}

pub fn refuse_to_overwrite<'a>(
    path: &Path,
    inputs: impl IntoIterator<Item = &'a Path>,
) -> Result<(), Failure> {
    if !is_standard(path)
        && path.is_file()
        && inputs.into_iter().any(|input| is_same_file(path, input))
    {
        let message = format!(
            "{} is an input, and will not be overwritten",
            path.display()
        );
        return Err(Failure::new(message)
            .help("name another file with `-o FILE`, or write to standard output with `-o -`"));
    }
    Ok(())
}

/// Gives the file at `path` new content, keeping its permissions and any links that lead to it.
pub fn replace(path: &Path, content: &[u8]) -> Result<(), Failure> {
    try_replace(path, content).or_else(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Ok(()),
        _ => Err(Failure::writing(path, &error)),
    })
}

/// Makes a file that does not exist yet.
pub fn create(path: &Path, content: &[u8]) -> io::Result<()> {
    draft_beside(path, content, None)?.persist_noclobber(path)?;
    Ok(())
}

fn try_replace(path: &Path, content: &[u8]) -> io::Result<()> {
    if path.is_dir() {
        return Err(io::Error::other("it is a folder, not a file"));
    }
    let old = fs::metadata(path).ok();
    let is_ordinary = old.as_ref().is_none_or(Metadata::is_file);
    let Some(target) = follow_links(path)?.filter(|_| is_ordinary) else {
        return OpenOptions::new()
            .append(true)
            .open(path)?
            .write_all(content);
    };
    if let Some(old) = &old {
        // Renaming asks only for the folder's permission, so the file's own is tried here.
        if old.permissions().readonly() {
            return Err(io::Error::other("it is read-only"));
        }
        OpenOptions::new().append(true).open(&target)?;
    }
    draft_beside(&target, content, old.as_ref())?.persist(&target)?;
    Ok(())
}

/// The file that `path` leads to, which need not exist. `None` for an open stream such as
/// `/dev/stdout`, whose owner would not see a file renamed into its place.
fn follow_links(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..LINKS {
        if path.starts_with("/dev/fd") || path.starts_with("/proc") {
            return Ok(None);
        }
        match fs::read_link(&path) {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(Some(path)),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

pub fn folder_of(path: &Path) -> &Path {
    let parent = path
        .parent()
        .filter(|parent| !parent.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

/// A finished temporary file in the folder of `path`, which is deleted unless it is renamed.
fn draft_beside(path: &Path, content: &[u8], old: Option<&Metadata>) -> io::Result<NamedTempFile> {
    let mut draft = tempfile::Builder::new()
        .prefix(".lgrc-")
        .make_in(folder_of(path), |name| File::create_new(name))?;
    let file = draft.as_file_mut();
    if let Some(old) = old {
        keep_owner(file, old);
        file.set_permissions(old.permissions())?;
    }
    file.write_all(content)?;
    file.sync_all()?;
    Ok(draft)
}

/// As far as this user may: anyone can keep a group of theirs, and only root the owner.
#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(file, None, Some(old.gid()));
    let _ = fchown(file, Some(old.uid()), None);
}

#[cfg(not(unix))]
fn keep_owner(_file: &File, _old: &Metadata) {}

fn is_same_file(left: &Path, right: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).map(|file| (file.dev(), file.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| fs::canonicalize(path);
    matches!((identity(left), identity(right)), (Ok(left), Ok(right)) if left == right)
}
