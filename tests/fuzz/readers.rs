//! The readers of rulesets: each gives a ruleset or an error, and all that it says can be shown.

use std::io;
use std::path::Path;

use clap::ValueEnum;

use super::round_trip::survives_as_shorthand;
use crate::cli::render::{Style, render};
use crate::diagnostic::{Code, has_errors};
use crate::model::Ruleset;
use crate::pipeline::{self, Compilation, Document, Input, Kind, Options};
use crate::shorthand::format::format;
use crate::source::{FileId, Files};

/// Stands in for the disk, which a fuzzer's `use` lines must not reach.
pub struct Modules;

impl Files for Modules {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match path.to_str() {
            Some("letters") => Ok(b"char a..c\na ~ b\nrule r = \"a\" _\nlet $m = b\n".into()),
            Some("cycle") => Ok(b"use \"cycle\"\nuse \"letters\"\n".into()),
            _ => Err(io::ErrorKind::NotFound.into()),
        }
    }
}

const OPTIONS: Options = Options {
    encoding: None,
    unicode_version: None,
    read_tables: true,
    outline: true,
};

fn input(bytes: &[u8]) -> Input {
    Input {
        name: "input".to_owned(),
        path: Some("input".into()),
        bytes: bytes.to_vec(),
    }
}

pub fn load(bytes: &[u8]) -> Compilation {
    let compilation = pipeline::load(input(bytes), &Modules, &OPTIONS);
    assert!(compilation.ruleset.is_some() || has_errors(&compilation.diagnostics));
    show(&compilation);
    compilation
}

/// A large repertoire comes from one wide range, and would only slow the fuzzer down.
pub fn sound_and_small(compilation: &Compilation) -> Option<&Ruleset> {
    let sound = compilation.sound_ruleset();
    sound.filter(|ruleset| ruleset.members.len() <= 2_000)
}

/// Renders the diagnostics in every style.
pub fn show(compilation: &Compilation) {
    for &style in Style::value_variants() {
        let shown = render(&compilation.diagnostics, &compilation.sources, style, false);
        assert!(!shown.contains('\u{1B}'), "an escape reaches the terminal");
    }
    let mut found = compilation.diagnostics.iter();
    assert_eq!(found.find(|own| own.code == Code::Internal), None);
}

/// The input as text, if it is of that kind. If it is not text, the reason is shown.
fn document(bytes: &[u8], kind: Kind) -> Option<Document> {
    let document = Document::decode(input(bytes), None).map_err(|failed| show(&failed));
    document.ok().filter(|own| Kind::of(&own.text) == kind)
}

/// Formatting keeps the meaning, and formatting again changes nothing.
pub fn shorthand(bytes: &[u8]) {
    let Some(document) = document(bytes, Kind::Shorthand) else {
        return;
    };
    let compilation = load(bytes);
    match pipeline::reformat(&document, &Modules, &OPTIONS) {
        Ok(tidy) => assert_eq!(format(&tidy, FileId::default()).as_ref(), Ok(&tidy)),
        Err(diagnostics) => {
            assert!(has_errors(&compilation.diagnostics), "{diagnostics:?}");
            show(&Compilation {
                diagnostics,
                ..compilation
            });
        }
    }
}

/// Canonical XML reads back as itself.
pub fn xml(bytes: &[u8]) {
    if document(bytes, Kind::Xml).is_some()
        && let Some(ruleset) = sound_and_small(&load(bytes))
    {
        let canonical = crate::xml::write(ruleset);
        assert_eq!(canonical_xml(&load(canonical.as_bytes())), canonical);
    }
}

/// A table that is accepted can be imported.
pub fn legacy(bytes: &[u8]) {
    if document(bytes, Kind::Table).is_some()
        && let Some(ruleset) = sound_and_small(&load(bytes))
    {
        survives_as_shorthand(ruleset);
    }
}

/// Of a ruleset that lgrc wrote itself.
pub fn canonical_xml(compilation: &Compilation) -> String {
    let Some(ruleset) = compilation.sound_ruleset() else {
        let text = &compilation.sources.file(FileId::default()).text;
        panic!("{:?} in\n{text}", compilation.diagnostics);
    };
    crate::xml::write(ruleset)
}
