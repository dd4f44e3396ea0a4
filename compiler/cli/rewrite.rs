//! Changes users' own source files, keeping the encoding and line ends that they were saved with.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::disk::Disk;
use super::outcome::Failure;
use super::output;
use crate::pipeline::Change;
use crate::source::{Encoding, Files, Form, decode_with_form};
use crate::unicode::describe;

/// No file is touched before all of them are known to take their new text.
pub fn save(
    changes: &BTreeMap<PathBuf, Change>,
    encoding: Option<&'static Encoding>,
) -> Result<(), Failure> {
    let mut contents = Vec::new();
    for (path, change) in changes {
        // Reading it again shows how it was saved, and whether someone has saved it since.
        let bytes = Disk
            .read(path)
            .map_err(|error| Failure::writing(path, &error))?;
        let unchanged = decode_with_form(bytes, encoding)
            .ok()
            .filter(|(text, _)| *text == change.old);
        let Some((_, form)) = unchanged else {
            let message = format!("{} changed while lgrc was working on it", path.display());
            return Err(Failure::new(message).help("run the command again"));
        };
        contents.push((path, encode(path, &change.new, form)?));
    }
    contents
        .iter()
        .try_for_each(|(path, bytes)| output::replace(path, bytes))
}

pub fn encode(path: &Path, text: &str, form: Form) -> Result<Vec<u8>, Failure> {
    form.encode(text).map_err(|lacking| {
        let (name, encoding) = (path.display(), form.encoding.name());
        Failure::new(format!(
            "cannot write {name}: {encoding} has no {}",
            describe(&[lacking])
        ))
        .help("save the file as UTF-8, and run the command again")
    })
}
