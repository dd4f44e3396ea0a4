//! The options that say where labels come from and how they are read.

use std::ffi::OsString;
use std::path::PathBuf;

use super::List;
use crate::api::internal::labels::Argument;
use crate::api::internal::lists::ListOptions;
use crate::api::internal::source::Encoding;
use crate::cli::context::Context;
use crate::cli::outcome::Failure;

/// How a list is read.
#[derive(Clone, Default, clap::Args)]
pub struct ListArgs {
    /// The column of a spreadsheet export that holds the labels: its heading, or its number from 1
    #[arg(long, value_name = "COLUMN")]
    pub column: Option<String>,

    /// The list has no title or header row: its first row is a label, whatever it looks like
    #[arg(long)]
    pub no_header: bool,

    /// Put labels in lower case and NFC first
    #[arg(long)]
    pub normalize: bool,

    /// Whether these serve two lists, so that `column` need not fit one that has no columns.
    #[arg(skip)]
    pub is_shared: bool,
}

impl ListArgs {
    pub fn options(&self, encoding: Option<&'static Encoding>) -> ListOptions {
        ListOptions {
            column: self.column.clone(),
            no_header: self.no_header,
            normalize: self.normalize,
            is_shared: self.is_shared,
            encoding,
        }
    }
}

/// Labels given one by one, in a list, or both.
#[derive(clap::Args)]
pub struct LabelArgs {
    /// A U-label, an A-label, or code points as in "U+0061 U+0062". Put `--` before one that
    /// starts with a hyphen
    #[arg(value_name = "LABEL", required_unless_present = "labels")]
    given: Vec<OsString>,

    /// A list with one label a line; `-` is standard input
    #[arg(long, value_name = "FILE")]
    labels: Option<PathBuf>,

    #[command(flatten)]
    pub list: ListArgs,
}

impl LabelArgs {
    pub fn open(&self, context: &Context) -> Result<List, Failure> {
        let mut list = match &self.labels {
            Some(path) => List::open(path, &self.list, context.encoding)?,
            None => List::given(Vec::new(), &self.list),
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
    let args = ListArgs {
        normalize,
        ..ListArgs::default()
    };
    let mut labels = List::given(vec![text.into()], &args).into_vec()?;
    let (input, code_points) = labels.swap_remove(0);
    Ok(Argument { input, code_points })
}
