//! The promises of compatibility, held against what a release did: see `tests/released/README.md`.

mod commands;
mod program;
mod sources;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{Scratch, project};

fn frozen(path: &str) -> PathBuf {
    project("tests/released").join(path)
}

/// The released binary, if its results are to be recorded instead of compared with.
fn recorder() -> Option<PathBuf> {
    std::env::var_os("LGRC_RECORD_WITH").map(PathBuf::from)
}

fn lgrc(scratch: &Scratch, arguments: &[&str]) -> Command {
    let mut command = Command::new(recorder().unwrap_or(env!("CARGO_BIN_EXE_lgrc").into()));
    command.args(arguments).current_dir(scratch.path(""));
    command
}

/// Commands write beside their inputs, so they get a copy.
fn copy_of_frozen_files() -> Scratch {
    fn copy(folder: &Path, scratch: &Scratch) {
        for entry in fs::read_dir(folder).unwrap() {
            let path = entry.unwrap().path();
            if path.is_dir() {
                copy(&path, scratch);
            } else {
                let name = path.strip_prefix(frozen("")).unwrap().to_str().unwrap();
                scratch.write(name, fs::read(&path).unwrap());
            }
        }
    }
    let scratch = Scratch::new();
    copy(&frozen(""), &scratch);
    scratch
}
