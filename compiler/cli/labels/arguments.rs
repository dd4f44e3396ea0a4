//! The options that say where labels come from and how they are read.

use std::ffi::OsString;
use std::path::PathBuf;

use super::{List, ListArgs};
use crate::api::internal::labels::Argument;
use crate::cli::context::Context;
use crate::cli::input;
use crate::cli::outcome::Failure;

/// Labels given one by one, in a list, or both.
#[derive(clap::Args)]
pub struct LabelArgs {
    /// A U-label, an A-label, or code points as in "U+0061 U+0062". Put `--` before one that
    /// starts with a hyphen
    #[arg(value_name = "LABEL", required_unless_present = "labels")]
    given: Vec<OsString>,

    /// A list with one label a line, a table or a zone file; `-` is standard input
    #[arg(long, value_name = "FILE")]
    labels: Option<PathBuf>,

    #[command(flatten)]
    pub list: ListArgs,
}

impl LabelArgs {
    pub fn is_standard_input(&self) -> bool {
        self.labels.as_deref().is_some_and(input::is_standard)
    }

    pub fn open(&self, context: &Context) -> Result<List, Failure> {
        let mut list = match &self.labels {
            Some(path) => List::open_for_dialogue(path, &self.list, context.encoding)?,
            None => List::empty(self.list.normalize),
        };
        let given = self
            .given
            .iter()
            .map(|label| label.to_string_lossy().into());
        list.labels.prepend(given.collect());
        Ok(list)
    }
}

/// A label that is an argument of its own, such as a candidate. Only one past the limit fails.
pub fn argument(text: &str, normalize: bool) -> Result<Argument, Failure> {
    let mut list = List::empty(normalize);
    list.labels.prepend(vec![text.into()]);
    Ok(list.into_vec()?.swap_remove(0))
}
