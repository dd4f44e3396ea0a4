//! Sources that build, and mean something that their authors did not.

use std::fs;
use std::path::Path;

use super::{UNICODE, assert_clean, check, check_with, findings_in, kinds};
use crate::support::{Scratch, files_in, project};

const LATIN: &str = "char a..z, 0..9\n";
const HEBREW: &str = "char U+05D0..U+05EA, 0..9\n";
const INDIC: &str = "char क..ह, U+093E, U+094D\n";

fn refusing(repertoire: &str, pattern: &str) -> String {
    format!("{repertoire}rule r = {pattern}\nif match r => invalid\n")
}

fn context(prefix: &str, pattern: &str) -> String {
    format!("{LATIN}{prefix}: char ä\nrule r = {pattern}\n")
}

/// The source has that one warning, whose help holds `advice`.
#[track_caller]
fn assert_warns(source: &str, code: &str, advice: &str) {
    let findings = findings_in(&Scratch::with("a.lgrs", source), "a.lgrs", &[]);
    assert_eq!(
        kinds(&findings),
        [format!("warning {code}")],
        "in\n{source}"
    );
    let help = findings[0]["help"].as_array().unwrap();
    let advises = help
        .iter()
        .any(|line| line.as_str().unwrap().contains(advice));
    assert!(advises, "{help:?} in\n{source}");
}

fn fixed(source: &str) -> String {
    let scratch = Scratch::with("a.lgrs", source);
    scratch.run(&["check", "--fix", "a.lgrs"]).exits(0);
    scratch.read("a.lgrs")
}

#[test]
fn each_case_builds_with_one_warning_at_its_line() {
    for path in files_in(project("tests/cases/slips"), "lgrs") {
        let source = fs::read_to_string(&path).unwrap();
        let stem = Path::new(&path).file_stem().unwrap().to_str().unwrap();
        let scratch = Scratch::with("a.lgrs", &source);
        let line = source.lines().next().unwrap().rsplit(' ').next().unwrap();
        let findings = findings_in(&scratch, "a.lgrs", &[]);
        assert!(!findings.is_empty(), "{stem}");
        for finding in &findings {
            assert_eq!(finding["line"].to_string(), line, "{stem}");
        }
        insta::assert_snapshot!(stem, scratch.run(&["check", "a.lgrs"]).stdout);
        scratch
            .run(&["build", "a.lgrs", "--deny", "warnings"])
            .exits(1);
        assert!(!scratch.path("a.xml").exists());
        scratch.run(&["build", "a.lgrs"]).exits(0);
        if findings[0]["fixable"] == true {
            assert_clean(&fixed(&source));
        }
    }
}

