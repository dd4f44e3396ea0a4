//! The tables of one zone, made to agree on index labels.

use crate::api::{Budget, Engine, Error, ErrorKind, Ruleset};
use crate::automata::Exhausted;
use crate::harmonize::{Harmonized, Links, Table, checks, extend};
use crate::xml;

pub use crate::harmonize::Guarantee as Check;

pub struct Harmony {
    /// In the order given. `None` if a table's labels would change, as `checks` then shows.
    pub tables: Option<Vec<NewTable>>,
    pub checks: Vec<Check>,
}

pub struct NewTable {
    pub xml: String,
    pub added_members: usize,
    pub added_mappings: usize,
}

/// Each table comes with the name that the checks call it by.
pub fn harmonize(given: &[(&str, &Ruleset)], budget: &Budget) -> Result<Harmony, Error> {
    let engines = given.iter().map(|(_, ruleset)| ruleset.engine());
    let engines = engines.collect::<Result<Vec<_>, _>>()?;
    let tables = given
        .iter()
        .zip(&engines)
        .map(|(&(name, ruleset), engine)| Table {
            name,
            ruleset: ruleset.model(),
            engine: engine.tables(),
            version: ruleset.unicode_version(),
        });
    let tables: Vec<Table> = tables.collect();
    let links = Links::of(&tables).map_err(|reason| {
        Error::new(ErrorKind::Limit, reason)
            .with_help("look for mappings that chain sets which were meant to stay apart")
    })?;

    // The proofs are about what the files say, so each is read back first.
    let written = |table: &Table| -> Result<(String, Ruleset, Engine), Error> {
        let xml = xml::write(&extend(table, &links));
        let ruleset = Ruleset::from_text(&xml)?;
        let engine = match table.version {
            Some(version) => ruleset.engine_for_unicode(&version.to_string())?,
            None => ruleset.engine()?,
        };
        Ok((xml, ruleset, engine))
    };
    let written = tables.iter().map(written).collect::<Result<Vec<_>, _>>()?;
    let harmonized = tables
        .iter()
        .zip(&written)
        .map(|(old, (_, ruleset, engine))| Harmonized {
            old,
            ruleset: ruleset.model(),
            engine: engine.tables(),
        });
    let checks = checks(&harmonized.collect::<Vec<_>>(), budget);
    if budget.is_cancelled() {
        return Err(Exhausted::Cancelled.into());
    }
    let is_safe = !checks
        .iter()
        .any(|check| check.is_vital && check.is_refuted);
    let new_tables = tables
        .iter()
        .zip(written)
        .map(|(old, (xml, new, _))| NewTable {
            xml,
            added_members: new.model().members.len() - old.ruleset.members.len(),
            added_mappings: new.model().mappings().count() - old.ruleset.mappings().count(),
        });
    Ok(Harmony {
        tables: is_safe.then(|| new_tables.collect()),
        checks,
    })
}
