//! Finds the labels that collide, among millions.

mod group;
mod search;
mod sieve;
mod store;

pub use group::Group;
pub use search::{Collisions, Groups, Shard};
pub use sieve::Side;
