//! The questions that can be asked of all labels.

use crate::check;
use crate::diagnostic::Code;
use crate::source::with_lf;

/// Lists each property once: its name, and what holds when it does.
macro_rules! properties {
    ($($property:ident $name:literal $statement:literal)*) => {
        /// Something that a well-behaved ruleset holds to for all labels.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize)]
        #[non_exhaustive]
        pub enum Property {
            $(#[doc = concat!("`", $name, "`: ", $statement, ".")] #[serde(rename = $name)] $property,)*
        }

        impl Property {
            /// In the order in which `lgrc prove` takes them.
            pub const ALL: &[Self] = &[$(Self::$property,)*];

            /// The name that `--property` takes.
            pub fn as_str(self) -> &'static str {
                match self { $(Self::$property => $name,)* }
            }

            /// What holds when the property does. The wording may change.
            pub fn statement(self) -> &'static str {
                match self { $(Self::$property => $statement,)* }
            }
        }
    };
}

properties! {
    ExclusiveContexts "exclusive-contexts" "no valid label meets two contexts of one mapping at one place"
    StableContexts "stable-contexts" "the context of a mapping still holds in the variant that it makes"
    NoDuplicates "no-duplicates" "no valid label reaches one label by two derivations"
    NoConflicts "no-conflicts" "derivations of one variant agree in disposition"
    SymmetricLabels "symmetric-labels" "a valid variant has the original label as its own variant"
    OneIndex "one-index" "a valid label and its valid variants share an index label"
    LongestMatch "longest-match" "every label that has a partition is eligible by longest match"
    AllocatableBound "allocatable-bound" "the number of allocatable variants of a label has a bound"
}

impl Property {
    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|property| property.as_str() == name)
    }

    /// What `explain` prints for it. The two that run as lints have the page of their lint.
    pub(crate) fn page(self) -> String {
        let text = match self {
            Self::ExclusiveContexts => return check::page(Code::ExclusiveContexts),
            Self::StableContexts => return check::page(Code::StableContexts),
            Self::NoDuplicates => include_str!("pages/no-duplicates.md"),
            Self::NoConflicts => include_str!("pages/no-conflicts.md"),
            Self::SymmetricLabels => include_str!("pages/symmetric-labels.md"),
            Self::OneIndex => include_str!("pages/one-index.md"),
            Self::LongestMatch => include_str!("pages/longest-match.md"),
            Self::AllocatableBound => include_str!("pages/allocatable-bound.md"),
        };
        let (name, statement, text) = (self.as_str(), self.statement(), with_lf(text));
        format!(
            "# {name}\n\n`lgrc prove` decides whether {statement}.\nIf it is refuted:\n\n{text}"
        )
    }
}
