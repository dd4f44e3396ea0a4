//! Why two labels collide.

use std::fmt;

use serde::Serialize;

use crate::render::escape;

/// Two labels that collide, and why. It is displayed as a sentence for people.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Collision {
    /// One of the two, in the form that collides: an existing `MASSE` does so as `masse`.
    pub label: String,
    /// The other of the two.
    pub other: String,
    /// What `other` is to `label`.
    #[serde(flatten)]
    pub relation: Relation,
}

/// What makes two labels collide.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "relation", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Relation {
    /// They are one label, which is both new and existing.
    SameLabel,
    /// They share an index label.
    #[non_exhaustive]
    SharedIndex {
        /// The name of the ruleset under which they do.
        table: String,
        /// The index label.
        index: String,
    },
    /// The other is a variant of the one.
    #[non_exhaustive]
    Variant {
        /// The name of the ruleset under which it is.
        table: String,
        /// Its disposition as that variant.
        disposition: String,
    },
}

impl fmt::Display for Collision {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { label, other, .. } = self;
        formatter.write_str(&escape(&match &self.relation {
            Relation::SameLabel => format!("{label} exists already"),
            Relation::SharedIndex { table, index } => {
                format!("{label} and {other} share the index label {index} under {table}")
            }
            Relation::Variant { table, disposition } => {
                format!("{other} is a variant of {label} under {table}, and is {disposition}")
            }
        }))
    }
}
