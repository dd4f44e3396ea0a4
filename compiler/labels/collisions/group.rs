//! Labels that collide, and their rows in each format.

use serde::Serialize;

use crate::labels::rows::RowFormat;
use crate::render::{escape, json_line};

/// Labels that collide. It comes from [`Zone::collide`](crate::Zone::collide).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// Their index label.
    pub index: String,
    /// The new labels and then the existing ones, each in the order in which they were given.
    pub labels: Vec<String>,
    /// Those that exist already.
    pub existing: Vec<String>,
}

impl Group {
    pub(super) const HEADINGS: [&str; 3] = ["index", "label", "list"];

    pub(super) fn render(&self, format: RowFormat) -> String {
        let (index, existing) = (&self.index, &self.existing[..]);
        let new = &self.labels[..self.labels.len() - existing.len()];
        match format {
            RowFormat::Json => json_line(self),
            RowFormat::Human => {
                let existing = existing.iter().map(|label| format!(", {label} (existing)"));
                let labels = new.join(", ") + &existing.collect::<String>();
                format!("{}: index label {}\n", escape(&labels), escape(index))
            }
            RowFormat::Tsv | RowFormat::Csv => {
                let mut rows = String::new();
                for (labels, list) in [(new, "labels"), (existing, "against")] {
                    for label in labels {
                        format.push_row(&mut rows, &[index, label, list]);
                    }
                }
                rows
            }
        }
    }
}
