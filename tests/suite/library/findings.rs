//! Files from the caller, levels, and the places and repairs of findings.

use std::io;
use std::path::Path;

use lgrc::{CheckOptions, ErrorKind, Files, Ruleset};

struct Database;

impl Files for Database {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match path.to_str() {
            Some("zone.lgrs") => Ok("use \"letters.lgrs\"\nä x--> b\n".into()),
            Some("letters.lgrs") => Ok("char ä, b\n".into()),
            _ => Err(io::ErrorKind::NotFound.into()),
        }
    }
}

#[test]
fn a_finding_has_a_range_and_a_repair_that_mends_it() {
    let findings = Ruleset::from_files("zone.lgrs", &Database).unwrap().check();
    let place = findings[0].place();
    assert_eq!(
        (findings[0].code(), place.file),
        ("asymmetric", "zone.lgrs")
    );
    assert_eq!(place.range, (2, 1)..(2, 9));

    let source = "char a, b\na x--> b\n";
    let findings = Ruleset::from_text(source).unwrap().check();
    let (place, text) = findings[0].fix().unwrap().edits.remove(0);
    let offset = |(line, column)| [0, 10, 19][line - 1] + column - 1;
    let mut repaired = source.to_owned();
    repaired.replace_range(offset(place.range.start)..offset(place.range.end), text);
    assert!(Ruleset::from_text(&repaired).unwrap().check().is_empty());

    let xml = Ruleset::from_text(source).unwrap().to_xml();
    assert_eq!(Ruleset::from_text(&xml).unwrap().check()[0].fix(), None);
    let missing = Ruleset::from_files("other.lgrs", &Database).unwrap_err();
    assert_eq!(missing.kind(), ErrorKind::Io);
}

#[test]
fn a_finding_names_the_other_place_involved() {
    let error = Ruleset::from_text("char a\nclass c = [\"a\"]\nclass c = [\"a\"]").unwrap_err();
    let finding = &error.findings()[0];
    assert_eq!(
        (finding.line(), finding.related()[0].0.range.start.0),
        (3, 2)
    );
}

#[test]
fn options_choose_the_lints_and_refuse_what_the_flags_refuse() {
    let ruleset = Ruleset::from_text("char a, b\na x--> b").unwrap();
    let errors = |options: CheckOptions| -> Vec<String> {
        let findings = ruleset.check_with(&options).into_iter();
        let errors = findings.filter(|finding| finding.is_error());
        errors.map(|error| error.code().to_owned()).collect()
    };
    let allowed = CheckOptions::default().allow("asymmetric").unwrap();
    assert!(errors(allowed.clone()).is_empty());
    assert_eq!(
        errors(allowed.clone().deny("asymmetric").unwrap()),
        ["asymmetric"]
    );
    let bounds = Ruleset::from_text("char a").unwrap();
    assert_eq!(errors(allowed.within(&bounds)), ["outside-msr"]);

    let new = CheckOptions::default;
    for refused in [
        new().allow("syntax"),
        new().warn("asymetric"),
        new().profile("x"),
    ] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::Argument);
    }
}
