//! The repairs that have been worked out, and which findings carry them.

use std::cell::RefCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::Node;
use crate::diagnostic::{Diagnostic, Edit, Fix};

/// Bytes. A longer repair comes with the first finding of its variant set, and not with each.
const SHORT_REPAIR: usize = 16 << 10;

#[derive(Default)]
pub struct Repairs {
    /// For each source of a new mapping, the leader of its variant set.
    pub sets: FxHashMap<Node, Node>,
    /// By the leader of a variant set.
    pub edits: FxHashMap<Node, Vec<Edit>>,
    offered: RefCell<FxHashSet<Node>>,
    /// What the actions need before a blocked mapping is safe to add.
    pub precondition: Option<String>,
}

impl Repairs {
    /// Adds to `finding` the repair of the variant set in which `source` lacks a mapping, or what
    /// must be done first.
    pub fn offer(&self, finding: Diagnostic, source: Node) -> Diagnostic {
        let edits = self.sets.get(&source).and_then(|set| {
            let is_repeat = !self.offered.borrow_mut().insert(*set);
            Some(&self.edits[set]).filter(|edits| !is_repeat || edits[0].text.len() <= SHORT_REPAIR)
        });
        let fix = edits.map(|edits| Fix {
            title: "add the missing mappings, as blocked".to_owned(),
            edits: edits.clone(),
        });
        (self.precondition.iter()).fold(Diagnostic { fix, ..finding }, Diagnostic::help)
    }
}
