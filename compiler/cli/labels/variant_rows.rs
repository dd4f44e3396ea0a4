//! The rows that `variants` prints, in each format.

use num_bigint::BigUint;
use serde::Serialize;

use super::rows::{Format, string};
use crate::cli::render::{escape, json_line};
use crate::engine::{Derivations, Disposition, Engine};

pub const VARIANT_HEADINGS: &[&str] = &["label", "variant", "disposition", "types", "derivations"];
pub const COUNT_HEADINGS: &[&str] = &["label", "disposition", "count"];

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
    pub reason: Option<String>,
    /// How many there are in all, where the list is cut short.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total: Option<&'a str>,
}

impl<'a> VariantRow<'a> {
    pub fn new(
        engine: &'a Engine,
        label: &'a str,
        variant: &[char],
        derivations: Option<&Derivations>,
    ) -> Self {
        let winner = derivations.and_then(|all| all.iter().next());
        let name = |disposition| engine.cascade.name(disposition);
        Self {
            label,
            variant: string(variant),
            disposition: derivations.and_then(Derivations::disposition).map(name),
            types: winner.map(|own| own.types(engine)).unwrap_or_default(),
            derivations: derivations.map(Derivations::count).unwrap_or_default(),
            reason: None,
            total: None,
        }
    }

    pub fn render(&self, format: Format) -> String {
        let (types, derivations) = (self.types.join(" "), self.derivations.to_string());
        let mut row = String::new();
        match format {
            Format::Json => {
                // Written by hand, since the number may be larger than any that serde knows.
                row = json_line(self);
                row.insert_str(
                    row.len() - "}\n".len(),
                    &format!(",\"derivations\":{derivations}"),
                );
            }
            Format::Human => {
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
            Format::Tsv | Format::Csv => {
                let disposition = self.disposition.unwrap_or_default();
                let cells = [self.label, &self.variant, disposition, &types, &derivations];
                format.push_row(&mut row, &cells);
            }
        }
        row
    }
}

pub fn render_counts(
    engine: &Engine,
    label: &str,
    counts: &[(Disposition, BigUint)],
    format: Format,
) -> String {
    #[derive(Serialize)]
    struct Row<'a> {
        label: &'a str,
        counts: std::collections::BTreeMap<&'a str, String>,
    }
    let total: BigUint = counts.iter().map(|(_, count)| count).sum();
    let counts = counts
        .iter()
        .map(|(disposition, count)| (engine.cascade.name(*disposition), count.to_string()));
    match format {
        Format::Json => json_line(&Row {
            label,
            counts: counts.collect(),
        }),
        Format::Human => {
            let parts: Vec<_> = counts
                .map(|(name, count)| format!("{count} {name}"))
                .collect();
            let mut row = format!("{label}: {}", variants_in_words(&total));
            if !parts.is_empty() {
                row += &format!(" ({})", parts.join(", "));
            }
            format!("{}\n", escape(&row))
        }
        Format::Tsv | Format::Csv => {
            let mut rows = String::new();
            counts.for_each(|(name, count)| format.push_row(&mut rows, &[label, name, &count]));
            if rows.is_empty() {
                format.push_row(&mut rows, &[label, "", "0"]);
            }
            rows
        }
    }
}

fn variants_in_words(total: &BigUint) -> String {
    match total.to_string().as_str() {
        "0" => "no variants".to_owned(),
        "1" => "1 variant".to_owned(),
        many => format!("{many} variants"),
    }
}
