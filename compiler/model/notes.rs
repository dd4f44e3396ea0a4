//! Annotations: RFC 7940 section 5.4.

use std::ops::Deref;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Name;

/// Tags or reference ids, sorted (numbers by value) with repeats kept. Cheap to clone.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Names(Option<Arc<[Name]>>);

impl Names {
    /// Without repeats.
    pub fn distinct(mut names: Vec<Name>) -> Self {
        names.sort_unstable();
        names.dedup();
        names.into_iter().collect()
    }
}

impl FromIterator<Name> for Names {
    fn from_iter<I: IntoIterator<Item = Name>>(names: I) -> Self {
        let mut names: Vec<Name> = names.into_iter().collect();
        names.sort_by_cached_key(|name| (name.parse::<u64>().unwrap_or(u64::MAX), name.clone()));
        Self((!names.is_empty()).then(|| names.into()))
    }
}

impl Deref for Names {
    type Target = [Name];

    fn deref(&self) -> &[Name] {
        self.0.as_deref().unwrap_or_default()
    }
}

/// The `comment` and `ref` attributes.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Notes {
    pub comment: Option<Arc<str>>,
    pub refs: Names,
}

impl Notes {
    pub fn is_empty(&self) -> bool {
        self.comment.is_none() && self.refs.is_empty()
    }
}

/// Lets equal names share one allocation.
#[derive(Default)]
pub struct NamePool(FxHashSet<Name>);

impl NamePool {
    pub fn intern(&mut self, name: &str) -> Name {
        self.0.get(name).cloned().unwrap_or_else(|| {
            let name = Name::from(name);
            self.0.insert(name.clone());
            name
        })
    }
}
