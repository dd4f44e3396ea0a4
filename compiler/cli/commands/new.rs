//! `lgrc new`

use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

use crate::api::internal::starters;
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, output, terminal};

/// Start a ruleset that builds and has tests: a sample, a language's letters, or changes to an LGR
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  lgrc new swedish --language sv\n  lgrc new ours --from reference.xml"
)]
pub struct Args {
    /// The file to make, with or without .lgrs; `-` prints the text
    name: PathBuf,

    /// Start from Unicode CLDR's letters for this language, such as `hi` or `sr-Latn`
    #[arg(long, value_name = "TAG")]
    language: Option<String>,

    /// Start a table that is written as its differences from this one
    #[arg(long, value_name = "LGR", conflicts_with = "language")]
    from: Option<PathBuf>,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let mut path = args.name;
    let text = match (&args.language, &args.from) {
        (Some(tag), _) => starters::for_language(tag)?,
        (_, Some(base)) if input::is_standard(base) => {
            let failure =
                Failure::new("a derived table names a file, and cannot build on standard input");
            return Err(failure.help("save the table, and give its file name"));
        }
        (_, Some(base)) => starters::derived(&*context.ruleset(base)?, &way_to(base, &path)?),
        (None, None) => starters::sample(),
    };
    if input::is_standard(&path) {
        terminal::print(text)?;
        return Ok(Outcome::Done);
    }
    if path.file_name().is_none() || path.to_string_lossy().ends_with(std::path::is_separator) {
        return Err(
            Failure::new(format!("{} names a folder, not a file", path.display())).help(format!(
                "add a name: lgrc new {}",
                path.join("swedish").display()
            )),
        );
    }
    if path.extension().is_none_or(|extension| extension != "lgrs") {
        path.add_extension("lgrs");
    }
    let name = path.display();
    output::create(&path, text.as_bytes()).map_err(|error| match error.kind() {
        ErrorKind::AlreadyExists => {
            Failure::new(format!("{name} exists already")).help("choose another name")
        }
        _ => Failure::writing(&path, &error),
    })?;
    terminal::note(format!(
        "wrote {name}; edit it, then run `lgrc build {name}`"
    ));
    Ok(Outcome::Done)
}

/// What a `use` line in the file `from` calls `target`: a relative path with `/`, so that the two can move together.
fn way_to(target: &Path, from: &Path) -> Result<String, Failure> {
    let folder = |file| {
        (output::folder_of(file).canonicalize()).map_err(|error| Failure::writing(from, &error))
    };
    let (start, end) = (
        folder(from)?,
        folder(target)?.join(target.file_name().unwrap_or_default()),
    );
    let pairs = start.components().zip(end.components());
    let shared = pairs.take_while(|(one, other)| one == other).count();
    let up = start
        .components()
        .skip(shared)
        .map(|_| Component::ParentDir);
    let way: PathBuf = match shared {
        // On another drive.
        0 => std::path::absolute(target).unwrap_or(end),
        _ => up.chain(end.components().skip(shared)).collect(),
    };
    let text = way.to_str().ok_or_else(|| {
        Failure::new(format!(
            "a `use` line cannot name {}, which is not Unicode",
            way.display()
        ))
        .help("rename it")
    })?;
    Ok(text.replace(std::path::MAIN_SEPARATOR, "/"))
}
