//! A program written against release 2aa912b, which uses every public item. It is never edited.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use lgrc::{
    Count, Disposition, Engine, Error, ErrorKind, Finding, Label, Ruleset, Variants, Verdict,
};

use super::frozen;

#[test]
fn the_types_keep_their_traits() {
    fn shared<T: Send + Sync + Unpin + Debug>() {}
    fn cloned<T: Clone>() {}
    fn shown<T: Display>() {}
    fn key<T: Clone + Eq + Hash>() {}
    fn ordered<T: Ord>() {}
    fn copied<T: Copy>() {}
    fn parsed<T: FromStr<Err = Error>>() {}
    fn error<T: std::error::Error + miette::Diagnostic + 'static>() {}

    shared::<(Count, Disposition, Engine, Error, ErrorKind)>();
    shared::<(Finding, Label, Ruleset, Variants<'_>, Verdict<'_>)>();
    cloned::<(Error, Finding, Verdict<'_>)>();
    key::<(Count, Disposition, ErrorKind, Label)>();
    ordered::<(Count, Label)>();
    shown::<Count>();
    shown::<Disposition>();
    shown::<Finding>();
    shown::<Label>();
    copied::<ErrorKind>();
    parsed::<Label>();
    error::<Error>();
}

#[test]
fn a_registry_asks_about_labels() -> Result<(), Error> {
    let ruleset: Ruleset = Ruleset::from_path(frozen("sources/german.lgrs"))?;
    let findings: Vec<Finding> = ruleset.check();
    assert!(!findings.iter().any(Finding::is_error));
    let xml: String = ruleset.to_xml();
    assert_eq!(Ruleset::from_text(&xml)?.to_xml(), xml);
    let engine: Engine = ruleset.engine()?;
    drop(ruleset);

    let label: Label = "Großstraße".parse::<Label>()?.normalized();
    let a_label: String = label.to_a_label()?;
    assert_eq!(a_label.parse::<Label>()?, label);
    assert_eq!("U+00E4 U+0062".parse::<Label>()?.to_a_label()?, "xn--b-zfa");

    let verdict: Verdict<'_> = engine.evaluate(&label);
    let reason: String = verdict.reason();
    assert_eq!(verdict.disposition(), Disposition::Valid);
    assert!(!reason.is_empty());
    assert_eq!(
        engine.evaluate(&"café".parse()?).disposition(),
        Disposition::Invalid
    );

    let index: Label = engine.index_label(&label).unwrap();
    assert_eq!(index.to_string(), "grossstrasse");
    assert_eq!(engine.index_label(&"café".parse()?), None);
    assert_eq!(
        engine.candidate(&label, &index)?,
        Some(Disposition::Allocatable)
    );
    assert_eq!(engine.candidate(&label, &"gross".parse()?)?, None);

    let variants: Variants<'_> = engine.variants(&label)?;
    let total: Count = variants.total();
    assert_eq!((total.to_u64(), total.to_string()), (Some(3), "3".into()));
    assert_eq!(variants.counts(), vec![(Disposition::Allocatable, total)]);
    let first: Option<(Label, Disposition)> = variants.iter().next();
    assert_eq!(first, Some((index, Disposition::Allocatable)));
    let blocked = engine.variants_with(&label, &Disposition::Blocked)?;
    assert_eq!(blocked.total().to_u64(), Some(0));
    Ok(())
}

#[test]
fn dispositions_keep_their_names() -> Result<(), Error> {
    for (disposition, name) in [
        (Disposition::Activated, "activated"),
        (Disposition::Allocatable, "allocatable"),
        (Disposition::Valid, "valid"),
        (Disposition::Blocked, "blocked"),
        (Disposition::Invalid, "invalid"),
        (Disposition::Other("reserved".to_owned()), "reserved"),
    ] {
        let text = format!("char a\nrule r = \"a\"\nif match r => {name}");
        let engine = Ruleset::from_text(&text)?.engine()?;
        assert_eq!(engine.evaluate(&"a".parse()?).disposition(), disposition);
        assert_eq!(
            (disposition.as_str(), disposition.to_string()),
            (name, name.into())
        );
    }
    Ok(())
}

#[test]
fn errors_keep_their_kinds_and_places() -> Result<(), Error> {
    let error: Error = Ruleset::from_text("char a..z\nchar e").unwrap_err();
    let findings: &[Finding] = error.findings();
    let finding = &findings[0];
    assert_eq!(error.kind(), ErrorKind::Ruleset);
    assert_eq!(
        (finding.code(), finding.is_error()),
        ("duplicate-member", true)
    );
    let place: (&str, usize, usize) = (finding.file(), finding.line(), finding.column());
    assert_eq!(place, ("<text>", 2, 6));
    let (message, help): (&str, Option<&str>) = (finding.message(), finding.help());
    assert!(finding.to_string().contains(message) && help.is_some());
    let code = miette::Diagnostic::code(&error).map(|code| code.to_string());
    assert_eq!(code.as_deref(), Some("duplicate-member"));

    let missing = Ruleset::from_path(frozen("inputs/missing.lgrs"));
    assert_eq!(missing.unwrap_err().kind(), ErrorKind::Io);
    let reserved = "ab--c".parse::<Label>()?.to_a_label();
    assert_eq!(reserved.unwrap_err().kind(), ErrorKind::Label);
    let endless = "a".repeat(1_000_000).parse::<Label>();
    assert_eq!(endless.unwrap_err().kind(), ErrorKind::Limit);

    let old = Ruleset::from_path(frozen("inputs/unicode-5.lgrs"))?;
    assert_eq!(old.engine().unwrap_err().kind(), ErrorKind::UnicodeVersion);
    let engine: Engine = old.engine_for_unicode("11.0.0")?;
    assert_eq!(
        engine.evaluate(&"U+0301".parse()?).disposition(),
        Disposition::Invalid
    );
    Ok(())
}
