//! The readers of rulesets: each gives a ruleset or an error, and all that it says can be shown.

use std::io;
use std::path::Path;

use lgrc::internal::rulesets::stats;
use lgrc::internal::source::{Input, Options, Source};
use lgrc::internal::text::{Style, errors_and_warnings, render};
use lgrc::{Error, ErrorKind, Files, Finding, Ruleset};

/// Stands in for the disk, which a fuzzer's `use` lines must not reach.
struct Modules;

impl Files for Modules {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match path.to_str() {
            Some("letters") => Ok(b"char a..c\na ~ b\nrule r = \"a\" _\nlet $m = b\n".into()),
            Some("cycle") => Ok(b"use \"cycle\"\nuse \"letters\"\n".into()),
            _ => Err(io::ErrorKind::NotFound.into()),
        }
    }
}

pub fn source(bytes: &[u8]) -> Source<'static> {
    Source {
        input: Input {
            name: "input".to_owned(),
            path: Some("input".into()),
            bytes: bytes.to_vec(),
        },
        files: &Modules,
        options: Options {
            read_tables: true,
            outline: true,
            ..Options::default()
        },
    }
}

/// Renders the findings in every style.
pub fn show(findings: &[Finding]) {
    for style in [
        Style::Human,
        Style::OneLine,
        Style::ScreenReader,
        Style::Json,
    ] {
        let shown = render(findings, style, false);
        assert!(!shown.contains('\u{1B}'), "an escape reaches the terminal");
    }
    assert!(
        findings.iter().all(|finding| finding.code() != "internal"),
        "{findings:?}"
    );
}

fn load(bytes: &[u8]) -> Result<Ruleset, Error> {
    let loaded = source(bytes).load();
    match &loaded {
        Ok(ruleset) => show(&ruleset.warnings()),
        Err(error) => {
            assert!(!error.findings().is_empty(), "refused without a reason");
            show(errors_and_warnings(error));
        }
    }
    loaded
}

/// A large repertoire comes from one wide range, and would only slow the fuzzer down.
pub fn sound_and_small(bytes: &[u8]) -> Option<Ruleset> {
    load(bytes)
        .ok()
        .filter(|ruleset| stats(ruleset).code_points <= 2_000)
}

/// Reads what lgrc wrote itself.
pub fn read_back(text: &str) -> Ruleset {
    load(text.as_bytes()).unwrap_or_else(|error| panic!("{error} in\n{text}"))
}

fn assert_formatted(shorthand: &str) {
    let formatted = source(shorthand.as_bytes()).format().unwrap();
    assert_eq!(formatted.new, shorthand);
}

/// Imports a sound ruleset, and gives it as it is read back. `None` if it is shorthand already.
pub fn survives_as_shorthand(bytes: &[u8], ruleset: &Ruleset) -> Option<Ruleset> {
    let shorthand = match source(bytes).import() {
        Err(error) if error.kind() == ErrorKind::Argument => return None,
        imported => imported.unwrap().shorthand,
    };
    let imported = read_back(&shorthand);
    assert_eq!(imported.to_xml(), ruleset.to_xml(), "through\n{shorthand}");
    assert_formatted(&shorthand);
    Some(imported)
}

/// Formatting keeps the meaning, and formatting again changes nothing.
pub fn shorthand(bytes: &[u8]) {
    let loaded = load(bytes);
    match source(bytes).format() {
        Ok(formatted) => assert_formatted(&formatted.new),
        Err(error) => {
            assert!(
                loaded.is_err() || error.kind() == ErrorKind::Argument,
                "{error}"
            );
            show(errors_and_warnings(&error));
        }
    }
}

/// Canonical XML reads back as itself.
pub fn xml(bytes: &[u8]) {
    if let Some(ruleset) = sound_and_small(bytes) {
        let canonical = ruleset.to_xml();
        assert_eq!(read_back(&canonical).to_xml(), canonical);
    }
}

/// A table that is accepted can be imported.
pub fn legacy(bytes: &[u8]) {
    if let Some(ruleset) = sound_and_small(bytes) {
        survives_as_shorthand(bytes, &ruleset);
    }
}
