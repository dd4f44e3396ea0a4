//! What `import` writes.

use insta::assert_snapshot;

use super::{canonical, round_trip, xml_of};
use crate::support::Scratch;

#[test]
fn it_writes_what_a_person_would() {
    let source = r#"
meta {
  unicode-version 16.0.0
  description """Two
lines"""
  reference 0 "The Unicode Standard"
}
with @tag(letter) @ref(0) {
  char a, b, c, d, e, o, p
  char ä ## umlaut
  char ö, ß ## German
}
char ss, {U+0061 U+0331}, if, "00E4", U+05D0
after-letter: char U+0300, U+0301, U+0302, U+0308, U+200D ## not first
outside U+0430, U+043E, U+03BF
a x--> U+0430, U+0430 x--> a
o ~ U+043E ~ U+03BF
o ~ U+03BF ## Greek
ß ~ ss
ß a--> ss
final: b --> p
reflexive r-n
rule after-letter = [tag:letter | [U+0300..U+036F]] _
if any-variant = r-o => invalid
else => valid
"#;
    let xml = xml_of(source).replace(
        "<action disp=\"valid\"",
        "<!-- All else -->\n<action disp=\"valid\"",
    );
    let xml = xml.replace("<meta>", "<!-- A ruleset\n of our own -->\n<meta>");
    assert_snapshot!(round_trip(&Scratch::with("in.xml", xml), "in.xml"));
}

#[test]
fn an_awkward_comment_of_a_definition_does_not_pass_to_its_last_part() {
    let xml = xml_of("char a\nrule r @comment(\" edge\") = \"a\"");
    assert!(round_trip(&Scratch::with("in.xml", xml), "in.xml").contains("rule r @comment("));
}

#[test]
fn a_class_never_comes_out_looking_like_a_regular_expression() {
    let xml = xml_of(
        r#"char a
class difference = ["a"] - ["z"]
class hyphen = ["+", "-", "z"]
class others = ["z-a", "-az", "az-"] - ("a".."z" - "q")"#,
    );
    let shorthand = round_trip(&Scratch::with("in.xml", xml), "in.xml");
    assert!(shorthand.contains(r#"["a"] - ["z"]"#), "{shorthand}");
    assert!(shorthand.contains(r#"["+", "-", "z"]"#), "{shorthand}");
}

#[test]
fn a_property_has_its_short_form_from_either_source() {
    let source = |class| format!("meta {{\nunicode-version 16.0.0\n}}\nchar a\nrule r = [{class}]");
    let short = xml_of(&source("sc:Latn | !ccc:9"));
    assert_eq!(xml_of(&source("sc:Latin | !ccc:Virama")), short);
    let long = short
        .replace("sc:Latn", "sc:Latin")
        .replace("ccc:9", "ccc:VR");
    assert_ne!(long, short);
    assert_eq!(canonical(&Scratch::with("in.xml", long), "in.xml"), short);
}

#[test]
fn right_to_left_letters_are_shown_only_where_their_order_is_clear() {
    let xml = xml_of(
        "char 0..9, ا..ث, U+064E\nا ~ ب ~ ت\nا a--> ب\nب --> ت\nrule r = \"ا\" \"ب\"\nif match r => invalid",
    );
    let scratch = Scratch::with("in.xml", xml);
    assert_snapshot!(round_trip(&scratch, "in.xml"));
}

#[test]
fn kana_are_shown_and_named_beside_their_look_alikes() {
    let xml = xml_of("char へ, ヘ, カ, ー, 一, 力, 口, 工\nへ ~ ヘ\nカ ~ 力\nー ~ 一");
    let shorthand = round_trip(&Scratch::with("in.xml", xml), "in.xml");
    for line in [
        "char へ, カ, ヘ, ー, 一, 力, 口, 工\n",
        "# U+30AB カ KATAKANA LETTER KA\nカ ~ 力\n",
        "\nー ~ 一\n",
    ] {
        assert!(shorthand.contains(line), "{shorthand}");
    }
}

#[test]
fn a_text_taken_off_the_line_of_its_set_is_a_variant_no_more() {
    let source = |set: &str| format!("char a (reflexive s), á, b (reflexive t) ## letter\n{set}");
    let xml = xml_of(&source(
        "a ~ á ~ b\na ~ á ## one\ná a--> a ## two\nb a--> a",
    ));
    let shorthand = round_trip(&Scratch::with("in.xml", xml), "in.xml");
    assert_eq!(
        xml_of(&shorthand.replace("a ~ b ~ á", "a ~ b")),
        xml_of(&source("a ~ b\nb a--> a"))
    );
}
