//! The rows that `variants` prints, in each format.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use serde::Serialize;

use super::rows::RowFormat;
use crate::engine::{Derivations, Disposition, Engine};
use crate::render::{escape, json_line};

#[derive(Serialize)]
pub struct VariantRow<'a> {
    label: &'a str,
    variant: String,
    /// `None` for a candidate that is no variant.
    disposition: Option<&'a str>,
    types: Vec<&'a str>,
    #[serde(skip)]
    derivations: BigUint,
    /// For a candidate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) reason: Option<String>,
    /// How many there are in all, where the list is cut short.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) total: Option<&'a str>,
}

pub struct CountRow<'a> {
    label: &'a str,
    /// The most permissive first.
    counts: Vec<(&'a str, BigUint)>,
}

impl<'a> VariantRow<'a> {
    pub(super) const HEADINGS: &'static [&'static str] =
        &["label", "variant", "disposition", "types", "derivations"];

    pub(super) fn new(
        engine: &'a Engine,
        label: &'a str,
        variant: String,
        derivations: Option<&Derivations>,
    ) -> Self {
        let winner = derivations.and_then(|all| all.iter().next());
        let name = |disposition| engine.cascade.name(disposition);
        Self {
            label,
            variant,
            disposition: derivations.and_then(Derivations::disposition).map(name),
            types: winner.map_or(Vec::new(), |winner| winner.types(engine)),
            derivations: derivations.map(Derivations::count).unwrap_or_default(),
            reason: None,
            total: None,
        }
    }

    pub fn render(&self, format: RowFormat) -> String {
        let (types, derivations) = (self.types.join(" "), self.derivations.to_string());
        let mut row = String::new();
        match format {
            RowFormat::Json => {
                // Written by hand, since the number may be larger than any that serde knows.
                row = json_line(self);
                let end = row.len() - "}\n".len();
                row.insert_str(end, &format!(",\"derivations\":{derivations}"));
            }
            RowFormat::Human => {
                let disposition = self.disposition.unwrap_or("not a variant");
                row = format!("{} -> {}: {disposition}", self.label, self.variant);
                if !types.is_empty() {
                    row += &format!("; types {types}");
                }
                if self.derivations > 1u8.into() {
                    row += &format!("; {derivations} derivations");
                }
                row.extend(self.reason.iter().map(|reason| format!("; {reason}")));
                row = format!("{}\n", escape(&row));
            }
            RowFormat::Tsv | RowFormat::Csv => {
                let disposition = self.disposition.unwrap_or_default();
                let cells = [self.label, &self.variant, disposition, &types, &derivations];
                format.push_row(&mut row, &cells);
            }
        }
        row
    }
}

impl<'a> CountRow<'a> {
    pub(super) const HEADINGS: &'static [&'static str] = &["label", "disposition", "count"];

    pub(super) fn new(
        engine: &'a Engine,
        label: &'a str,
        counts: Vec<(Disposition, BigUint)>,
    ) -> Self {
        let named = |(disposition, count)| (engine.cascade.name(disposition), count);
        let counts = counts.into_iter().map(named).collect();
        Self { label, counts }
    }

    pub fn render(&self, format: RowFormat) -> String {
        #[derive(Serialize)]
        struct Json<'a> {
            label: &'a str,
            counts: BTreeMap<&'a str, String>,
        }
        let label = self.label;
        let counts = (self.counts.iter()).map(|(name, count)| (*name, count.to_string()));
        let mut rows = String::new();
        match format {
            RowFormat::Json => {
                let counts = counts.collect();
                rows = json_line(&Json { label, counts });
            }
            RowFormat::Human => {
                let total: BigUint = self.counts.iter().map(|(_, count)| count).sum();
                let parts: Vec<_> = counts.map(|(name, count)| count + " " + name).collect();
                let row = match (total.to_string().as_str(), parts.join(", ")) {
                    ("0", _) => format!("{label}: no variants"),
                    ("1", parts) => format!("{label}: 1 variant ({parts})"),
                    (many, parts) => format!("{label}: {many} variants ({parts})"),
                };
                rows = format!("{}\n", escape(&row));
            }
            _ if self.counts.is_empty() => format.push_row(&mut rows, &[label, "", "0"]),
            _ => {
                counts.for_each(|(name, count)| format.push_row(&mut rows, &[label, name, &count]))
            }
        }
        rows
    }
}
