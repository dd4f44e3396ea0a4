//! `lgrc fmt`

use std::path::{Path, PathBuf};

use crate::cli::context::Context;
use crate::cli::disk::Disk;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::{input, rewrite, terminal};
use crate::pipeline::{self, Change, Document, Kind};
use crate::source::Sources;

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
    let document = match Document::decode(input::read(path)?, context.encoding) {
        Ok(document) => document,
        Err(failed) => return Ok(context.outcome_of(&failed.diagnostics, &failed.sources)),
    };
    let name = &document.name;
    if Kind::of(&document.text) != Kind::Shorthand {
        return Err(Failure::new(format!(
            "{name} is XML or an older table, and `fmt` formats only shorthand"
        ))
        .help(format!(
            "convert it first: lgrc import {} -o ruleset.lgrs",
            path.display()
        )));
    }
    let new = match pipeline::reformat(&document, &Disk, &context.options()) {
        Ok(new) => new,
        Err(diagnostics) => {
            let mut sources = Sources::default();
            sources.add(document.name, document.path, document.text);
            return Ok(context.outcome_of(&diagnostics, &sources));
        }
    };

    let is_formatted = new == document.text;
    if only_check && !is_formatted {
        terminal::print_line(format!("{name} is not formatted"))?;
        return Ok(Outcome::Faulty);
    }
    if input::is_standard(path) && !only_check {
        terminal::print(rewrite::encode(path, &new, document.form)?)?;
    } else if !is_formatted {
        let change = Change {
            old: document.text,
            new,
        };
        rewrite::save(&[(path.to_owned(), change)].into(), context.encoding)?;
        terminal::note(format!("formatted {name}"));
    }
    Ok(Outcome::Done)
}
