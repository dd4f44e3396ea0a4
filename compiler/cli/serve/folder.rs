//! The folder of rulesets, and loading its files again as they change.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;
use std::time::{Duration, SystemTime};

use tokio::sync::watch;

use super::catalog::{Catalog, Table};
use crate::api::internal::source::{Disk, Input, Options, Source};
use crate::api::internal::text::Style;
use crate::api::{Engine, Files, Finding};
use crate::cli::outcome::Failure;
use crate::cli::terminal;

/// Looking, unlike being told, also works on network drives and with swapped links.
const PAUSE: Duration = Duration::from_millis(200);
/// As much as the main thread has, for deeply nested rules.
const STACK_BYTES: usize = 8 << 20;

/// A set and a tag.
type Name = (String, String);

pub struct Folder {
    path: PathBuf,
    options: Options,
    entries: BTreeMap<Name, Entry>,
    /// Held back until the address has been printed.
    first_warnings: Vec<Finding>,
}

#[derive(Default)]
struct Entry {
    /// The last good one.
    table: Option<Table>,
    /// As it was when it was last read, well or not.
    read: State,
    /// As it was at the last look. A file is left alone while it is being written.
    seen: State,
}

#[derive(Clone, Default, PartialEq)]
struct State {
    /// `None` if the table has no file.
    path: Option<PathBuf>,
    /// Of that file and its modules, including any that are missing.
    stamps: BTreeMap<PathBuf, Option<Stamp>>,
}

#[derive(Clone, PartialEq)]
struct Stamp {
    length: u64,
    modified: Option<SystemTime>,
    /// Shows a copy that was given the old file's time.
    #[cfg(unix)]
    inode_and_change: (u64, i64, i64),
}

impl Folder {
    /// Fails unless every ruleset loads, since a set that lacked one would miss its collisions.
    pub fn open(path: &Path, options: Options) -> Result<Self, Failure> {
        let files = list(path).map_err(|error| Failure::reading(path, &error))?;
        if files.is_empty() {
            let example = path.join("zone").join("de.lgrs");
            return Err(
                Failure::new(format!("{} has no set of rulesets", path.display())).help(format!(
                    "give each set a folder, as in {}",
                    example.display()
                )),
            );
        }
        let (mut entries, mut first_warnings) = (BTreeMap::new(), Vec::new());
        for (name, file) in files {
            let (read, loaded) = load(&file, options);
            let (engine, warnings) = loaded.map_err(|failure| {
                let outcome = terminal::settle(failure);
                let file = file.display();
                terminal::note(format!(
                    "nothing is served: mend {file}, or begin its name with `_` if it is only a module"
                ));
                Failure::Quiet(outcome)
            })?;
            first_warnings.extend(warnings);
            let table = Some(Table::new(&name.1, engine));
            entries.insert(
                name,
                Entry {
                    table,
                    seen: read.clone(),
                    read,
                },
            );
        }
        Ok(Self {
            path: path.to_owned(),
            options,
            entries,
            first_warnings,
        })
    }

    /// The rulesets, kept up to date by a thread of its own.
    pub fn follow(mut self) -> io::Result<watch::Receiver<Arc<Catalog>>> {
        terminal::report(&std::mem::take(&mut self.first_warnings), Style::OneLine);
        let (sender, receiver) = watch::channel(self.catalog());
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(move || {
                while !sender.is_closed() {
                    thread::sleep(PAUSE);
                    let news = self.refresh();
                    if !news.is_empty() {
                        sender.send_replace(self.catalog());
                        news.iter().for_each(terminal::note);
                    }
                }
            })?;
        Ok(receiver)
    }

    fn catalog(&self) -> Arc<Catalog> {
        let entries = self.entries.iter();
        let tables = entries.filter_map(|(name, entry)| Some((name.clone(), entry.table.clone()?)));
        let mut catalog = Catalog::new(tables);
        for ((set, tag), entry) in &self.entries {
            if entry.table.is_none() && entry.read.path.is_some() {
                catalog.note_missing(set, tag);
            }
        }
        Arc::new(catalog)
    }

