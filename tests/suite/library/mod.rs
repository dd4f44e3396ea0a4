//! The public library, as a registry's program meets it.

mod findings;

use lgrc::{
    Count, Disposition, Engine, Error, ErrorKind, Finding, Label, Ruleset, Variants, Verdict,
};

use crate::support::{Scratch, project};

fn german() -> Ruleset {
    Ruleset::from_path(project("examples/german.lgrs")).unwrap()
}

fn label(text: &str) -> Label {
    text.parse().unwrap()
}

#[test]
fn threads_share_an_engine_that_outlives_its_ruleset() {
    fn is_shareable<T: Send + Sync + std::fmt::Debug>() {}
    is_shareable::<(
        Ruleset,
        Engine,
        Label,
        Error,
        Finding,
        Count,
        Variants,
        Verdict,
    )>();

    let engine = &german().engine().unwrap();
    std::thread::scope(|scope| {
        for (text, expected) in [("straße", Disposition::Valid), ("-a", Disposition::Invalid)] {
            scope.spawn(move || assert_eq!(engine.evaluate(&label(text)).disposition(), expected));
        }
    });
}

#[test]
fn variants_are_counted_listed_and_tested() {
    let (engine, original) = (german().engine().unwrap(), label("ßass"));
    let counts = engine.variants(&original).unwrap().counts();
    let counts: Vec<_> = counts
        .iter()
        .map(|(kind, count)| (kind.as_str(), count.to_u64()))
        .collect();
    assert_eq!(counts, [("allocatable", Some(1)), ("blocked", Some(2))]);

    let list = |kind| -> Vec<_> {
        engine
            .variants_with(&original, &kind)
            .unwrap()
            .iter()
            .collect()
    };
    assert_eq!(
        list(Disposition::Allocatable),
        [(label("ssass"), Disposition::Allocatable)]
    );
    assert_eq!(list(Disposition::Invalid), []);
    assert_eq!(list(Disposition::Other("reserved".into())), []);

    assert_eq!(
        engine.candidate(&original, &label("ßaß")).unwrap(),
        Some(Disposition::Blocked)
    );
    assert_eq!(engine.candidate(&original, &original).unwrap(), None);
    assert_eq!(engine.index_label(&original), Some(label("ssass")));
    assert_eq!(engine.index_label(&label("é")), None);
}

#[test]
fn the_xml_is_that_of_the_command_line_and_reads_back() {
    let source = project("examples/german.lgrs");
    let built = Scratch::new()
        .run(&["build", source.to_str().unwrap(), "-o", "-"])
        .exits(0);
    assert_eq!(german().to_xml(), built.stdout);
    assert_eq!(
        Ruleset::from_text(&built.stdout).unwrap().to_xml(),
        built.stdout
    );
}

#[test]
fn checking_runs_lints_and_tests_and_loading_does_not() {
    let ruleset = Ruleset::from_text("char a, b\na x--> b\ntest a => invalid\n").unwrap();
    let findings = ruleset.check();
    let found: Vec<_> = findings
        .iter()
        .map(|finding| (finding.code(), finding.line(), finding.is_error()))
        .collect();
    assert_eq!(found, [("asymmetric", 2, true), ("test-failed", 3, true)]);
    assert!(findings[0].to_string().starts_with("<text>:2:"));
}

#[test]
fn only_a_file_may_use_other_files() {
    let scratch = Scratch::with("letters.lgrs", "char a");
    let text = format!("use {:?}\n", scratch.path("letters.lgrs"));
    scratch.write("main.lgrs", &text);
    assert!(Ruleset::from_path(scratch.path("main.lgrs")).is_ok());
    assert_eq!(
        Ruleset::from_text(&text).unwrap_err().findings()[0].code(),
        "unknown-module"
    );
}

#[test]
fn errors_tell_their_kind() {
    let text =
        "meta {\n unicode-version 5.2.0\n}\nchar a\nrule mark = [gc:Mn]\nif match mark => invalid";
    let old = Ruleset::from_text(text).unwrap();
    assert!(old.engine_for_unicode("16.0.0").is_ok());
    for (error, kind) in [
        (old.engine().err(), ErrorKind::UnicodeVersion),
        (
            old.engine_for_unicode("new").err(),
            ErrorKind::UnicodeVersion,
        ),
        (Ruleset::from_path("no such file").err(), ErrorKind::Io),
        (Ruleset::from_text("<lgr").err(), ErrorKind::Ruleset),
        ("xn--abc-".parse::<Label>().err(), ErrorKind::Label),
        ("a".repeat(1001).parse::<Label>().err(), ErrorKind::Limit),
    ] {
        assert_eq!(error.map(|error| error.kind()), Some(kind));
    }
}
