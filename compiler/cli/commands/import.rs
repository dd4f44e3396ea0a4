//! `lgrc import`

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::check::{Settings, check_level};
use crate::cli::context::Context;
use crate::cli::disk::Disk;
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::printable;
use crate::cli::{input, output, terminal};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Level, Ruleset};
use crate::pipeline::{self, Compilation, Input, Kind, Options, REPORT_THE_FAULT};
use crate::shorthand::print::{PrintOptions, print};
use crate::xml;

/// Convert RFC 7940 XML, or an older table (RFC 3743, RFC 4290, a plain list), to shorthand
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lgrc import published.xml -o mine.lgrs")]
pub struct Args {
    /// XML or a table, told apart by content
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
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let name = input::name_of(&args.file);
    let options = Options {
        read_tables: true,
        ..context.options()
    };
    let mut compilation = pipeline::load(input::read(&args.file)?, &Disk, &options);
    if compilation.kind == Some(Kind::Shorthand) {
        return Err(match compilation.sound_ruleset() {
            Some(_) => Failure::new(format!("{name} is shorthand already"))
                .help("`lgrc build` turns it into XML"),
            None => Failure::new(format!("{name} is neither XML nor a table that lgrc knows"))
                .help(
                    "a table has one code point a line, such as U+00E4, and perhaps its variants",
                ),
        });
    }
    context.report(&compilation.diagnostics, &compilation.sources)?;

    compilation.review(&Settings {
        unicode_version: context.unicode_version,
        ..Settings::default()
    });
    let ruleset = compilation
        .ruleset
        .take()
        .ok_or(Failure::Quiet(Outcome::Faulty))?;
    let allow = denied_lints(&compilation.diagnostics);
    let shorthand = print(
        &ruleset,
        &PrintOptions {
            allow: allow.clone(),
        },
    );
    verify(&shorthand, ruleset, &name)?;

    output::write(
        &args.output,
        shorthand,
        output::inputs_of(&compilation.sources),
    )?;
    for (code, _) in allow {
        terminal::note(format!(
            "note: {name} trips the lint `{code}`; delete the line `allow {code}` to see where"
        ));
    }
    if !input::is_standard(&args.output) {
        terminal::note(format!("wrote {}", args.output.display()));
    }
    Ok(Outcome::Done)
}

/// The lints that would stop a build, each with its first finding.
fn denied_lints(diagnostics: &[Diagnostic]) -> Vec<(Code, String)> {
    let mut denied = BTreeMap::new();
    for found in diagnostics {
        if found.is_error() && check_level(found.code, Level::Allow).is_ok() {
            let why = || format!("as imported: {}", printable(&found.message));
            denied.entry(found.code).or_insert_with(why);
        }
    }
    denied.into_iter().collect()
}

/// Reads the shorthand back, since a conversion that lost something would go unnoticed for long.
fn verify(shorthand: &str, ruleset: Ruleset, name: &str) -> Result<(), Failure> {
    // Near the limits, there is not memory enough for both.
    let canonical = xml::write(&ruleset);
    drop(ruleset);
    let input = Input {
        name: String::new(),
        path: None,
        bytes: shorthand.into(),
    };
    let read_back = Compilation::read(input, &Disk, &Options::default());
    if let Some(refusal) = read_back.passed_limit() {
        let message = format!(
            "as shorthand, {name} would pass a limit: {}",
            refusal.message
        );
        return Err(Failure::new(message).help("keep it as XML, which the other commands read"));
    }
    if read_back.ruleset.map(|own| xml::write(&own)) != Some(canonical) {
        let message =
            format!("the shorthand would not mean the same as {name}, so it is not written");
        return Err(Failure::new(message).help(REPORT_THE_FAULT));
    }
    Ok(())
}
