//! The questions that can be asked of all labels.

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
