//! A ruleset written as its differences from published XML.

use insta::assert_snapshot;

use super::errors::messages_beside;
use super::{canonical, xml_of};
use crate::support::Scratch;

const META: &str =
    "meta {\nversion 1\nlanguage und-Latn\nunicode-version 11.0.0\nreference 0 zero\n}\n";
const RULES: &str = "class vowel = tag:vowel\nrule open = vowel end\nif any-variant = r-o => invalid\nif match open => blocked\n";
const MEMBERS: &str = "char a, o @tag(vowel) @ref(0) ## vowels\nchar s, ß, ss, {a U+0331}\noutside U+0430, U+043E\n\
                       a ~ U+0430\no ~ U+043E\nß ~ ss\n";

fn published() -> String {
    xml_of(&format!("{META}{MEMBERS}{RULES}"))
}

#[track_caller]
fn same(derived: &str, whole: &str) {
    let scratch = Scratch::with("in.lgrs", derived);
    scratch.write("base.xml", published());
    scratch.write("other.xml", xml_of("char o, s, z\noutside a"));
    assert_eq!(canonical(&scratch, "in.lgrs"), xml_of(whole));
}

#[track_caller]
fn keeps(selection: &str, members: &str) {
    same(
        &format!("use \"base.xml\" {selection}"),
        &format!("{META}{members}\n{RULES}"),
    );
}

#[test]
fn alone_it_is_the_published_table() {
    keeps("\nuse \"./base.xml\"", MEMBERS);
}

#[test]
fn without_takes_the_mappings_and_the_sequences_too() {
    keeps(
        "without a, ß, U+043E",
        "char o @tag(vowel) @ref(0) ## vowels\nchar s, ss\noutside U+0430",
    );
    keeps(
        "without U+0331, ss, [sc:Cyrl]",
        "char a, o @tag(vowel) @ref(0) ## vowels\nchar s, ß",
    );
}

#[test]
fn only_keeps_the_look_alikes_of_what_it_keeps() {
    let rest = "char o @tag(vowel) @ref(0) ## vowels\nchar s, ss\noutside U+043E\no ~ U+043E";
    keeps("only b..z", rest);
    keeps("only members of \"other.xml\"", rest);
    keeps("without a only [tag:vowel], s", rest);
    keeps("only ß, {a U+0331}", "char ß, {a U+0331}");
}

#[test]
fn the_letters_of_another_table_do_not_decide_which_look_alikes_stay() {
    let scratch = Scratch::new();
    scratch.write("base.xml", published());
    scratch.write("mixed.xml", xml_of("char o, U+0430"));
    let gives = |selection: &str, members: &str| {
        let derived = format!("use \"base.xml\" {selection} members of \"mixed.xml\"");
        scratch.write("in.lgrs", derived);
        let whole = xml_of(&format!("{META}{members}\n{RULES}"));
        assert_eq!(canonical(&scratch, "in.lgrs"), whole);
    };
    gives(
        "without",
        "char a @tag(vowel) @ref(0) ## vowels\nchar s, ß, ss, {a U+0331}\noutside U+0430, U+043E\na ~ U+0430\nß ~ ss",
    );
    gives(
        "only",
        "char o @tag(vowel) @ref(0) ## vowels\noutside U+043E\no ~ U+043E",
    );
}

#[test]
fn misplaced_words_and_members_are_explained() {
    for (source, words) in [
        ("use \"base.xml\" only U+0430", "the repertoire is empty"),
        ("use \"base.xml\"\nchar U+0430", "it is out of repertoire"),
        ("use \"base.xml\"\nwithout a", "on the `use` line"),
        ("char a\\N{COMBINING MACRON BELOW}", "part of a bare word"),
    ] {
        let scratch = Scratch::with("in.lgrs", source);
        scratch.write("base.xml", published());
        let said = scratch.run(&["build", "in.lgrs"]).exits(1).stderr;
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn what_the_user_defines_takes_the_place_of_the_published() {
    same(
        "use \"base.xml\"\nclass vowel = [\"o\"]\nß a--> ss\nopen: char b",
        &format!(
            "{META}{MEMBERS}ß a--> ss\nopen: char b\n{}",
            RULES.replace("tag:vowel", "[\"o\"]")
        ),
    );
}

#[test]
fn its_actions_take_the_place_of_the_line_and_the_users_metadata_goes_first() {
    let ours = "meta {\nversion 2\nlanguage de\nreference 1 one\n}\n";
    let both = "meta {\nversion 2\nlanguage de\nunicode-version 11.0.0\nreference 0 zero\nreference 1 one\n}\n";
    same(
        &format!("{ours}if any-variant = x => first\nuse \"base.xml\"\nelse => last"),
        &format!("{both}{MEMBERS}if any-variant = x => first\n{RULES}else => last"),
    );
}

#[test]
fn it_is_neither_overwritten_nor_blamed_for_what_the_user_took_out() {
    let scratch = Scratch::with("base.lgrs", "use \"base.xml\" only s");
    scratch.write("base.xml", published());
    scratch.run(&["build", "base.lgrs"]).exits(2);
    assert_eq!(scratch.read("base.xml"), published());
    let said = scratch.run(&["check", "base.lgrs"]).exits(0).stdout;
    assert!(!said.contains("empty-class"), "{said}");
}

#[test]
fn faults() {
    let base = xml_of("char a, b @tag(p)\nrule r = \"a\"");
    let files = [
        ("base.xml", &*base),
        ("other.xml", &base),
        ("part.lgrs", "char a"),
        ("page.xml", "<html/>"),
    ];
    assert_snapshot!(messages_beside(
        &files,
        &[
            "use \"base.xml\" without c",
            "use \"base.xml\" only ab",
            "use \"base.xml\" only [tag:q]",
            "use \"base.xml\" without [\"aa\"]",
            "use \"base.xml\" without a b",
            "use \"base.xml\" except a",
            "use \"base.xml\"\nchar a..c",
            "use \"base.xml\"\nclass r = [\"a\"]",
            "use \"base.xml\"\nuse \"other.xml\"",
            "use \"base.xml\" only a\nuse \"base.xml\"",
            "use \"part.lgrs\" without a",
            "use \"base.xml\" only members of \"part.lgrs\"",
            "use \"page.xml\"",
        ]
    ));
}
