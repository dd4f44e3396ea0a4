//! Holds the registered names, and gives what changes for each, in their order.

use std::collections::BTreeMap;
use std::io::Read;
use std::ops::Range;

use serde::Serialize;

use super::effects::{Effects, grants};
use super::groups::{Grouping, Unions};
use super::jobs::{Runner, in_parts};
use super::rows::{AffectedName, Change, ChangeKind, Detail};
use super::texts::Texts;
use crate::compare::{Conclusion, Footprint};
use crate::engine::{Disposition, Scratch};
use crate::labels::list::{Entry, List};
use crate::labels::{Side, Zone};
use crate::render::count;

/// The changes to so many names are held at a time.
const WINDOW: usize = 1 << 14;

/// The names of a list, between an old ruleset and a new one.
pub struct Impact<'f> {
    footprint: &'f Footprint,
    zones: [Zone; 2],
    /// With both tables.
    either: Zone,
    grants: [Vec<Disposition>; 2],
    labels: Texts,
    /// Empty where the list has only the label.
    full_names: Texts,
    is_any_touched: bool,
    totals: Totals,
    scratch: Scratch,
}

/// How many names there are, and how many have each kind of change.
#[derive(Default, Serialize)]
pub struct Totals {
    labels: usize,
    affected: usize,
    changes: BTreeMap<ChangeKind, usize>,
}

impl<'f> Impact<'f> {
    pub(crate) fn new(footprint: &'f Footprint) -> Self {
        let zones = footprint.engines.clone().map(|engine| Zone::of("", engine));
        let mut either = zones[0].clone();
        either.push("", footprint.engines[1].clone());
        Self {
            footprint,
            zones,
            either,
            grants: footprint.engines.each_ref().map(|engine| grants(engine)),
            labels: Texts::default(),
            full_names: Texts::default(),
            is_any_touched: false,
            totals: Totals::default(),
            scratch: Scratch::default(),
        }
    }

    /// Before `list` is read.
    pub fn prepare(&self, list: &mut List<impl Read>) {
        list.read_as_names(&self.either);
    }

    /// Takes the next name, in the form in which it would collide: `MASSE` is `masse`.
    pub fn add(&mut self, entry: &Entry) {
        self.totals.labels += usize::from(!entry.is_header);
        // What cannot be decoded is invalid under both.
        if let Ok(label) = entry.code_points
            && !entry.is_header
            && !self.footprint.is_empty()
        {
            let mut form = Vec::new();
            self.either
                .forms(label, Side::New, &mut self.scratch, |last, _| {
                    last.clone_into(&mut form)
                });
            self.is_any_touched = self.is_any_touched || self.footprint.touches(&form);
            self.labels.push(form.into_iter());
            self.full_names
                .push(entry.full_name().unwrap_or_default().chars());
        }
    }

    /// Hands each affected name to `emit`. One that shows a difference settles an open `conclusion`.
    pub fn report<E>(
        mut self,
        conclusion: &mut Conclusion,
        run: Runner,
        mut emit: impl FnMut(AffectedName) -> Result<(), E>,
    ) -> Result<Totals, E> {
        let nobody = Texts::default();
        let colliders = if self.is_any_touched {
            &self.labels
        } else {
            &nobody
        };
        let groupings = self
            .zones
            .each_ref()
            .map(|zone| Grouping::new(zone, colliders, run));
        let [old, new] = &groupings;
        let unions = [
            (ChangeKind::NewlyCollides, Unions::new(new, old)),
            (ChangeKind::NoLongerCollides, Unions::new(old, new)),
        ];
        let engines = self.footprint.engines.each_ref().map(|engine| &**engine);
        let are_equivalent = conclusion.is_equivalent();
        let do_keys_differ = self.zones[0].key_map() != self.zones[1].key_map();
        let mut totals = std::mem::take(&mut self.totals);
        let compare =
            |numbers: Range<usize>| {
                let (mut rows, mut label) = (Vec::new(), Vec::new());
                let mut effects = Effects::new(engines, &self.grants, are_equivalent);
                for number in numbers {
                    let text = self.labels.get(number);
                    label.splice(.., text.chars());
                    let of_key = do_keys_differ.then(|| self.change_of_key(&label));
                    let mut changes = Vec::from_iter(of_key.flatten());
                    if self.footprint.touches(&label) {
                        effects.add(&label, &mut changes);
                    }
                    changes.extend(unions.iter().filter_map(|(kind, unions)| {
                        Some(kind.with(self.partners(unions, number)?))
                    }));
                    if groupings
                        .iter()
                        .any(|grouping| grouping.undecided.contains(text))
                    {
                        let reason =
                            "it takes too much work to find all that it collides with".to_owned();
                        changes.retain(|change| change.kind != ChangeKind::Undecided);
                        changes.push(ChangeKind::Undecided.with(Detail::Undecided { reason }));
                    }
                    if !changes.is_empty() {
                        let dispositions = effects.dispositions(&label);
                        rows.push(AffectedName::new(
                            text,
                            self.full_names.get(number),
                            dispositions,
                            changes,
                        ));
                    }
                }
                rows
            };
        for start in (0..self.labels.len()).step_by(WINDOW) {
            for row in in_parts(start..self.labels.len().min(start + WINDOW), run, compare) {
                conclusion.admit(|| row.difference());
                totals.add(&row);
                emit(row)?;
            }
        }
        Ok(totals)
    }

    /// A mapping can change the key of labels that it has no other bearing on.
    fn change_of_key(&self, label: &[char]) -> Option<Change> {
        let [old, new] = self
            .zones
            .each_ref()
            .map(|zone| Some(zone.key_map().key(label)));
        (old != new).then(|| ChangeKind::Key.with(Detail::Replaced { old, new }))
    }

    fn partners(&self, unions: &Unions, name: usize) -> Option<Detail> {
        let (count, partners) = unions.partners(name)?;
        let with = partners
            .map(|partner| self.labels.get(partner).to_owned())
            .collect();
        Some(Detail::Partners { count, with })
    }
}

impl Totals {
    fn add(&mut self, row: &AffectedName) {
        self.affected += 1;
        for change in &row.changes {
            *self.changes.entry(change.kind).or_default() += 1;
        }
    }

    /// Whether some name has changes that were not worked out.
    pub fn is_incomplete(&self) -> bool {
        self.changes.contains_key(&ChangeKind::Undecided)
    }

    /// As in `2 of 9 labels affected`.
    pub fn headline(&self) -> String {
        format!(
            "{} of {} affected",
            self.affected,
            count(self.labels, "label")
        )
    }

    /// A line for people about each kind of change.
    pub fn in_words(&self) -> String {
        let line = |(kind, &names): (&ChangeKind, _)| {
            format!("total {}: {}\n", kind.name(), count(names, "label"))
        };
        self.changes.iter().map(line).collect()
    }
}
