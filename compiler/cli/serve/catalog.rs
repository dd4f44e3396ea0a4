//! The rulesets that are served at one moment. A request sees one catalog from start to end.

use std::collections::BTreeMap;

use serde::Serialize;

use super::reply::Refusal;
use crate::api::internal::labels::key_fingerprint;
use crate::api::{Engine, Zone};

#[derive(Clone)]
pub struct Table {
    pub engine: Engine,
    /// A zone with no other table.
    pub alone: Zone,
    /// False while its file is broken.
    pub is_current: bool,
}

impl Table {
    pub fn new(tag: &str, engine: Engine) -> Self {
        let alone = Zone::new(tag, &engine);
        // Works out the keys now, so that no request has to.
        key_fingerprint(&alone);
        Self {
            engine,
            alone,
            is_current: true,
        }
    }
}

/// It is serialized as the answer of `/sets`.
#[derive(Serialize)]
pub struct Catalog(BTreeMap<String, Set>);

#[derive(Serialize)]
pub struct Set {
    /// All of its tables together.
    #[serde(skip)]
    pub zone: Zone,
    #[serde(skip)]
    by_tag: BTreeMap<String, Table>,
    tables: Vec<String>,
    stale_tables: Vec<String>,
    pub key_fingerprint: String,
}

impl Catalog {
    /// Each table comes with its set and its tag, in that order.
    pub fn new(tables: impl Iterator<Item = ((String, String), Table)>) -> Self {
        let mut sets = BTreeMap::new();
        for ((name, tag), table) in tables {
            let set = sets.entry(name).and_modify(|set: &mut Set| {
                set.zone = set.zone.clone().with(&tag, &table.engine);
            });
            let set = set.or_insert_with(|| Set {
                zone: table.alone.clone(),
                by_tag: BTreeMap::new(),
                tables: Vec::new(),
                stale_tables: Vec::new(),
                key_fingerprint: String::new(),
            });
            set.tables.push(tag.clone());
            set.stale_tables
                .extend((!table.is_current).then(|| tag.clone()));
            set.by_tag.insert(tag, table);
        }
        for set in sets.values_mut() {
            set.key_fingerprint = key_fingerprint(&set.zone);
        }
        Self(sets)
    }

    /// Tells of a table that is broken and has no last good ruleset, so that its set lacks it.
    pub fn note_missing(&mut self, set: &str, tag: &str) {
        if let Some(set) = self.0.get_mut(set) {
            set.stale_tables.push(tag.to_owned());
            set.stale_tables.sort();
        }
    }

    pub fn set(&self, name: &str) -> Result<&Set, Refusal> {
        let unknown = || Refusal::not_found(format!("no set is called `{name}`; /sets lists them"));
        self.0.get(name).ok_or_else(unknown)
    }
}

impl Set {
    pub fn table(&self, tag: &str) -> Result<&Table, Refusal> {
        let unknown =
            || Refusal::not_found(format!("the set has no table `{tag}`; /sets lists them"));
        self.by_tag.get(tag).ok_or_else(unknown)
    }
}
