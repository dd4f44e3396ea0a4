//! The rulesets under which the names of one zone are registered.

use std::sync::Arc;

use crate::engine::Engine;

#[derive(Clone)]
pub struct Table {
    #[expect(dead_code, reason = "no result names its table yet")]
    pub name: String,
    pub engine: Arc<Engine>,
}

/// It has at least one table: under none, every name would be free.
#[derive(Clone)]
pub struct Zone {
    tables: Vec<Table>,
    has_ascii_capitals: bool,
}

impl Zone {
    pub fn new(first: Table) -> Self {
        let mut code_points = first.engine.entries.iter().flat_map(|entry| &entry.text);
        Self {
            has_ascii_capitals: code_points.any(char::is_ascii_uppercase),
            tables: vec![first],
        }
    }

    /// As the DNS does, unless a table has ASCII capitals and so means them.
    pub fn ignores_ascii_case(&self) -> bool {
        !self.has_ascii_capitals
    }

    pub fn first(&self) -> &Table {
        &self.tables[0]
    }
}
