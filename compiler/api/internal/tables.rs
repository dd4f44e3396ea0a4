//! Tables in formats older than RFC 7940, and spreadsheets.

use crate::api::{Error, ErrorKind, Finding, Ruleset};
use crate::legacy;

pub use crate::legacy::{Layout, TableFormat};

pub struct Exported {
    pub table: String,
    /// A warning for each kind of thing that the format cannot hold.
    pub losses: Vec<Finding>,
}

/// Fails unless the table can be imported again.
pub fn export(ruleset: &Ruleset, format: TableFormat) -> Result<Exported, Error> {
    let export = legacy::export(ruleset.model(), format).map_err(|reason| {
        let message =
            format!("the table could not be imported again, so it is not written: {reason}");
        Error::new(ErrorKind::Ruleset, message)
            .with_help("`lgrc build` writes XML, which holds everything")
    })?;
    Ok(Exported {
        table: export.text,
        losses: Finding::all(&export.losses, ruleset.sources()),
    })
}
