//! Waits until a file that a build read has changed.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::fs;
use std::path::{self, Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use notify::{Config, Event, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};

use super::Snapshot;
use crate::cli::terminal;

const POLL_INTERVAL: Duration = Duration::from_millis(200);
/// Events miss some changes, such as a move of a folder further up.
const FALLBACK_INTERVAL: Duration = Duration::from_secs(5);
/// One save is several steps. It is taken to be over after this long without an event.
const LULL: Duration = Duration::from_millis(10);
/// A file that is written without pause is still read this often.
const LONGEST_SAVE: Duration = Duration::from_secs(1);

/// Polls unless it has events.
pub struct Alarm(Option<Events>);

impl Alarm {
    pub fn new(poll: bool) -> Self {
        Self(
            (!poll)
                .then(Events::new)
                .and_then(|events| events.map_err(say_why_polling).ok()),
        )
    }

    /// The file that changed.
    pub fn wait(&mut self, snapshot: &Snapshot) -> PathBuf {
        loop {
            // Watching comes before looking, so that no change falls between the two.
            let paths = spellings(snapshot.paths());
            if let Some(Err(error)) = self.0.as_mut().map(|events| events.watch(&paths)) {
                say_why_polling(error);
                self.0 = None;
            }
            if let Some(path) = snapshot.changed_path() {
                return path;
            }
            match &self.0 {
                Some(events) => events.wait(&paths),
                None => thread::sleep(POLL_INTERVAL),
            }
        }
    }
}

fn say_why_polling(error: notify::Error) {
    terminal::note(format!(
        "note: polling, since the system will not report changes: {error}"
    ));
}

/// Each path in full, and where it leads if it is a symbolic link.
fn spellings(paths: Vec<PathBuf>) -> Vec<PathBuf> {
    let both = paths
        .iter()
        .flat_map(|path| [path::absolute(path), fs::canonicalize(path)]);
    both.flatten().collect()
}

struct Events {
    watcher: RecommendedWatcher,
    received: Receiver<notify::Result<Event>>,
    folders: BTreeSet<PathBuf>,
}

impl Events {
    fn new() -> notify::Result<Self> {
        let (sender, received) = mpsc::channel();
        let config = Config::default().with_event_kinds(EventKindMask::CORE);
        let watcher = RecommendedWatcher::new(sender, config)?;
        Ok(Self {
            watcher,
            received,
            folders: BTreeSet::new(),
        })
    }

    /// Watches folders, since a save by rename replaces the file. For a folder that is missing, the
    /// nearest one above it. Each is watched anew, in case it was deleted and made again.
    fn watch(&mut self, paths: &[PathBuf]) -> notify::Result<()> {
        let nearest_folder = |path: &PathBuf| {
            let mut above = path.ancestors().skip(1).filter(|folder| folder.is_dir());
            above.find_map(|folder| fs::canonicalize(folder).ok())
        };
        let folders: BTreeSet<PathBuf> = paths.iter().filter_map(nearest_folder).collect();
        for stale in self.folders.difference(&folders) {
            let _ = self.watcher.unwatch(stale);
        }
        for folder in &folders {
            match self.watcher.watch(folder, RecursiveMode::NonRecursive) {
                Err(error) if folder.is_dir() => return Err(error),
                _ => {}
            }
        }
        self.folders = folders;
        Ok(())
    }

    fn wait(&self, paths: &[PathBuf]) {
        let names: BTreeSet<&OsStr> = paths.iter().flat_map(|path| path.iter()).collect();
        if self.next_event(&names, FALLBACK_INTERVAL) {
            let start = Instant::now();
            while self.next_event(&names, LULL) && start.elapsed() < LONGEST_SAVE {}
        }
    }

    /// Whether, in that time, something happened to a file or folder with one of these names.
    fn next_event(&self, names: &BTreeSet<&OsStr>, patience: Duration) -> bool {
        let deadline = Instant::now() + patience;
        let is_named = |path: &Path| path.file_name().is_some_and(|name| names.contains(name));
        while let Some(left) = deadline.checked_duration_since(Instant::now()) {
            match self.received.recv_timeout(left) {
                Ok(Ok(event))
                    if !event.need_rescan() && !event.paths.iter().any(|path| is_named(path)) => {}
                Ok(_) => return true,
                Err(_) => break,
            }
        }
        false
    }
}
