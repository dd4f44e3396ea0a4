//! The groups of colliding labels, and their rows in each format.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::json;

use super::search::{Found, Labels};
use super::store::Place;
use super::{Collision, Links, Relation};
use crate::engine::Scratch;
use crate::labels::rows::{Field, Layout, RowFormat, RowOptions, string};
use crate::labels::{LabelError, Side};
use crate::render::{count, escape, json_line};

/// Labels that collisions connect, as `lgrc collide --format json` gives them.
/// Two of them need not collide with each other.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// The lowest of their index labels. If they have none, they are one label, and this is it.
    pub index: String,
    /// The key that they share.
    pub key: String,
    /// The new labels and then the existing ones, each in the order in which they were given.
    pub labels: Vec<String>,
    /// Those that exist already.
    pub existing: Vec<String>,
    /// For each label, its full name in a list. Empty if none has one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) names: Vec<Option<String>>,
    /// Enough collisions to connect them all: one fewer than there are labels.
    pub reasons: Vec<Collision>,
}

/// The groups that have a new label, in the order of their first labels.
pub struct Groups<'z> {
    pub(super) labels: Labels<'z>,
    pub(super) found: Found,
}

impl Groups<'_> {
    pub fn layout(options: &RowOptions) -> Result<Layout, LabelError> {
        let usual = [Field::Index, Field::Label, Field::List];
        Layout::new(options, &usual, &[Field::Key, Field::Name, Field::Reason])
    }

    pub fn count(&self) -> usize {
        self.members().count()
    }

    /// How many lines repeat a label of the list that they are in.
    pub fn repeats(&self) -> usize {
        self.found.repeats
    }

    /// The first label that a limit keeps from being compared with all others.
    pub fn too_much_work(&self) -> Option<LabelError> {
        let (label, cause) = self.found.undecided.first()?.clone();
        Some(LabelError::TooMuchWork { label, cause })
    }

    /// Why there may be collisions beyond these, if there may.
    pub fn doubt(&self) -> Option<String> {
        let tallies = self.labels.tallies.iter();
        let skipped: usize = tallies.map(|(_, tally)| tally.skipped()).sum();
        let lines = (skipped > 0).then(|| format!("{} could not be read", count(skipped, "line")));
        let labels = self.too_much_work().map(|first| {
            let labels = count(self.found.undecided.len(), "label");
            format!("{labels} could not be compared with all others, such as {first}")
        });
        let causes: Vec<_> = lines.into_iter().chain(labels).collect();
        (!causes.is_empty()).then(|| causes.join(", and "))
    }

    pub fn iter(&self) -> impl Iterator<Item = Group> {
        self.members().map(|members| self.group(members, true))
    }

    /// The header, the rows of each group, and in JSON a last row if the answer is undecided.
    pub fn rows<'a>(&'a self, layout: &'a Layout) -> impl Iterator<Item = String> {
        let has_reasons = matches!(layout.format, RowFormat::Human | RowFormat::Json)
            || layout.fields.contains(&Field::Reason);
        let rows = self.members().map(move |members| {
            let group = self.group(members, has_reasons);
            match layout.format {
                RowFormat::Json => json_line(&group),
                RowFormat::Human => group.lines(self.labels.zone.tables.len() == 1),
                RowFormat::Tsv | RowFormat::Csv => group.cells(layout),
            }
        });
        let doubt = self.doubt().filter(|_| layout.format == RowFormat::Json);
        let last = doubt.map(|reason| self.undecided_row(&reason));
        std::iter::once(layout.header()).chain(rows).chain(last)
    }

    /// It has the fields of a group, so that a program that knows only groups can read it.
    fn undecided_row(&self, reason: &str) -> String {
        #[derive(Serialize)]
        struct Row<'a> {
            #[serde(flatten)]
            no_group: Group,
            undecided: bool,
            reason: &'a str,
            lines: serde_json::Value,
            past_work_limit: Vec<&'a str>,
        }
        let tally = |side| self.labels.tally(side);
        json_line(&Row {
            no_group: Group::default(),
            undecided: true,
            reason,
            lines: json!({ "labels": tally(Side::New), "against": tally(Side::Existing) }),
            past_work_limit: self
                .found
                .undecided
                .iter()
                .map(|(label, _)| &**label)
                .collect(),
        })
    }

    fn members(&self) -> impl Iterator<Item = &[(Place, Place)]> {
        self.found.members.chunk_by(|left, right| left.0 == right.0)
    }

    /// Reasons are worked out again, so that the search need not hold them.
    fn group(&self, members: &[(Place, Place)], has_reasons: bool) -> Group {
        let Labels { zone, store, .. } = &self.labels;
        let places = || members.iter().map(|&(_, place)| place);
        let texts: Vec<_> = places().map(|place| store.label(place)).collect();
        let new = places().filter(|&at| !self.labels.is_existing(at)).count();
        let mut names: Vec<_> = places().map(|place| store.full_name(place)).collect();
        if names.iter().all(Option::is_none) {
            names.clear();
        }
        let (code_points, mut scratch) = (
            |text: &str| text.chars().collect::<Vec<_>>(),
            Scratch::default(),
        );
        let indexes = texts
            .iter()
            .filter_map(|text| zone.lowest_index(&code_points(text), &mut scratch));
        let owned = |texts: &[&str]| texts.iter().map(|&text| text.to_owned()).collect();
        Group {
            index: indexes
                .min()
                .map_or_else(|| texts[0].to_owned(), |index| string(&index)),
            key: zone.key_map().key(&code_points(texts[0])),
            labels: owned(&texts),
            existing: owned(&texts[new..]),
            names,
            reasons: match has_reasons {
                true => Links::among(zone, &texts).reasons().collect(),
                false => Vec::new(),
            },
        }
    }
}

