//! The rows that `variants` prints, in each format.

use std::borrow::Cow;
use std::collections::BTreeMap;

use num_bigint::BigUint;
use serde::Serialize;

use super::list::Entry;
use super::rows::{Field, Layout, RowFormat};
use crate::engine::{Derivations, Disposition, Engine};
use crate::render::{escape, json_line};

/// The label that rows are about.
#[derive(Serialize)]
pub(super) struct Original<'a> {
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
}

#[derive(Serialize)]
pub struct VariantRow<'a> {
    #[serde(flatten)]
    original: &'a Original<'a>,
    variant: String,
    /// `None` for a candidate that is no variant.
    disposition: Option<&'a str>,
    types: Vec<&'a str>,
    #[serde(skip)]
    derivations: BigUint,
    /// For a candidate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) reason: Option<String>,
    /// How many there are in all, where the list is cut short: `Some(None)` if that is not known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) total: Option<Option<&'a str>>,
}

pub struct CountRow<'a> {
    original: &'a Original<'a>,
    /// The most permissive first.
    counts: Vec<(&'a str, BigUint)>,
}

impl<'a> Original<'a> {
    pub fn of(entry: &'a Entry) -> Self {
        Self {
            label: entry.name(),
            name: entry.full_name(),
        }
    }

    fn cell(&self, field: Field) -> &str {
        match field {
            Field::Label => &self.label,
            Field::Name => self.name.unwrap_or_default(),
            _ => "",
        }
    }
}

impl<'a> VariantRow<'a> {
    pub(super) fn new(
        engine: &'a Engine,
        original: &'a Original,
        variant: String,
        derivations: Option<&Derivations>,
    ) -> Self {
        let winner = derivations.and_then(|all| all.iter().next());
        let name = |disposition| engine.cascade.name(disposition);
        Self {
            original,
            variant,
            disposition: derivations.and_then(Derivations::disposition).map(name),
            types: winner.map_or(Vec::new(), |winner| winner.types(engine)),
            derivations: derivations.map(Derivations::count).unwrap_or_default(),
            reason: None,
            total: None,
        }
    }

    pub fn render(&self, layout: &Layout) -> String {
        let (types, derivations) = (self.types.join(" "), self.derivations.to_string());
        let mut row = String::new();
        match layout.format {
            RowFormat::Json => {
                // Written by hand, since the number may be larger than any that serde knows.
                row = json_line(self);
                let end = row.len() - "}\n".len();
                row.insert_str(end, &format!(",\"derivations\":{derivations}"));
            }
            RowFormat::Human => {
                let disposition = self.disposition.unwrap_or("not a variant");
                row = format!("{} -> {}: {disposition}", self.original.label, self.variant);
                if !types.is_empty() {
                    row += &format!("; types {types}");
                }
                if self.derivations > 1u8.into() {
                    row += &format!("; {derivations} derivations");
                }
                row.extend(self.reason.iter().map(|reason| format!("; {reason}")));
                row = format!("{}\n", escape(&row));
            }
            RowFormat::Tsv | RowFormat::Csv => layout.push_row(&mut row, |field| {
                Cow::from(match field {
                    Field::Variant => &self.variant,
                    Field::Disposition => self.disposition.unwrap_or_default(),
                    Field::Types => &types,
                    Field::Derivations => &derivations,
                    Field::Reason => self.reason.as_deref().unwrap_or_default(),
                    field => self.original.cell(field),
                })
            }),
        }
        row
    }
}

impl<'a> CountRow<'a> {
    pub(super) fn new(
        engine: &'a Engine,
        original: &'a Original,
        counts: Vec<(Disposition, BigUint)>,
    ) -> Self {
        let named = |(disposition, count)| (engine.cascade.name(disposition), count);
        let counts = counts.into_iter().map(named).collect();
        Self { original, counts }
    }

    pub fn render(&self, layout: &Layout) -> String {
        #[derive(Serialize)]
        struct Json<'a> {
            #[serde(flatten)]
            original: &'a Original<'a>,
            counts: BTreeMap<&'a str, String>,
        }
        let (original, label) = (self.original, &self.original.label);
        let counts = (self.counts.iter()).map(|(name, count)| (*name, count.to_string()));
        let mut rows = String::new();
        match layout.format {
            RowFormat::Json => {
                let counts = counts.collect();
                rows = json_line(&Json { original, counts });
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
            RowFormat::Tsv | RowFormat::Csv => {
                let none = self.counts.is_empty().then(|| ("", "0".to_owned()));
                for (disposition, count) in counts.chain(none) {
                    layout.push_row(&mut rows, |field| match field {
                        Field::Disposition => Cow::from(disposition),
                        Field::Count => Cow::from(&count),
                        field => original.cell(field).into(),
                    });
                }
            }
        }
        rows
    }
}
