//! In a long list, what many items have in common is said once, in a numbered note.

use std::hash::Hash;

use indexmap::IndexMap;
use minijinja::Value;

pub struct SharedNotes<K>(IndexMap<K, Value>);

impl<K: Hash + Eq> SharedNotes<K> {
    pub fn new() -> Self {
        Self(IndexMap::new())
    }

    /// From 1. `write` runs for the first item with that `key`.
    pub fn number(&mut self, key: K, write: impl FnOnce() -> Value) -> usize {
        let entry = self.0.entry(key);
        let number = entry.index() + 1;
        entry.or_insert_with(write);
        number
    }

    pub fn into_list(self) -> Value {
        self.0.into_values().collect()
    }
}
