//! The spellings that say more in fewer lines, and the files of tests/cases/authoring.

use std::fs;

use insta::assert_snapshot;

use super::errors::messages;
use super::meaning::same;
use super::{canonical, formatted, xml_of};
use crate::support::{Scratch, files_in, project};

const UNICODE: &str = "meta { unicode-version 16.0.0 }\n";

#[test]
fn each_case_means_its_xml_before_and_after_formatting() {
    let base = fs::read(project("tests/cases/authoring/published/base.xml")).unwrap();
    let scratch = Scratch::with("published/base.xml", base);
    let cases = files_in(project("tests/cases/authoring"), "lgrs");
    assert_eq!(cases.len(), 5);
    for case in cases {
        let expected = canonical(&scratch, &case.replace(".lgrs", ".xml"));
        let built = scratch.run(&["build", &case, "-o", "-"]).exits(0).stdout;
        assert_eq!(built, expected, "{case}");
        let once = formatted(&fs::read_to_string(&case).unwrap());
        assert_eq!(formatted(&once), once);
        scratch.write("in.lgrs", once);
        assert_eq!(canonical(&scratch, "in.lgrs"), expected, "{case}");
    }
}

#[test]
fn ranges_pair_off() {
    same("0..1 ~ a..b ~ ä..å", "0 ~ a ~ ä\n1 ~ b ~ å");
    same(
        "final: a..b a--> c..d, e..f",
        "final: a a--> c, e, b a--> d, f",
    );
    same("a..b ~ c..d ## both", "a ~ c ## both\nb ~ d ## both");
    same("U+D7FF..U+E000 ~ a..b", "U+D7FF ~ a\nU+E000 ~ b");
}

#[test]
fn a_class_lists_its_code_points() {
    same(
        &format!("{UNICODE}char [sc:Armn & gc:Lm], a @tag(p)"),
        &format!("{UNICODE}char U+0559, a @tag(p)"),
    );
    same(
        "class v = [\"ae\"]\nclass w = v | [\"i\"]\nchar [w - [\"e\"]]",
        "char a, i",
    );
    same(
        "class v = [\"ae\"]\nchar [v]\nrule r = v",
        "class v = [\"ae\"]\nchar a, e\nrule r = v",
    );
    same(
        "reflexive s for [tag:p]\noutside [\"xy\"]\nchar a, b @tag(p), c",
        "reflexive s for a, b\noutside x, y\nchar a, b @tag(p), c",
    );
}

#[test]
fn a_character_goes_by_its_name() {
    same(
        r#"char \N{LATIN SMALL LETTER A}..\N{latin small letter c}, {a \N{COMBINING MACRON BELOW}}, "l\N{MIDDLE DOT}l"
rule r = \N{ZERO WIDTH JOINER} [\N{HANGUL SYLLABLE GA}]"#,
        "char a..c, {a U+0331}, \"l·l\"\nrule r = U+200D [U+AC00]",
    );
}

#[test]
fn a_reflexive_mapping_stands_beside_its_member() {
    same(
        "with @comment(\"member\") {\nchar a, b..c (reflexive s @comment(\"mapping\")), d (outside) @tag(p)\n}",
        "char a..d @tag(p) ## member\nreflexive s for b..c ## mapping\noutside d",
    );
    same(
        "char a, b (reflexive s), c (outside)\nreflexive t ## usual",
        "char a..c\na t--> a, b s--> b ## usual\noutside c",
    );
}

#[test]
fn the_block_of_a_set_holds_only_between_its_texts() {
    let block = "{ ## usual\na ~ b ## pair\na a--> b, c\nc s--> a, b s--> c\n}";
    same(
        &format!("final: a ~ b ~ c {block}"),
        "final: a ~ b ~ c ## usual\nfinal: a ~ b ## pair\nfinal: a a--> b, c\nfinal: c s--> a, b s--> c",
    );
    same(&format!("a ~ b {block}"), "a a--> b\nb x--> a ## pair");
    same(&format!("a ~ c {block}"), "a a--> c, c s--> a");
}

#[test]
fn a_description_comes_from_its_file() {
    let scratch = Scratch::with("in.lgrs", "use \"parts/meta.lgrs\"\nchar a");
    scratch.write(
        "parts/meta.lgrs",
        "meta {\ndescription-file text/html \"about.html\"\n}",
    );
    scratch.write("parts/about.html", "<p>\"ä\" &amp;\r\n\\n</p>");
    let inline = "meta {\ndescription \"text/html\" \"\"\"<p>\"ä\" &amp;\n\\n</p>\"\"\"\n}\nchar a";
    assert_eq!(canonical(&scratch, "in.lgrs"), xml_of(inline));
    scratch
        .run(&["build", "in.lgrs", "-o", "parts/about.html"])
        .exits(2);
}

#[test]
fn the_new_words_are_still_text_and_names() {
    same(
        "use std::idna\nonly a--> without\nmembers ~ of\nrule only = \"a\"\nonly: char only, without, members, of",
        "\"only\" a--> \"without\"\n\"members\" ~ \"of\"\nrule `only` = \"a\"\n`only`: char \"only\", \"without\", \"members\", \"of\"",
    );
    same("a ~ {\nb c\n}", "a ~ bc");
}

#[test]
fn the_new_spellings_get_the_one_style() {
    assert_snapshot!(formatted(
        "use  \"x.xml\"   only[ tag:p ],a .. z   without  members   of  \"y.xml\" ,ä\n\
         char a(outside@ref(0)),[\"b\"]( reflexive  s )\n0 .. 2~a..c\n\
         a~b{##why\n\n a  a\u{F0E0}b :where a∈R and b ∉ R\n    }\nelse\u{F0E8}valid"
    ));
}

#[test]
fn faults() {
    assert_snapshot!(messages(&[
        "0..9 ~ U+0660..U+0668",
        "a..c x--> d",
        "char [a..z]",
        "char [sc:Latn]",
        &format!("{UNICODE}char [sc:Latm]"),
        "char [[\"a\"] & [\"b\"]]",
        "char [tag:p]",
        "class c = d | [\"a\"]\nclass d = c | [\"b\"]\nchar [c]",
        "char \\N{LATIN SMAL LETTER A}",
        "char \"\\N{}\", \\N{ä}",
        "char \\N{-}",
        "char a {\n  char b\n}",
        "a ~ b {\n  char a\n  final: a a--> b\n}",
        "a ~ b {\n  a a--> b",
        "C x\u{F0E0} X : where X ∉ R",
        "meta {\n  description-file \"missing.txt\"\n}\nchar a",
    ]));
}
