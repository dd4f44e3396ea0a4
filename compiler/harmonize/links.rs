//! The variant relations of all the tables together.

use rustc_hash::FxHashMap;

use crate::compare::never_meets;
use crate::engine::Engine;
use crate::limits;
use crate::model::{Condition, Ruleset, VariantSets};
use crate::unicode::{Version, describe};

pub struct Table<'a> {
    pub name: &'a str,
    pub ruleset: &'a Ruleset,
    /// Compiled from `ruleset`, with the properties of `version` if that is given.
    pub engine: &'a Engine,
    pub version: Option<Version>,
}

/// A mapping that closure cannot follow, since it has a context or leads to the empty text. It holds
/// between the whole sets of its ends, or else their members would get different index labels.
pub(super) struct Bridge<'a> {
    pub sets: [usize; 2],
    /// With the table that defines its rule.
    pub context: Option<(&'a Table<'a>, &'a Condition)>,
}

pub struct Links<'a> {
    /// What the other mappings connect, each in code point order. Some have one text alone.
    pub(super) sets: Vec<Vec<&'a [char]>>,
    pub(super) bridges: Vec<Bridge<'a>>,
}

impl<'a> Links<'a> {
    /// Fails, with the reason, if the sets pass a limit.
    pub fn of(tables: &'a [Table<'a>]) -> Result<Self, String> {
        let (mut joined, mut apart) = (VariantSets::default(), Vec::new());
        for table in tables {
            let mut is_off = FxHashMap::default();
            for (member, mapping) in table.ruleset.mappings() {
                let ends = [&member.text[..], &mapping.target];
                match &mapping.context {
                    _ if ends[0] == ends[1] || ends[0].is_empty() => {}
                    Some(context)
                        if *is_off.entry(context).or_insert_with(|| {
                            never_meets(table.ruleset, table.engine, context)
                        }) => {}
                    None if !ends[1].is_empty() => _ = joined.link(ends[0], ends[1]),
                    context => apart.push((ends, context.as_ref().map(|context| (table, context)))),
                }
            }
        }
        let mut sets = joined.lists();
        let numbered = sets
            .iter()
            .enumerate()
            .flat_map(|(number, set)| set.iter().map(move |&text| (text, number)));
        let mut numbers: FxHashMap<_, _> = numbered.collect();
        let mut bridges = Vec::new();
        for (ends, context) in apart {
            let [from, to] = ends.map(|text| {
                *numbers.entry(text).or_insert_with(|| {
                    sets.push(vec![text]);
                    sets.len() - 1
                })
            });
            bridges.extend((from != to).then_some(Bridge {
                sets: [from, to],
                context,
            }));
        }
        sets.iter_mut().for_each(|set| set.sort_unstable());

        if let Some(set) = sets.iter().find(|set| set.len() > limits::VARIANT_SET) {
            let (first, most) = (describe(set[0]), limits::VARIANT_SET);
            return Err(format!(
                "together, the tables give {first} a variant set of more than {most} members"
            ));
        }
        let within = sets
            .iter()
            .map(|set| set.len() * set.len().saturating_sub(1));
        let across = bridges
            .iter()
            .map(|bridge| sets[bridge.sets[0]].len() * sets[bridge.sets[1]].len());
        if within.chain(across).sum::<usize>() > limits::MAPPINGS {
            return Err(format!(
                "together, the tables have more than {} mappings",
                limits::MAPPINGS
            ));
        }
        Ok(Self { sets, bridges })
    }
}
