//! A zone from its ruleset, and its names from a list.

use std::path::Path;

use super::List;
use crate::api::internal::labels::{Collisions, LabelError, Side};
use crate::api::internal::lists::Tally;
use crate::api::{Error, Zone};
use crate::cli::context::Context;
use crate::cli::outcome::Failure;
use crate::cli::terminal;

pub fn load_zone(path: &Path, context: &Context) -> Result<Zone, Failure> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    Ok(Zone::new(&stem, &*context.engine_at(path)?))
}

/// Reads `list` on all cores.
pub fn read_names(collisions: &mut Collisions, list: List, side: Side) -> Result<Tally, Failure> {
    list.show_progress();
    let (name, sieve) = (list.labels.name.clone(), collisions.sieve(side));
    let gather = |batch| {
        collisions.append(batch);
        Ok(())
    };
    let (tally, _) = list.tally_in_parallel(|entries| sieve.sift(entries), gather)?;
    let notes = collisions.take_notes(&name, &tally);
    notes.iter().for_each(terminal::note);
    Ok(tally)
}

impl From<LabelError> for Failure {
    fn from(error: LabelError) -> Self {
        Error::from(error).into()
    }
}