    /// A line for each table that changed.
    fn refresh(&mut self) -> Vec<String> {
        // While the folder cannot be listed, its rulesets serve on.
        let Ok(mut files) = list(&self.path) else {
            return Vec::new();
        };
        for name in files.keys() {
            self.entries.entry(name.clone()).or_default();
        }
        let mut news = Vec::new();
        for (name, entry) in &mut self.entries {
            if let Some(what) = entry.refresh(&name.1, files.remove(name), self.options) {
                news.push(format!("{}/{}: {what}", name.0, name.1));
            }
        }
        self.entries
            .retain(|_, entry| entry.read.path.is_some() || entry.seen.path.is_some());
        news
    }
}

impl Entry {
    /// What became of it, if anything.
    fn refresh(
        &mut self,
        tag: &str,
        path: Option<PathBuf>,
        options: Options,
    ) -> Option<&'static str> {
        let now = self.read.now(path);
        let before = std::mem::replace(&mut self.seen, now.clone());
        if now == self.read || now != before {
            return None;
        }
        let Some(path) = now.path else {
            *self = Self::default();
            return Some("its file is gone, so it is no longer served");
        };
        let (read, loaded) = load(&path, options);
        if read != read.now(Some(path)) {
            return None;
        }
        self.read = read;
        match loaded {
            Ok((engine, warnings)) => {
                terminal::report(&warnings, Style::OneLine);
                self.table = Some(Table::new(tag, engine));
                Some("loaded")
            }
            Err(failure) => {
                terminal::settle(failure);
                let Some(table) = &mut self.table else {
                    return Some("not served until it is mended");
                };
                table.is_current = false;
                Some("the last good ruleset serves until it is mended")
            }
        }
    }
}

impl State {
    /// The present state of `path`, and of the modules that were read last time.
    fn now(&self, path: Option<PathBuf>) -> Self {
        let paths = self.stamps.keys().chain(&path);
        let stamps = paths.map(|path| (path.clone(), Stamp::of(path))).collect();
        Self { path, stamps }
    }
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        #[cfg(unix)]
        use std::os::unix::fs::MetadataExt;
        let file = fs::metadata(path).ok()?;
        Some(Self {
            length: file.len(),
            modified: file.modified().ok(),
            #[cfg(unix)]
            inode_and_change: (file.ino(), file.ctime(), file.ctime_nsec()),
        })
    }
}

/// The disk, stamping each file just before it is read.
#[derive(Default)]
struct StampingDisk(RefCell<BTreeMap<PathBuf, Option<Stamp>>>);

impl Files for StampingDisk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0
            .borrow_mut()
            .entry(path.to_owned())
            .or_insert_with(|| Stamp::of(path));
        Disk.read(path)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        Disk.identity(path)
    }
}

fn load(path: &Path, options: Options) -> (State, Result<(Engine, Vec<Finding>), Failure>) {
    let disk = StampingDisk::default();
    let bytes = disk
        .read(path)
        .map_err(|error| Failure::reading(path, &error));
    let loaded = bytes.and_then(|bytes| {
        let input = Input::at(path, bytes);
        let ruleset = Source {
            input,
            files: &disk,
            options,
        }
        .load()?;
        Ok((ruleset.engine()?, ruleset.warnings()))
    });
    (
        State {
            path: Some(path.to_owned()),
            stamps: disk.0.into_inner(),
        },
        loaded,
    )
}

/// The file of each table. Where `build` has put XML beside a source, it is the source.
fn list(folder: &Path) -> io::Result<BTreeMap<Name, PathBuf>> {
    let mut files = BTreeMap::new();
    for (set, path) in served_names(folder)?
        .into_iter()
        .filter(|(_, path)| path.is_dir())
    {
        for (name, path) in served_names(&path)? {
            let Some((tag, ending)) = name.rsplit_once('.') else {
                continue;
            };
            let name = (set.clone(), tag.to_owned());
            if ending.eq_ignore_ascii_case("lgrs") {
                files.insert(name, path);
            } else if ending.eq_ignore_ascii_case("xml") {
                files.entry(name).or_insert(path);
            }
        }
    }
    Ok(files)
}

/// Leaves out modules, drafts and the lock files of editors.
fn served_names(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with(['.', '_', '~']) && name != "lost+found" {
            found.push((name, entry.path()));
        }
    }
    Ok(found)
}
