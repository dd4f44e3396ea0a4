//! `lgrc harmonize`

use std::fs;
use std::path::{Path, PathBuf};

use super::prove::Effort;
use crate::api::internal::harmonize::harmonize;
use crate::api::internal::text::{count, printable};
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, output, terminal};

/// Add to each table of a zone the variants of the others, as blocked, so that all give one index label
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc harmonize german.lgrs french.xml -o harmonized")]
pub struct Args {
    /// The tables, as shorthand or XML
    #[arg(value_name = "LGR", required = true)]
    tables: Vec<PathBuf>,

    /// The folder in which to write each table, as XML under its own name
    #[arg(short, long, value_name = "FOLDER")]
    output: PathBuf,

    #[command(flatten)]
    effort: Effort,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let paths = output_paths(&args.tables, &args.output)?;
    let rulesets = args.tables.iter().map(|path| context.ruleset(path));
    let rulesets = rulesets.collect::<Result<Vec<_>, _>>()?;
    for path in &paths {
        let inputs = rulesets.iter().flat_map(|ruleset| output::inputs(ruleset));
        output::refuse_to_overwrite(path, inputs)
            .map_err(|failure| failure.help(ANOTHER_FOLDER))?;
    }
    let names: Vec<String> = args
        .tables
        .iter()
        .map(|path| input::name_of(path))
        .collect();
    let named = names
        .iter()
        .zip(&rulesets)
        .map(|(name, ruleset)| (name.as_str(), &**ruleset));
    let harmony = harmonize(&named.collect::<Vec<_>>(), &args.effort.budget())?;
    for check in &harmony.checks {
        terminal::print_line(printable(&check.text))?;
    }
    let Some(tables) = harmony.tables else {
        terminal::note(
            "nothing was written, since a table would change: give it the sequence or mapping behind that label yourself, with the context and types that it needs",
        );
        return Ok(Outcome::Faulty);
    };
    fs::create_dir_all(&args.output).map_err(|error| Failure::writing(&args.output, &error))?;
    for (path, table) in paths.iter().zip(tables) {
        output::replace(path, table.xml.as_bytes())?;
        let (members, mappings) = (
            count(table.added_members, "member"),
            count(table.added_mappings, "mapping"),
        );
        terminal::note(format!(
            "wrote {}: added {members}, {mappings}",
            path.display()
        ));
    }
    let is_refuted = harmony.checks.iter().any(|check| check.is_refuted);
    Ok(if is_refuted {
        Outcome::Faulty
    } else {
        Outcome::Done
    })
}

const ANOTHER_FOLDER: &str = "name a folder for the new tables with `-o FOLDER`";

fn output_paths(tables: &[PathBuf], folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    if input::is_standard(folder) || folder.is_file() {
        return Err(
            Failure::new(format!("{} is not a folder", folder.display())).help(ANOTHER_FOLDER),
        );
    }
    let mut paths: Vec<PathBuf> = Vec::new();
    for table in tables {
        let Some(name) = table.file_name().filter(|_| !input::is_standard(table)) else {
            let message = format!("{} has no name to write it under", input::name_of(table));
            return Err(Failure::new(message).help("give each table as a file"));
        };
        let path = folder.join(name).with_extension("xml");
        // Many file systems take names that differ only in case for one.
        if paths
            .iter()
            .any(|earlier| earlier.as_os_str().eq_ignore_ascii_case(&path))
        {
            let message = format!("two of the tables would be written to {}", path.display());
            return Err(Failure::new(message).help("give each table a name of its own"));
        }
        paths.push(path);
    }
    Ok(paths)
}
