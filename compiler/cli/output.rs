//! Output files. An existing one is replaced whole or not at all, where the system allows.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::input::is_standard;
use super::outcome::Failure;
use super::{permissions, terminal};
use crate::api::Ruleset;
use crate::api::internal::rulesets;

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

/// Says that `path` was written, unless it is standard output, and then any `facts` after `lead`.
pub fn announce(path: &Path, lead: &str, facts: &[String]) {
    if !is_standard(path) {
        let lead = if facts.is_empty() { "" } else { lead };
        terminal::note(format!(
            "wrote {}{lead}{}",
            path.display(),
            facts.join(", ")
        ));
    }
}

/// The files that `ruleset` was read from, modules included.
pub fn inputs(ruleset: &Ruleset) -> impl Iterator<Item = &Path> {
    rulesets::paths(ruleset).map(file_behind)
}

/// An input without a path is standard input, which may be a file, by `<`.
pub fn file_behind(input: Option<&Path>) -> &Path {
    input.unwrap_or(Path::new("/dev/stdin"))
}

pub fn refuse_to_overwrite<'a>(
    path: &Path,
    inputs: impl IntoIterator<Item = &'a Path>,
) -> Result<(), Failure> {
    let is_file = !is_standard(path) && path.is_file();
    if is_file && inputs.into_iter().any(|input| is_same_file(path, input)) {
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
    draft_beside(path, content, false)?.persist_noclobber(path)?;
    Ok(())
}

fn try_replace(path: &Path, content: &[u8]) -> io::Result<()> {
    if path.is_dir() {
        return Err(io::Error::other("it is a folder, not a file"));
    }
    let old = fs::metadata(path).ok();
    let is_ordinary = old.as_ref().is_none_or(Metadata::is_file);
    let Some(target) = follow_links(path)?.filter(|_| is_ordinary) else {
        return write_to_stream(path, content);
    };
    let Some(old) = old else {
        draft_beside(&target, content, false)?.persist(&target)?;
        return Ok(());
    };
    // Renaming asks only for the folder's permission, so the file's is tried here.
    if old.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    let old = OpenOptions::new().write(true).open(&target)?;
    let draft = draft_beside(&target, content, true)?;
    if permissions::copy(&old, draft.as_file()).is_err() {
        return overwrite(old, content, draft);
    }
    draft.persist(&target)?;
    Ok(())
}

/// For a file whose permissions no new file can be given. If this fails midway, `draft` is kept.
fn overwrite(mut old: File, content: &[u8], draft: NamedTempFile) -> io::Result<()> {
    let written = (old.write_all(content))
        .and_then(|()| old.set_len(content.len() as u64))
        .and_then(|()| old.sync_all());
    written.or_else(|error| {
        let (kind, kept) = (error.kind(), draft.keep()?.1);
        Err(io::Error::other(format!(
            "{kind}; its new content is in {}",
            kept.display()
        )))
    })
}

fn write_to_stream(path: &Path, content: &[u8]) -> io::Result<()> {
    // A stream that is opened anew has its own position, and the next writer would write over us.
    let mut stream: Box<dyn Write> = if is_same_file(path, Path::new("/dev/stdout")) {
        Box::new(io::stdout())
    } else if is_same_file(path, Path::new("/dev/stderr")) {
        Box::new(io::stderr())
    } else {
        Box::new(OpenOptions::new().append(true).open(path)?)
    };
    stream.write_all(content).and_then(|()| stream.flush())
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
fn draft_beside(path: &Path, content: &[u8], is_private: bool) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".lgrc-");
    let mut draft = builder.make_in(folder_of(path), |name| {
        let mut options = OpenOptions::new();
        if is_private {
            #[cfg(unix)]
            std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        }
        options.write(true).create_new(true).open(name)
    })?;
    let file = draft.as_file_mut();
    file.write_all(content)?;
    file.sync_all()?;
    Ok(draft)
}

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
