use super::*;
use crate::unicode::{CodePointSet, Version};

fn set(version: &str, property: &str) -> Result<CodePointSet, PropertyError> {
    property_set(version.parse().unwrap(), property)
}

fn has(version: &str, property: &str, code_point: char) -> bool {
    set(version, property).is_ok_and(|set| set.contains(code_point))
}

#[test]
fn each_version_has_its_published_number_of_characters() {
    for (version, characters) in [
        ("6.3.0", 110_122),
        ("11.0.0", 137_374),
        ("12.1.0", 137_929),
        ("15.1.0", 149_813),
        ("16.0.0", 154_998),
        ("17.0.0", 159_801),
        ("18.0.0", 172_808),
    ] {
        let in_a_script = set(version, "sc:Zzzz").unwrap().complement();
        let controls = set(version, "gc:Cc").unwrap();
        assert_eq!(in_a_script.difference(&controls).iter().count(), characters);
    }
}

#[test]
fn a_value_that_changed_follows_the_version() {
    for (code_point, before, old, after, new) in [
        ('\u{13A0}', "7.0.0", "gc:Lo", "8.0.0", "gc:Lu"),
        ('\u{10D0}', "10.0.0", "gc:Lo", "11.0.0", "gc:Ll"),
        ('\u{1734}', "13.0.0", "gc:Mn", "14.0.0", "gc:Mc"),
        ('\u{1171E}', "15.1.0", "jt:T", "16.0.0", "jt:U"),
        ('\u{0295}', "16.0.0", "gc:Ll", "17.0.0", "gc:Lo"),
        ('\u{0620}', "15.1.0", "jg:Yeh", "16.0.0", "jg:Kashmiri_Yeh"),
        ('\u{0560}', "10.0.0", "age:NA", "11.0.0", "age:11.0"),
        ('\u{0870}', "13.0.0", "blk:NB", "14.0.0", "blk:Arabic_Ext_B"),
        ('\u{0300}', "15.1.0", "scx:Zinh", "16.0.0", "scx:Latn"),
        ('\u{0D3B}', "9.0.0", "InPC:NA", "13.0.0", "InPC:Top"),
        (
            '\u{0560}',
            "10.0.0",
            "idna:UNASSIGNED",
            "11.0.0",
            "idna:PVALID",
        ),
        ('\u{0D3B}', "9.0.0", "ccc:0", "10.0.0", "ccc:9"),
        ('\u{088F}', "13.0.0", "bc:R", "14.0.0", "bc:AL"),
        (
            '\u{1039}',
            "6.3.0",
            "InSC:Virama",
            "7.0.0",
            "InSC:Invisible_Stacker",
        ),
    ] {
        assert!(has(before, old, code_point) && !has(before, new, code_point));
        assert!(has(after, new, code_point) && !has(after, old, code_point));
    }
}

#[test]
fn unlisted_code_points_have_their_defaults() {
    for version in Version::AVAILABLE.iter().map(Version::to_string) {
        for (property, code_point) in [
            ("bc:R", '\u{05FF}'),
            ("bc:AL", '\u{07BF}'),
            ("bc:ET", '\u{20CF}'),
            ("bc:BN", '\u{FFFE}'),
            ("bc:L", '\u{0378}'),
            ("jt:T", '\u{064E}'),
            ("jt:U", '\u{200C}'),
            ("jt:U", 'a'),
            ("InSC:Other", 'a'),
            ("sc:Zzzz", '\u{E000}'),
            ("gc:C", '\u{0378}'),
            ("Dep:N", 'a'),
            ("Dep:Y", '\u{0149}'),
        ] {
            assert!(has(&version, property, code_point), "{version} {property}");
        }
    }
}

