//! `lgrc fmt`

use std::path::{Path, PathBuf};

use crate::api::internal::source::changed_bytes;
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::{input, rewrite, terminal};

/// Give shorthand files the one standard layout, keeping their comments
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc fmt german.lgrs\n  lgrc fmt --check *.lgrs")]
pub struct Args {
    /// Changed in place; `-` formats standard input to standard output
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,

    /// Change nothing; list the files that are not formatted, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    Ok(terminal::for_each_file(&args.files, |path| {
        format(path, args.check, context)
    }))
}

fn format(path: &Path, only_check: bool, context: &Context) -> CommandResult {
    let name = input::name_of(path);
    let source = context.source(path)?;
    let saved = source.input.bytes.clone();
    let change = source.format()?;
    let is_formatted = change.new == change.old;
    if only_check && !is_formatted {
        terminal::print_line(format!("{name} is not formatted"))?;
        return Ok(Outcome::Faulty);
    }
    if input::is_standard(path) && !only_check {
        terminal::print(changed_bytes(&name, saved, &change, context.encoding)?)?;
    } else if !is_formatted {
        rewrite::save(&[(path.to_owned(), change)].into(), context.encoding)?;
        terminal::note(format!("formatted {name}"));
    }
    Ok(Outcome::Done)
}
