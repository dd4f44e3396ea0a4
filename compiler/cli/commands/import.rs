//! `lgrc import`

use std::path::PathBuf;

use crate::api::internal::tables::Layout;
use crate::api::internal::text::Style;
use crate::cli::context::Context;
use crate::cli::outcome::{CommandResult, Outcome};
use crate::cli::{input, output, terminal};

/// Convert RFC 7940 XML, an older table or a spreadsheet to shorthand
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc import published.xml -o mine.lgrs")]
pub struct Args {
    /// XML, a table, a web page with one, CSV, TSV or .xlsx; told apart by content
    file: PathBuf,

    /// Where to write the shorthand [default: standard output]
    #[arg(
        short,
        long,
        value_name = "FILE",
        default_value = "-",
        hide_default_value = true
    )]
    output: PathBuf,

    /// What the columns of a table mean [default: told from the content]
    #[arg(long)]
    layout: Option<Layout>,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let name = input::name_of(&args.file);
    let mut source = context.source(&args.file)?;
    source.options.layout = args.layout;
    let imported = source.import()?;
    terminal::report(&imported.warnings, Style::Human);
    let path = Some(args.file.as_path()).filter(|path| !input::is_standard(path));
    output::write(
        &args.output,
        imported.shorthand,
        [output::file_behind(path)],
    )?;
    if let Some(reading) = imported.reading {
        terminal::note(format!("note: read {name} {reading}"));
    }
    for code in imported.allowed {
        terminal::note(format!(
            "note: {name} trips the lint `{code}`; delete the line `allow {code}` to see where"
        ));
    }
    output::announce(&args.output, "", &[]);
    Ok(Outcome::Done)
}
