//! Decisions about labels that take more than the engine: lists, collisions, applications, traces.

mod application;
mod argument;
mod collisions;
mod error;
mod evaluation;
pub mod list;
pub mod plain;
pub mod rows;
pub mod trace;
mod validity;
mod variant_query;
mod variant_rows;
mod zone;

pub use application::{Procedure, Step};
pub use argument::Argument;
pub use collisions::{Collisions, Group, Groups, Shard, Side};
pub use error::LabelError;
pub use evaluation::{Evaluated, Evaluator};
pub use trace::{Trace, Tracer};
pub use variant_query::{VariantAnswer, VariantOptions, VariantQuery, VariantQuestion};
pub use zone::Zone;