impl Group {
    /// Each label, its full name, and whether it exists already.
    fn entries(&self) -> impl Iterator<Item = (&str, Option<&str>, bool)> {
        let new = self.labels.len() - self.existing.len();
        self.labels.iter().enumerate().map(move |(number, label)| {
            let name = self.names.get(number).and_then(Option::as_deref);
            (&**label, name, number >= new)
        })
    }

    fn lines(&self, has_one_table: bool) -> String {
        let entry = |(label, name, is_existing): (&str, Option<&str>, bool)| {
            let remarks: Vec<_> = is_existing
                .then_some("existing")
                .into_iter()
                .chain(name)
                .collect();
            match remarks.join(" ").as_str() {
                "" => label.to_owned(),
                remarks => format!("{label} ({remarks})"),
            }
        };
        let labels = self.entries().map(entry).collect::<Vec<_>>().join(", ");
        let is_variant = |reason: &Collision| matches!(reason.relation, Relation::Variant { .. });
        let (labels, index) = (escape(&labels), escape(&self.index));
        if has_one_table && !self.reasons.iter().any(is_variant) {
            return format!("{labels}: index label {index}\n");
        }
        let reasons = self.reasons.iter().map(|reason| format!("  {reason}\n"));
        format!("{labels}: lowest index label {index}\n") + &reasons.collect::<String>()
    }

    fn cells(&self, layout: &Layout) -> String {
        let mut reasons = FxHashMap::default();
        for reason in &self.reasons {
            for label in [&*reason.label, &reason.other] {
                reasons.entry(label).or_insert(reason);
            }
        }
        let mut rows = String::new();
        for (label, name, is_existing) in self.entries() {
            layout.push_row(&mut rows, |field| match field {
                Field::Index => Cow::from(&self.index),
                Field::Label => label.into(),
                Field::List => if is_existing { "against" } else { "labels" }.into(),
                Field::Key => Cow::from(&self.key),
                Field::Name => name.unwrap_or_default().into(),
                Field::Reason => reasons
                    .get(label)
                    .map_or("".into(), |why| why.to_string().into()),
                _ => "".into(),
            });
        }
        rows
    }
}
