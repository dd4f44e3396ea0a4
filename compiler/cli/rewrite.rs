//! Changes users' own source files, keeping the encoding and line ends that they were saved with.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::outcome::Failure;
use super::{input, output};
use crate::api::Files;
use crate::api::internal::source::{Change, Disk, Encoding, changed_bytes};

/// No file is touched before all of them are known to take their new text.
pub fn save(
    changes: &BTreeMap<PathBuf, Change>,
    encoding: Option<&'static Encoding>,
) -> Result<(), Failure> {
    let mut contents = Vec::new();
    for (path, change) in changes {
        let saved = Disk
            .read(path)
            .map_err(|error| Failure::writing(path, &error))?;
        contents.push((
            path,
            changed_bytes(&input::name_of(path), saved, change, encoding)?,
        ));
    }
    contents
        .iter()
        .try_for_each(|(path, bytes)| output::replace(path, bytes))
}
