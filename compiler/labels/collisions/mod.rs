//! Finds the labels that collide, among millions.
//!
//! `sieve` hashes each label's key, and `search` brings equal hashes together. Equal keys prove
//! nothing, so `links` then applies the definition to those few labels.

mod group;
mod links;
mod reason;
mod search;
mod sieve;
mod store;

pub use group::{Group, Groups};
pub use links::Links;
pub use reason::{Collision, Relation};
pub use search::{Collisions, Shard};
