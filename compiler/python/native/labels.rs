//! Labels as text, and lists of them in files.

use std::path::PathBuf;

use lgrc::Label;
use lgrc::internal::disk;
use lgrc::internal::lists::{List, ListError, ListOptions};
use lgrc::internal::registry::label_of;
use pyo3::prelude::*;

use crate::errors::{exception, raise};
use crate::source::options;
use crate::zone::Zone;

pub fn parse(text: &str) -> PyResult<Label> {
    label_of(text).map_err(raise)
}

fn read(text: &str, normalize: bool) -> PyResult<Label> {
    parse(text).map(|label| if normalize { label.normalized() } else { label })
}

#[pyfunction]
pub fn u_label(text: &str, normalize: bool) -> PyResult<String> {
    Ok(read(text, normalize)?.to_string())
}

#[pyfunction]
pub fn a_label(text: &str, normalize: bool) -> PyResult<String> {
    read(text, normalize)?.to_a_label().map_err(raise)
}

/// The labels, the notes for people, and the number of lines that were skipped.
#[pyfunction]
pub fn read_labels(
    py: Python<'_>,
    path: PathBuf,
    column: Option<String>,
    no_header: bool,
    zone: Option<&str>,
    encoding: Option<&str>,
    names_of: Option<&Zone>,
) -> PyResult<(Vec<String>, Vec<String>, usize)> {
    let name = path.display().to_string();
    let refuse = |error: ListError| exception("FileError", &error.message, Some(&error.help), &[]);
    let zone = zone.map(str::parse).transpose();
    let zone = zone.map_err(|fault: &str| exception("ArgumentError", fault, None, &[]))?;
    let layout = ListOptions {
        column,
        no_header,
        zone,
        ..ListOptions::default()
    };
    let encoding = options(encoding, None)?.encoding;
    let file = py.detach(|| disk::open(&path)).map_err(|error| {
        exception(
            "FileError",
            &format!("cannot read {name}: {error}"),
            None,
            &[],
        )
    })?;
    let mut list = py
        .detach(|| List::read(&name, file, &layout, encoding))
        .map_err(refuse)?;
    if let Some(zone) = names_of {
        list.read_as_names(&zone.0);
    }
    let (mut labels, mut tally) = (Vec::new(), lgrc::internal::lists::Tally::default());
    while let Some(batch) = py.detach(|| list.next_batch()).map_err(refuse)? {
        let ((), later) = py.detach(|| {
            batch.read(|entries| {
                while let Some(entry) = entries.next() {
                    if entry.code_points.is_ok() || names_of.is_none() {
                        labels.push(entry.name());
                    }
                }
            })
        });
        tally.append(later);
        py.check_signals()?;
    }
    Ok((
        labels,
        [list.notes(), tally.notes()].concat(),
        tally.skipped(),
    ))
}
