//! Groups, pairs and keys against the definition, on random rulesets with sequences, null variants,
//! contexts and one-way mappings.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use lgrc::{Collision, Relation, Zone};

use super::{label, labels, zone};
use crate::literal::{Lgr, mutate, random_lgr, seeds, text};

/// What the literal evaluator says of one label under one table.
struct Facts {
    index: Option<String>,
    variants: BTreeMap<String, &'static str>,
}

struct Case {
    zone: Zone,
    /// For each label, by table.
    facts: BTreeMap<String, Vec<Facts>>,
    description: String,
    rng: Rng,
}

impl Case {
    fn new(seed: u64) -> Self {
        let mut tables = vec![random_lgr(seed)];
        match seed % 4 {
            0 => tables.push(random_lgr(!seed)),
            1 => tables.push(mutate(&tables[0], seed)),
            _ => {}
        }
        let facts = |label: &[char]| {
            let under = |lgr: &Lgr| Facts {
                index: lgr.index(label).map(|index| text(&index)),
                variants: (lgr.variants(label).into_iter())
                    .map(|(variant, disposition)| (text(&variant), disposition))
                    .collect(),
            };
            (text(label), tables.iter().map(under).collect())
        };
        let mut all = tables[0].labels(160);
        all.retain(|label| tables.iter().all(|lgr| lgr.is_affordable(label)));
        // The normal form of the others is a matter for tests of its own.
        all.retain(|code_points| {
            let label = label(&text(code_points));
            label.clone().normalized() == label
        });
        let xml: Vec<_> = tables.iter().map(Lgr::xml).collect();
        Self {
            zone: zone(&xml),
            facts: all.iter().map(|label| facts(label)).collect(),
            description: format!("seed {seed}\n{}", xml.join("\n")),
            rng: Rng::with_seed(seed),
        }
    }

    fn some_labels(&mut self) -> Vec<String> {
        let count = self.rng.usize(..=self.facts.len());
        let mut some = self.rng.choose_multiple(self.facts.keys().cloned(), count);
        self.rng.shuffle(&mut some);
        some
    }

    fn collide(&self, one: &str, other: &str) -> bool {
        let mut tables = self.facts[one].iter().zip(&self.facts[other]);
        one == other
            || tables.any(|(of_one, of_other)| {
                (of_one.index.is_some() && of_one.index == of_other.index)
                    || of_one.variants.contains_key(other)
                    || of_other.variants.contains_key(one)
            })
    }

    fn is_true(&self, reason: &Collision) -> bool {
        let facts =
            |label: &String, table: &str| &self.facts[label][table.parse::<usize>().unwrap()];
        match &reason.relation {
            Relation::SharedIndex { table, index, .. } => [&reason.label, &reason.other]
                .iter()
                .all(|label| facts(label, table).index.as_ref() == Some(index)),
            Relation::Variant {
                table, disposition, ..
            } => facts(&reason.label, table).variants.get(&reason.other) == Some(&&**disposition),
            _ => reason.label == reason.other,
        }
    }
}

/// The connected sets of numbers below `count`, each sorted, in the order of their first numbers.
fn components(count: usize, are_linked: impl Fn(usize, usize) -> bool) -> Vec<Vec<usize>> {
    let (mut left, mut found): (BTreeSet<_>, _) = ((0..count).collect(), Vec::new());
    while let Some(first) = left.pop_first() {
        let (mut component, mut done) = (vec![first], 0);
        while let Some(&one) = component.get(done) {
            component.extend(left.extract_if(.., |&other| are_linked(one, other)));
            done += 1;
        }
        component.sort_unstable();
        found.push(component);
    }
    found
}

#[test]
fn groups_are_the_connected_sets_of_the_definition() {
    let mut by_variants_alone = 0;
    for seed in seeds(120) {
        let mut case = Case::new(seed);
        for has_existing in [false, true, true] {
            let new = case.some_labels();
            let existing = if has_existing {
                case.some_labels()
            } else {
                Vec::new()
            };
            let all = [&new[..], &existing].concat();
            let mut expected =
                components(all.len(), |one, other| case.collide(&all[one], &all[other]));
            expected.retain(|group| group.len() > 1 && group[0] < new.len());

            let found = case.zone.collide(labels(&new), labels(&existing)).unwrap();
            assert_eq!(found.len(), expected.len(), "{}", case.description);
            for (group, numbers) in found.iter().zip(expected) {
                let members: Vec<_> = numbers.iter().map(|&number| all[number].clone()).collect();
                let first_existing = numbers.partition_point(|&number| number < new.len());
                let facts = members.iter().flat_map(|member| &case.facts[member]);
                let index = facts.filter_map(|facts| facts.index.as_ref()).min();
                assert_eq!(
                    (&group.labels, &group.existing[..], &group.index),
                    (
                        &members,
                        &members[first_existing..],
                        index.unwrap_or(&members[0])
                    ),
                    "{}",
                    case.description
                );
                let is_given = |one: usize, other: usize| {
                    let pair = BTreeSet::from([&members[one], &members[other]]);
                    (group.reasons.iter())
                        .any(|reason| BTreeSet::from([&reason.label, &reason.other]) == pair)
                };
                assert_eq!(group.reasons.len(), members.len() - 1);
                assert!(members.len() > 20 || components(members.len(), is_given).len() == 1);
                for reason in &group.reasons {
                    assert!(case.is_true(reason), "{reason}\n{}", case.description);
                    by_variants_alone +=
                        usize::from(matches!(reason.relation, Relation::Variant { .. }));
                }
            }
        }
    }
    assert!(by_variants_alone > 0, "index labels would have done");
}

#[test]
fn a_label_is_taken_by_just_the_labels_that_collide_with_it() {
    for seed in seeds(120) {
        let mut case = Case::new(seed);
        let existing = case.some_labels();
        for new in case.some_labels().iter().take(8) {
            let found = case
                .zone
                .collisions(&label(new), labels(&existing))
                .unwrap();
            assert!(
                found.iter().all(|reason| case.is_true(reason)),
                "{}",
                case.description
            );
            let other = |reason: Collision| {
                if reason.label == *new {
                    reason.other
                } else {
                    reason.label
                }
            };
            let mut expected = existing.clone();
            expected.retain(|existing| case.collide(new, existing));
            assert_eq!(
                found.into_iter().map(other).collect::<Vec<_>>(),
                expected,
                "{new}\n{}",
                case.description
            );
        }
    }
}

#[test]
fn a_label_has_the_key_of_its_variants_and_of_its_index_labels() {
    for seed in seeds(120) {
        let case = Case::new(seed);
        let key = |text: &String| case.zone.key(&label(text));
        for (original, facts) in &case.facts {
            for other in facts
                .iter()
                .flat_map(|facts| facts.variants.keys().chain(&facts.index))
            {
                assert_eq!(
                    key(original),
                    key(other),
                    "{original}, {other}\n{}",
                    case.description
                );
            }
        }
    }
}
