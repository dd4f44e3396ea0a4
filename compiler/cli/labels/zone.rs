//! A zone from the files of its tables, and its names from a list.

use std::fs;
use std::path::{Path, PathBuf};

use super::List;
use crate::api::internal::labels::{Collisions, LabelError, Side};
use crate::api::internal::text::count;
use crate::api::{Error, Zone};
use crate::cli::context::Context;
use crate::cli::outcome::Failure;
use crate::cli::terminal;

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
            for path in rulesets_at(argument)? {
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

/// The file itself, or the rulesets in the folder by name.
fn rulesets_at(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let paths = fs::read_dir(path).and_then(|all| all.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = paths.map_err(|error| Failure::reading(path, &error))?;
    let is_hidden = |name: &std::ffi::OsStr| name.as_encoded_bytes().starts_with(b".");
    paths.retain(|path| !path.file_name().is_some_and(is_hidden));
    paths.sort();
    let (rulesets, others): (Vec<_>, Vec<_>) = paths.into_iter().partition(|path| {
        let ending = path.extension().unwrap_or_default();
        ending.eq_ignore_ascii_case("xml") || ending.eq_ignore_ascii_case("lgrs")
    });
    if rulesets.is_empty() {
        return Err(Failure::new(format!("{} has no ruleset", path.display()))
            .help("--also takes the .xml and .lgrs files of a folder; `lgrc import` converts older tables"));
    }
    if let Some(first) = others.first() {
        terminal::note(format!(
            "note: --also takes only .xml and .lgrs files, and passes over {}, such as {}",
            count(others.len(), "other"),
            first.display()
        ));
    }
    Ok(rulesets)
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
    let (tally, _) = list.tally_in_parallel(|entries| sieve.sift(entries), gather)?;
    let notes = collisions.end_list(side, &name, tally);
    notes.iter().for_each(terminal::note);
    Ok(())
}

impl From<LabelError> for Failure {
    fn from(error: LabelError) -> Self {
        Error::from(error).into()
    }
}
