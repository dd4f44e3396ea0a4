//! From XML or an older table to shorthand.

use std::collections::BTreeMap;

use super::source::{Input, Options, Source};
use crate::api::{Error, ErrorKind, Finding, Ruleset};
use crate::check::check_level;
use crate::diagnostic::Code;
use crate::model::Level;
use crate::pipeline::{Compilation, Kind, REPORT_THE_FAULT};
use crate::render::printable;
use crate::shorthand::print::{PrintOptions, print};
use crate::source::NoFiles;
use crate::xml;

pub struct Imported {
    pub shorthand: String,
    pub warnings: Vec<Finding>,
    /// The codes of the lints that would stop a build, and that the shorthand therefore allows.
    pub allowed: Vec<&'static str>,
    /// How the input was read, unless it is XML of RFC 7940.
    pub reading: Option<String>,
}

impl Source<'_> {
    /// Fails unless the shorthand means the same as the input.
    pub fn import(mut self) -> Result<Imported, Error> {
        let name = self.input.name.clone();
        self.options.read_tables = true;
        let read = Compilation::read(self.input, self.files, &self.options);
        let kind = read.kind;
        if self.options.layout.is_some() && matches!(kind, Some(Kind::Xml | Kind::DraftXml)) {
            let message = format!("{name} is XML, which has no layout to choose");
            return Err(Error::new(ErrorKind::Argument, message).with_help("leave out --layout"));
        }
        let reading = match read.layout {
            Some(layout) => Some(format!(
                "in the layout `{}`: {}",
                layout.name(),
                layout.meaning()
            )),
            None => {
                (kind == Some(Kind::DraftXml)).then(|| "as XML of a draft before RFC 7940".into())
            }
        };
        let ruleset = Ruleset::new(read, self.options.unicode_version);
        if kind == Some(Kind::Shorthand) {
            let (what, help) = if ruleset.is_ok() {
                ("shorthand already", "`lgrc build` turns it into XML")
            } else {
                (
                    "neither XML nor a table that lgrc knows",
                    "a table has one code point a line, such as U+00E4, and perhaps its variants; \
                     a spreadsheet has headings, such as `Code point,Variant`",
                )
            };
            return Err(
                Error::new(ErrorKind::Argument, format!("{name} is {what}")).with_help(help)
            );
        }
        let ruleset = ruleset?;
        let (warnings, allow) = (ruleset.warnings(), denied_lints(&ruleset, "as imported"));
        let allowed = allow.iter().map(|(code, _)| code.as_str()).collect();
        let shorthand = print(ruleset.model(), &PrintOptions { allow });
        read_back(&shorthand, ruleset, &name)?;
        Ok(Imported {
            shorthand,
            warnings,
            allowed,
            reading,
        })
    }
}

/// The lints that would stop a build, each with its first finding after `lead`.
pub(super) fn denied_lints(ruleset: &Ruleset, lead: &str) -> Vec<(Code, String)> {
    let mut denied = BTreeMap::new();
    for Finding {
        diagnostic: found, ..
    } in ruleset.check()
    {
        if found.is_error() && check_level(found.code, Level::Allow).is_ok() {
            let why = || format!("{lead}: {}", printable(&found.message));
            denied.entry(found.code).or_insert_with(why);
        }
    }
    denied.into_iter().collect()
}

/// Reads the shorthand back, since a conversion that lost something would go unnoticed for long.
fn read_back(shorthand: &str, ruleset: Ruleset, name: &str) -> Result<(), Error> {
    // Near the limits, there is not memory enough for both.
    let canonical = ruleset.to_xml();
    drop(ruleset);
    let read_back = Compilation::read(Input::of_text(shorthand), &NoFiles, &Options::default());
    if let Some(refusal) = read_back.passed_limit() {
        let message = format!(
            "as shorthand, {name} would pass a limit: {}",
            refusal.message
        );
        return Err(Error::new(ErrorKind::Limit, message)
            .with_help("keep it as XML, which the other commands read"));
    }
    if read_back.ruleset.map(|ruleset| xml::write(&ruleset)) != Some(canonical) {
        let message =
            format!("the shorthand would not mean the same as {name}, so it is not written");
        return Err(Error::new(ErrorKind::Ruleset, message).with_help(REPORT_THE_FAULT));
    }
    Ok(())
}
