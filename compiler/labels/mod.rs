//! Decisions about labels that take more than the engine: lists, collisions, applications, traces.

mod application;
mod argument;
mod collisions;
mod error;
mod evaluation;
mod key;
pub mod list;
pub mod plain;
pub mod rows;
pub mod trace;
pub mod transducer;
mod tsv;
pub mod validity;
mod variant_filter;
mod variant_query;
mod variant_rows;
mod zone;

pub use application::{Procedure, Step};
pub use argument::Argument;
pub use collisions::{Collision, Collisions, Group, Groups, Links, Relation, Shard};
pub use error::LabelError;
pub use evaluation::{EvalOptions, Evaluated, Evaluator};
pub use trace::{Trace, Tracer};
pub use variant_filter::VariantFilter;
pub use variant_query::{VariantAnswer, VariantOptions, VariantQuery, VariantQuestion, selection};
pub use zone::{Side, Zone};