#[test]
fn a_lost_anchor_is_told_from_a_rule_about_the_whole_label() {
    for (prefix, pattern, advice) in [
        ("r", r#""a" | "b""#, r#"`("a" | "b") _`"#),
        ("!r", "start", "`start _`"),
        ("r", r#""a" end"#, r#"`_ "a" end`"#),
        ("r", r#""a" "ä""#, r#"`"a" "ä" _`"#),
        ("r", r#""a" "ä" "b""#, r#"if `"ä"` is where the member"#),
        ("r", r#"_ "a" | "b""#, r#"`_ "b"`"#),
        ("r", r#"final | "a" "b""#, r#""a" "b""#),
        ("r", "s | \"b\" _\nrule s = \"a\"", "`s _`"),
    ] {
        assert_warns(&context(prefix, pattern), "missing-anchor", advice);
    }
    assert_warns(
        "char a, b, c\nr: a ~ b\nrule r = \"c\"",
        "missing-anchor",
        "`\"c\" _`",
    );
    for (prefix, pattern) in [
        ("r", "start end"),
        ("r", r#".* "a" .*"#),
        ("!r", r#""a" .* "b" | "b" .* "a""#),
        ("!r", r#"start "ä""#),
        ("!r", r#""ää""#),
        ("r", "initial | final"),
    ] {
        assert_clean(&context(prefix, pattern));
    }
}

#[test]
fn decomposed_text_is_composed_wherever_it_stands() {
    let source = "char a..z, ä, ö\nä ~ ö\nlet $u = ä\nrule r = start [\"öb\"] $u\n\
                  if match r => invalid\ntest fär => valid\n";
    let decomposed = source.replace('ä', "a\u{308}").replace('ö', "o\u{308}");
    assert_eq!(fixed(&decomposed), source);
    assert_warns("char U+0958", "not-nfc", "`{U+0915 U+093C}`");
    assert_warns("char \u{1112}\u{1161}\u{11AB}", "not-nfc", "`한`");
    assert_warns(
        &refusing("char क, U+093C\n", "[\"\u{958}\"]"),
        "not-nfc",
        "not in the class",
    );
    assert_clean("char U+0915..U+095F\ntest {U+0061 U+0308} => invalid");
    assert_clean(&refusing("char a, U+0308\n", "{U+0061 U+0308}"));
}

#[test]
fn a_fix_never_makes_an_error() {
    for source in [
        "char ä, a\u{308}\n",
        "char \u{958} @tag(letter)\n",
        "char a..z, 0x0061\n",
        "char b, a\u{308} @allow(not-nfc)\nb ~ a\u{308}\n",
    ] {
        assert_eq!(fixed(source), source);
    }
    assert_eq!(fixed("char 0x00E4, u00E4\n"), "char U+00E4, u00E4\n");
    assert_eq!(
        fixed("char b, 0x00E4\nb x--> 0x00E4\n"),
        "char b, U+00E4\nb x--> U+00E4\n\nä x--> b\n"
    );
}

#[test]
fn other_spellings_of_a_code_point_are_known() {
    for spelling in [
        "0x00E4",
        "0xe4",
        "x00E4",
        "u00E4",
        "U00e4",
        "uni00E4",
        "Ux00E4",
        r#""%C3%A4""#,
        "U000000E4",
        r#""U+00E4""#,
        r#""u+e4""#,
        r#""<U+00E4>""#,
        r#""&#xE4;""#,
        r#""&#228;""#,
        r#""\\u00E4""#,
        r#""\\x{E4}""#,
        r#""00E4""#,
    ] {
        assert_eq!(
            fixed(&format!("{LATIN}char {spelling}\n")),
            format!("{LATIN}char U+00E4\n")
        );
    }
    let code = "code-point-as-text";
    assert_warns(r#"char "U+0061..U+007A""#, code, "`U+0061..U+007A`");
    assert_warns(r#"char "U+00E4 U+00F6""#, code, "`U+00E4, U+00F6`");
    assert_warns(&refusing(LATIN, r#"["U+0061"]"#), code, "`U+0061`");
    assert_warns(
        &refusing("char a\nlet $a = \"U+0061\"\n", "$a"),
        code,
        "`U+0061`",
    );
    assert_warns("char a\ntest \"U+0061\" => invalid", code, "`U+0061`");
    assert_clean(&format!(
        "{LATIN}test x1234 => valid\ntest \"2024\" => valid"
    ));
    assert_clean(&refusing(LATIN, r#""uface" | "1984" | ["0123"]"#));
}

#[test]
fn pasted_debris_is_taken_out() {
    assert_eq!(fixed("char क, \"◌ा\"\n"), "char क, U+093E\n");
    assert_eq!(
        fixed(&refusing(LATIN, "\"a\u{200B}b\"+")),
        refusing(LATIN, "\"ab\"+")
    );
    assert_eq!(
        fixed("char a\ntest \"\u{FEFF}a\" => valid\n"),
        "char a\ntest a => valid\n"
    );
    assert_clean("char a\ntest {a U+200F} => invalid");
    // A joiner may be meant, so the rule is left as it is.
    let joiner = refusing(INDIC, "\"क\u{200D}\"");
    assert_warns(&joiner, "unmatchable-code-point", "`char U+200D`");
    assert_eq!(fixed(&joiner), joiner);
}

#[test]
fn lists_and_sequences_are_told_apart() {
    for (member, advice) in [
        ("äö", "`ä, ö`"),
        ("{ä ö ü}", "`ä, ö, ü`"),
        ("\"ä, ö\"", "`ä, ö`"),
        ("\"α-ω\"", "`α..ω`"),
        ("\"ाि\"", "`U+093E, U+093F`"),
    ] {
        assert_warns(&format!("{LATIN}char {member}"), "list-as-sequence", advice);
    }
    assert_warns(
        &refusing(LATIN, r#"start "aeiou""#),
        "list-as-sequence",
        r#"`["aeiou"]`"#,
    );
    assert_clean(&format!(
        "{LATIN}char ch, \"l·l\", {{U+025B U+0331 U+0308}}, æ, œø\næ ~ œø"
    ));
    assert_clean(&format!("{LATIN}char äö @allow(list-as-sequence)"));

    for (repertoire, class, advice) in [
        (INDIC, r#"["का"]"#, r#"`("का")`"#),
        (LATIN, r#"["a", "e", "ij"]"#, r#"`("a" | "e" | "ij")`"#),
        (LATIN, r#"["ch", "ng"]"#, r#"`("ch" | "ng")`"#),
        (LATIN, r#"["a".."c", "ll"]"#, r#"`(["a".."c"] | "ll")`"#),
        ("char a..z, ij\n", r#"["a", "ij"]"#, r#"`"i", "j"`"#),
    ] {
        assert_warns(&refusing(repertoire, class), "sequence-in-class", advice);
    }
    assert_clean(&refusing(LATIN, r#"["aeiou", "xy"] ["ab"]"#));
    assert_clean(&refusing(INDIC, r#"["कखग"] ["ा्"]"#));
}

#[test]
fn what_no_label_holds_is_reported_with_its_likely_cause() {
    for (pattern, advice) in [
        (r#""Q""#, "did you mean q"),
        (r#""а""#, "U+0430 is Cyrillic: did you mean a"),
        (r#"["A".."Z"]"#, "did you mean a"),
        (r#"["a, e"]"#, "separators go outside"),
        ("U+00E4", "`char ä`"),
        (
            r#""^[^a-c]+(x|y){2}$""#,
            r#"`start [!["a".."c"]]+ ("x" | "y"){2} end`"#,
        ),
    ] {
        assert_warns(&refusing(LATIN, pattern), "unmatchable-code-point", advice);
    }
    assert_clean(&refusing(LATIN, r#"["0".."z"]"#));
    assert_clean(&refusing("char l, \"l·l\"\n", r#""·""#));
    assert_clean(&format!("{UNICODE}use std::bidi\nuse std::ldh"));
}

#[test]
fn right_to_left_text_is_reported_where_its_order_matters() {
    for (pattern, mended) in [
        (r#""א" "בג""#, "U+05D0 {U+05D1 U+05D2}"),
        (r#"{"א" "בג"}"#, r#"{U+05D0 "\u{5D1}\u{5D2}"}"#),
        (r#""א"{2}"#, "U+05D0{2}"),
        (r#""א" . "1""#, r#"U+05D0 . "1""#),
        (r#"start "א" | "ב" end"#, "start U+05D0 | U+05D1 end"),
        (
            r#"["א".."ת" - "בג"]"#,
            r#"[U+05D0..U+05EA - "\u{5D1}\u{5D2}"]"#,
        ),
    ] {
        assert_eq!(fixed(&refusing(HEBREW, pattern)), refusing(HEBREW, mended));
    }
    assert_warns(
        "א x--> ב, ב x--> א",
        "display-order",
        "U+05D0 x--> U+05D1, U+05D1 x--> U+05D0",
    );
    assert!(check("א → ב\nב x--> א").contains(&"warning display-order".to_owned()));
    // Brackets after left-to-right text keep their place.
    for pattern in [
        r#""א" | "ב""#,
        r#"["א", "ב"]"#,
        r#"["א"] ["ב"]"#,
        r#""אב" U+05D2 "ד""#,
    ] {
        assert_clean(&refusing(HEBREW, pattern));
    }
    assert_clean("char א..ת, ا, آ\nا ~ آ\nآ a--> ا\ntest אב => valid");
}

#[test]
fn xml_gets_the_warnings_that_apply_to_it() {
    let xml = r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0"><data>
        <char cp="0061" when="r"/><char cp="0061 0308"/><char cp="0078 0079"/>
        </data><rules><rule name="r"><class>0041 0061</class></rule></rules></lgr>"#;
    let findings = findings_in(&Scratch::with("a.xml", xml), "a.xml", &[]);
    let codes = [
        "not-nfc",
        "list-as-sequence",
        "missing-anchor",
        "unmatchable-code-point",
    ];
    assert_eq!(
        kinds(&findings),
        codes.map(|code| format!("warning {code}"))
    );
    assert!(findings.iter().all(|finding| finding["fixable"] == false));
}

#[test]
fn denying_warnings_spares_what_is_allowed_or_named() {
    let source = format!("{LATIN}char äö\nrule unused = \"a\"");
    let with = |flags: &str| check_with(&source, &flags.split(' ').collect::<Vec<_>>());
    assert_eq!(
        with("--deny warnings"),
        ["error list-as-sequence", "error unused-definition"]
    );
    assert_eq!(
        with("--warn list-as-sequence --deny warnings --allow unused-definition"),
        ["warning list-as-sequence"]
    );
    assert_eq!(check_with(LATIN, &["--deny", "warnings"]), [""; 0]);
}

#[test]
fn confusables_are_listed_on_request_unless_they_are_variants() {
    let listed = |source: &str| check_with(source, &["--warn", "confusable"]).len();
    let source = "char a, o, p, U+0430, U+043E, U+03BF\n";
    assert_clean(source);
    assert_eq!(listed(source), 3);
    assert_eq!(listed(&format!("{source}U+043E ~ U+03BF")), 2);
    assert_eq!(
        listed(&format!("{source}a ~ U+0430\no ~ U+043E ~ U+03BF")),
        0
    );
}

#[test]
fn names_that_validators_reject_are_reported() {
    let source = "char U+1780, U+17B6 @tag(ស្រៈ)\nrule ሀሁ = start U+17B6\nif match ሀሁ => invalid";
    assert_eq!(check(source), ["warning unportable-name"; 2]);
    assert_clean("char a @tag(स्वर, 母音)\nrule début = start \"a\"\nif match début => invalid");
}

#[test]
fn a_property_that_the_declared_version_lacks_is_an_empty_class() {
    let source = refusing("meta {\n  unicode-version 11.0.0\n}\nchar a\n", "[sc:Jurc]");
    assert_warns(&source, "empty-class", "such as 18.0.0");
}

#[test]
fn a_default_rule_without_its_union_is_told_what_it_matches() {
    let source = refusing(&format!("{UNICODE}char a\n"), "start gc:Mn gc:Mc");
    let run = Scratch::with("a.lgrs", source).run(&["check", "a.lgrs", "--profile", "root-zone"]);
    assert!(
        run.stdout.contains("only `gc:Mn` followed by `gc:Mc`"),
        "{}",
        run.stdout
    );
}

#[test]
fn two_anchors_stop_a_command_that_only_reads() {
    let source = context("r", "initial _");
    let run = Scratch::with("a.lgrs", &source).run(&["eval", "a.lgrs", "a"]);
    assert!(run.status != 0 && run.stdout.is_empty(), "{run:?}");
    assert!(
        run.stderr.contains("error[misplaced-anchor]"),
        "{}",
        run.stderr
    );
    let allowed = Scratch::with("a.lgrs", source + "allow misplaced-anchor");
    allowed.run(&["eval", "a.lgrs", "a"]).exits(0);
}

#[test]
fn a_range_with_an_end_from_another_keyboard_is_caught() {
    let code = "mixed-script-range";
    assert_warns("char a..\u{44F}", code, "start with \u{430} (U+0430");
    assert_warns("char a..\u{3BF}", code, "(U+");
    assert_warns("char ա..ჰ", code, "each script");
    let class = refusing("char \u{430}..\u{44F}\n", "[\"a\"..\"\u{44F}\"]");
    assert_warns(&class, code, "U+0430");
    assert_clean("char U+0061..U+044F");
    assert_clean("char ー..ヾ, α..ω");
}
