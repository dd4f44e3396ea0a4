//! Where the lints on members and mappings draw their lines.

use super::{UNICODE, assert_clean, check, count};

#[test]
fn a_mapping_in_any_context_satisfies_transitivity() {
    assert_clean("A ~ B\nfinal: B ~ C\nfinal: A x--> C, C x--> A");
    assert_eq!(count("A ~ B\nfinal: B ~ C", "not-transitive"), 2);
    assert_eq!(count("initial: A ~ B\nfinal: B ~ C", "not-transitive"), 2);
}

#[test]
fn opposite_contexts_make_no_chain() {
    assert_clean("final: C ~ D\n!final: C ~ E");
}

#[test]
fn a_reverse_under_another_context_is_a_mismatch_and_not_a_missing_mapping() {
    assert_eq!(
        check("final: A x--> B\n!final: B x--> A"),
        ["error context-mismatch"]
    );
}

#[test]
fn a_target_that_is_no_member_cannot_map_back() {
    assert_eq!(check("char a\na x--> ä"), ["error asymmetric"]);
}

#[test]
fn a_sequence_is_ambiguous_only_if_it_splits_into_members_with_variants() {
    let ambiguous = |source| count(source, "ambiguous-sequence");
    assert_eq!(ambiguous("char r, n, m, rn\nrn ~ m"), 0);
    assert_eq!(ambiguous("char r, m, x, rn\nrn ~ m\nr ~ x"), 0);
    assert_eq!(ambiguous("char r, n, x, rn\nr ~ x"), 0);
    // Only the second of the two ways to split it has variants.
    assert_eq!(
        ambiguous("char a, ab, bc, c, abc, x, y\nabc ~ x\nbc ~ y"),
        1
    );
    assert_eq!(
        ambiguous("char a, ab, bc, c, abc, x, y\nabc ~ x\nab ~ y"),
        1
    );
}

#[test]
fn contexts_that_fail_inside_a_sequence_end_its_ambiguity() {
    let ambiguous = |rest: &str| {
        let source = format!("rule after-r = \"r\" _\nchar r, m, x, rn\nrn ~ m\n{rest}");
        count(&source, "ambiguous-sequence")
    };
    assert_eq!(ambiguous("!after-r: char n\nr ~ x"), 0);
    assert_eq!(ambiguous("after-r: char n\nr ~ x"), 1);
    assert_eq!(ambiguous("char n\nfinal: r ~ x"), 0);
    assert_eq!(ambiguous("char n\ninitial: r ~ x"), 1);
}

#[test]
fn a_switch_is_no_context_on_a_reflexive_mapping() {
    assert_clean("rule enabled = start .* end\nenabled: C a--> C\n!enabled: D a--> D");
}

#[test]
fn null_variants_need_not_be_contiguous_and_a_context_excuses_only_effective_ones() {
    let nulls = |source| count(source, "null-variant");
    assert_eq!(nulls("CHC ~ CC"), 1);
    assert_eq!(nulls("AB ~ BA"), 0);
    assert_eq!(nulls("final: AB ~ A"), 0);
    assert_eq!(nulls("char AB\nfinal: char A\nAB ~ A"), 0);
    assert_eq!(nulls("char a, U+200C\nfinal: U+200C x--> \"\""), 1);
}

#[test]
fn a_null_variant_needs_no_way_back() {
    assert_eq!(
        check("char a, U+200C\nU+200C x--> \"\""),
        ["warning null-variant"]
    );
    let both_ways = "U+200C x--> \"\"\nU+200D x--> \"\"\n\"\" invalid--> U+200C, U+200D";
    assert_eq!(check(both_ways), ["warning null-variant"; 2]);
}

#[test]
fn out_of_repertoire_entries_are_not_the_reflexive_mappings_that_others_lack() {
    assert_clean(
        "C ~ X\noutside X\nif any-variant = r-o => invalid\nelse if only-variants = a => allocatable",
    );
}

#[test]
fn idna_is_checked_for_domains_only_and_accepts_a_context_however_it_is_given() {
    let domain = "meta {\n  scope domain example\n  unicode-version 11.0.0\n}\n";
    let faults = |body: &str| count(&format!("{domain}{body}"), "idna-disallowed");
    assert_clean(&format!("{UNICODE}char Ä, U+200D"));
    assert_eq!(faults("char a, U+200D, aÄ"), 2);
    // First assigned in Unicode 14.0.
    assert_eq!(faults("char U+0870"), 1);
    assert_eq!(faults("char a\nmedial: char U+00B7"), 1);
    assert_eq!(
        faults("char a, l\nrule r = \"l\" _ \"l\"\nr: char U+00B7"),
        0
    );
    assert_eq!(faults("char a, {U+0061 U+200D}"), 1);
    assert_eq!(faults("char U+0915, {U+094D U+200D}"), 0);
    assert_eq!(faults("char a\nfinal: char U+200D"), 1);
    let joiner = "zwj-context: char U+200D\nchar a, U+094D\nuse std::idna";
    assert_eq!(faults(joiner), 0);
    assert_eq!(faults(&format!("!{joiner}")), 1);
    assert_eq!(faults("char {U+006C U+00B7 U+006C}"), 0);
    assert_eq!(faults("char {U+0061 U+00B7}"), 1);
    assert_eq!(faults("char U+0660"), 0);
    assert_eq!(faults("char U+0660, U+06F0"), 2);
    let refusal = "use std::idna\nif match mixed-arabic-digits => invalid";
    assert_eq!(faults(&format!("char U+0660, U+06F0\n{refusal}")), 0);
}