#[test]
fn groups_and_aliases_name_the_same_sets() {
    let union = |properties: &[&str]| {
        let sets = properties
            .iter()
            .map(|property| set("11.0.0", property).unwrap());
        sets.reduce(|all, next| all.union(&next)).unwrap()
    };
    assert_eq!(union(&["gc:M"]), union(&["gc:Mn", "gc:Mc", "gc:Me"]));
    assert_eq!(union(&["gc:LC"]), union(&["gc:Lu", "gc:Ll", "gc:Lt"]));
    assert_eq!(union(&["gc:L"]), union(&["gc:LC", "gc:Lm", "gc:Lo"]));
    assert_eq!(union(&["ccc:9"]), union(&["ccc:Virama"]));
    assert_eq!(union(&["ccc:230"]), union(&["ccc:A"]));
    assert_eq!(union(&["sc:Kana"]), union(&["sc:Katakana"]));
}

#[test]
fn a_wrong_spelling_is_refused_with_the_right_one() {
    for (written, meant) in [
        ("sc:Kata", Some("sc:Kana")),
        ("sc:latn", Some("sc:Latn")),
        ("gc:nonspacing mark", Some("gc:Mn")),
        ("ccc:09", Some("ccc:9")),
        ("InSC:Consonnant", Some("InSC:Consonant")),
        ("Script:Greek", Some("sc:Grek")),
        ("insc:Nukta", Some("InSC:Nukta")),
        ("gc=Mn", Some("gc:Mn")),
        ("Mn", Some("gc:Mn")),
        ("ccc:255", None),
        ("gc:Xx", None),
        ("gc", None),
        ("blk:ascii", Some("blk:ASCII")),
        ("idna:pvalid", Some("idna:PVALID")),
        ("age:11.0.0", Some("age:11.0")),
        ("colour:red", None),
    ] {
        let Err(
            PropertyError::UnknownValue { suggestion }
            | PropertyError::UnknownProperty { suggestion },
        ) = set("11.1.0", written)
        else {
            panic!("{written} was taken");
        };
        assert_eq!(suggestion.as_deref(), meant, "{written}");
    }
}

#[test]
fn a_value_of_another_version_is_no_empty_class() {
    let found_in = |version: &str| {
        let nearest = version.parse().unwrap();
        Err(PropertyError::NotInVersion { nearest })
    };
    assert_eq!(set("6.3.0", "sc:Adlm"), found_in("9.0.0"));
    assert_eq!(set("16.0.0", "sc:Tols"), found_in("17.0.0"));
    assert_eq!(set("11.0.0", "InSC:Consonant_Repha"), found_in("6.3.0"));
    assert_eq!(set("11.0.0", "sc:Jurc"), Ok(CodePointSet::default()));
    assert_eq!(set("7.0.0", "InPC:Top"), found_in("8.0.0"));
    assert_eq!(set("11.0.0", "age:12.0"), found_in("12.0.0"));
    assert_eq!(set("11.0.0", "lb:AL"), Err(PropertyError::Unavailable));
    assert_eq!(set("11.0.0", "sc:Hrkt"), Ok(CodePointSet::default()));
    assert_eq!(set("11.0.0", "ccc:6"), Ok(CodePointSet::default()));
    assert_eq!(set("11.1.0", "gc:Mn"), Err(PropertyError::Unavailable));
}

#[test]
fn a_code_point_has_several_script_extensions_and_one_age() {
    for (property, code_point, expected) in [
        ("scx:Hira", 'ー', true),
        ("scx:Kana", 'ー', true),
        ("scx:Zyyy", 'ー', false),
        ("scx:Latn", 'a', true),
        ("age:1.1", 'a', true),
        ("age:2.1", '€', true),
        ("age:2.1", 'a', false),
        ("hst:LV", '가', true),
        ("hst:LVT", '한', true),
        ("hst:V", '\u{16D63}', false),
        ("blk:Znamenny_Music", '\u{1CF00}', true),
    ] {
        assert_eq!(has("16.0.0", property, code_point), expected, "{property}");
    }
}
