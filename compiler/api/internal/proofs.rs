//! Proofs of a ruleset's properties.
