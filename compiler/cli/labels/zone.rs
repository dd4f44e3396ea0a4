//! A zone from the files of its tables, and its names from a list.

use std::fs;
use std::path::{Path, PathBuf};

use super::List;
use crate::api::internal::labels::{Collisions, LabelError, Side};
use crate::api::internal::lists::Entries;
use crate::api::{Error, Zone};
use crate::cli::context::Context;
use crate::cli::outcome::Failure;
use crate::cli::{input, terminal};

/// The further tables of a zone.
#[derive(Default, clap::Args)]
pub struct ZoneArgs {
    /// Another ruleset of the same zone, or a folder of them; may be repeated
    #[arg(long, value_name = "LGR")]
    pub also: Vec<PathBuf>,
}

impl ZoneArgs {
    /// Its tables are `first`, then `second`, and then those of `--also` that are other files.
    pub fn load(
        &self,
        first: &Path,
        second: Option<&Path>,
        context: &Context,
    ) -> Result<Zone, Failure> {
        let name = |path: &Path| path.file_stem().unwrap_or_default().display().to_string();
        let identity = |path: &Path| fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let mut paths: Vec<_> = [first]
            .into_iter()
            .chain(second)
            .map(Path::to_owned)
            .collect();
        let mut known: Vec<_> = paths.iter().map(|path| identity(path)).collect();
        for argument in &self.also {
            for path in input::rulesets_at(argument, "--also")? {
                if !known.contains(&identity(&path)) {
                    known.push(identity(&path));
                    paths.push(path);
                }
            }
        }
        let mut zone = Zone::new(&name(first), &*context.engine_at(first)?);
        for path in &paths[1..] {
            zone = zone.with(&name(path), &*context.engine_at(path)?);
        }
        Ok(zone)
    }
}

/// Reads `list` on all cores. What is guessed to be its header is compared all the same.
pub fn read_names(collisions: &mut Collisions, mut list: List, side: Side) -> Result<(), Failure> {
    list.show_progress();
    let (name, sieve) = (list.labels.name.clone(), collisions.sieve(side));
    list.labels.read_as_names(sieve.zone);
    let gather = |batch| {
        collisions.append(batch);
        Ok(())
    };
    let (tally, _) = list.in_parallel(|| |entries: &mut Entries| sieve.sift(entries), gather)?;
    let notes = collisions.end_list(side, &name, tally);
    notes.iter().for_each(terminal::note);
    Ok(())
}

impl From<LabelError> for Failure {
    fn from(error: LabelError) -> Self {
        Error::from(error).into()
    }
}
