//! What each short spelling means, shown by a longer one that builds to the same bytes.

use super::xml_of;

#[track_caller]
pub fn same(short: &str, long: &str) {
    assert_eq!(xml_of(short), xml_of(long));
}

#[track_caller]
fn has(source: &str, fragment: &str) {
    let xml: String = xml_of(source).lines().map(str::trim).collect();
    assert!(xml.contains(fragment), "{xml}");
}

const REFERENCES: &str = "meta {\nreference 0 zero\nreference 1 one\n}\n";

#[test]
fn the_figures_of_rfc_8228_compile_as_printed() {
    same("A ~ B => B ~ A", "A x--> B, B x--> A");
    same("A ~ B => A --> B, B --> A", "A ~ B");
    same("A ~ B and B ~ C => A ~ C", "A ~ B ~ C");
    same("initial: C --> D. ", "initial: C --> D");
    same(
        "O ~ A ~ B\nA a--> O\nAAA --> ABO: - x a. ",
        "O ~ A ~ B\nA a--> O",
    );
    same(
        "C  x--> X : where C = elementOf( R) and X != elementOf( R)\n\
         X  x--> C : where X = !elementOf( R) and C = elementOf( R) \n\
         X r-o--> X : where X = !elementOf( R) ",
        "C ~ X\noutside X",
    );
    same(
        "char a\nelse =>  allocatable ",
        "char a\nelse => allocatable",
    );
}

#[test]
fn the_source_and_arrow_carry_over() {
    same(
        "A x--> B, C, s--> D, E, B a--> A, C",
        "A x--> B\nA x--> C\nA s--> D\nA s--> E\nB a--> A\nB a--> C",
    );
    same("A x--> B, --> C", "A x--> B\nA --> C");
}

#[test]
fn sets_merge_within_one_context_only() {
    same("A ~ B\nC ~ D\nB ~ C", "A ~ B ~ C ~ D");
    same(
        "A ~ B\nfinal: B ~ C",
        "A x--> B, B x--> A\nfinal: B x--> C, C x--> B",
    );
    same(
        "A ~ B\nfinal: A a--> B",
        "A x--> B, B x--> A\nfinal: A a--> B",
    );
}

#[test]
fn a_pair_takes_the_annotations_of_its_smallest_set() {
    let long = "A x--> B, B x--> A ## near\nA x--> C, B x--> C, C x--> A, B ## far";
    same("A ~ B ~ C ## far\nA ~ B ## near", long);
    same("A ~ B ## near\nA ~ B ~ C ## far", long);
    same("A ~ B ## far\nB ~ C ## far", "A ~ B ~ C ## far");
}

#[test]
fn reflexive_statements() {
    same(
        "char a..c\nreflexive r-s for a..b\nreflexive r-n",
        "char a..c\na r-s--> a, b r-s--> b, c r-n--> c",
    );
    same("char a\noutside b..c", "char a\nb r-o--> b, c r-o--> c");
}

#[test]
fn a_sketch_admits_targets_and_a_repertoire_does_not() {
    has("A --> B", "<char cp=\"0042\"/>");
    assert!(!xml_of("char A\nA --> B").contains("<char cp=\"0042\""));
    assert!(!xml_of("A --> \"\"").contains("<char cp=\"\""));
}

#[test]
fn placeholders_stand_in_bare_words_only() {
    same(
        "char OO, \"O\", {O $m}\nlet O = o\nlet $m = U+0301",
        "char oo, U+004F, \"o\\u{301}\"",
    );
    same("let A = BA\nlet B = b\nchar A", "char bA");
    same(
        "char CCCC, \"00E4\"",
        "char \"CCCC\", {U+0030 U+0030 U+0045 U+0034}",
    );
}

#[test]
fn aliases() {
    same(
        "type s = simp\nA s--> B, A r-s--> A",
        "A simp--> B, A r-simp--> A",
    );
    same(
        "type b = x\nA b--> B, A r-a--> A",
        "A blocked--> B, A r-allocatable--> A",
    );
    has("type x = x\nA x--> B", "type=\"x\"");
}

#[test]
fn annotations_are_for_the_items_since_the_last_ones() {
    same(
        "char a, b @tag(p), c @tag(q), d",
        "char a..b @tag(p)\nchar c @tag(q)\nchar d",
    );
    same("with @tag(p) { char a, ss }", "char a @tag(p)\nchar ss");
    same(
        &format!(
            "{REFERENCES}with @ref(0) @comment(\"outer\") {{\nwith @ref(1, 0) {{\nchar a\n}}\nchar b ## own\n}}"
        ),
        &format!("{REFERENCES}char a @ref(0, 1) ## outer\nchar b @ref(0) @comment(\"own\")"),
    );
}

#[test]
fn a_reference_that_the_last_part_cannot_carry_is_the_definitions() {
    let both = |short: &str, long: &str| {
        same(
            &format!("{REFERENCES}char a\n{short}"),
            &format!("{REFERENCES}char a\n{long}"),
        )
    };
    both("rule r = \"a\" end @ref(0)", "rule r @ref(0) = \"a\" end");
    both("class c = [\"a\"] @ref(0)", "class c @ref(0) = [\"a\"]");
    has(
        &format!("{REFERENCES}char a\nrule r = \"a\" @ref(0)"),
        "<char cp=\"0061\" ref=\"0\"/>",
    );
}

#[test]
fn statements_go_on_after_commas_and_operators_and_before_connectives() {
    same("char a,  # first\n\n b\na ~\nb", "char a, b\na ~ b");
    same(
        "char a\nrule r = (\"a\"\n\"b\")\n| \"c\"\nif match r\nand any variant = s\nor t\n=> p",
        "char a\nrule r = \"a\" \"b\" | \"c\"\nif match r and any-variant = s or t => p",
    );
}

#[test]
fn class_expressions() {
    let both = |short: &str, long: &str| {
        same(
            &format!("char a\nclass c = {short}"),
            &format!("char a\nclass c = {long}"),
        )
    };
    both("[\"abc\", U+0064]", "[\"a\"..\"d\"]");
    both("tag:p - tag:q - \"a\"", "(tag:p - tag:q) - [\"a\"]");
    both("[tag:p, \"a\", \"b\"]", "tag:p | [\"ab\"]");
}

#[test]
fn templates_take_classes_rules_and_text() {
    same(
        "char a\nrule but(X, Y) = [tag:p - X] Y*\nrule r = but(\"a\", \"b\"+)",
        "char a\nrule r = [tag:p - [\"a\"]] (\"b\"+)*",
    );
    same(
        "rule after(X) = X _\nrule r = after(\"a\" | \"b\")\nr: char a",
        "rule r = (\"a\" | \"b\") _\nr: char a",
    );
}

#[test]
fn a_built_in_rule_gives_way_and_is_emitted_only_if_used() {
    assert!(!xml_of("char a").contains("<rule"));
    has(
        "final: char a\nrule final = \"a\" _",
        "<rule name=\"final\"><look-behind>",
    );
}
