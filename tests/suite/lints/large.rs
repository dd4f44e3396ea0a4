//! Faults repeated over big tables.

use super::{assert_clean, findings_in};
use crate::support::Scratch;

fn han(index: u32) -> char {
    char::from_u32(0x4E00 + index).unwrap()
}

fn one_way_pairs(count: u32) -> String {
    (0..count)
        .map(|index| format!("{} x--> {}\n", han(2 * index), han(2 * index + 1)))
        .collect()
}

#[test]
fn a_repeated_fault_is_summed_up_and_still_fixed_in_full() {
    let scratch = Scratch::with("a.lgrs", one_way_pairs(2_000));
    let findings = findings_in(&scratch, "a.lgrs", &[]);
    assert_eq!(findings.len(), 2_000);
    assert!(findings.iter().all(|finding| finding["fixable"] == true));

    let run = scratch.run(&["check", "a.lgrs"]);
    assert_eq!(run.stdout.matches("error[asymmetric]").count(), 11);
    assert!(
        run.stdout
            .contains("1990 more findings of this kind, 2000 in all")
    );
    assert!(run.stderr.contains("a.lgrs: 2000 errors"), "{}", run.stderr);

    scratch.run(&["check", "--fix", "a.lgrs"]).exits(0);
    assert_eq!(scratch.read("a.lgrs").matches("x-->").count(), 4_000);
}

#[test]
fn allowed_faults_neither_count_nor_hide_the_others() {
    let source = format!(
        "with @allow(asymmetric) {{\n{}}}\nA x--> B\n",
        one_way_pairs(50)
    );
    let findings = findings_in(&Scratch::with("a.lgrs", source), "a.lgrs", &[]);
    assert_eq!(findings.len(), 1);
    assert_eq!(findings[0]["line"], 53);
}

#[test]
fn a_long_chain_and_a_wide_star_are_reported_once_for_each_source() {
    let both_ways = |one, other| format!("{0} x--> {1}, {1} x--> {0}\n", han(one), han(other));
    let chain: String = (0..300).map(|index| both_ways(index, index + 1)).collect();
    let star: String = (1..300).map(|index| both_ways(0, index)).collect();
    for (source, lacking) in [(chain, 301), (star, 299)] {
        let findings = findings_in(&Scratch::with("a.lgrs", source), "a.lgrs", &[]);
        assert_eq!(findings.len(), lacking);
        assert!(
            findings
                .iter()
                .all(|finding| finding["code"] == "not-transitive")
        );
    }
}

#[test]
fn a_large_variant_set_is_clean() {
    let members: Vec<String> = (0..300).map(|index| han(index).to_string()).collect();
    assert_clean(&members.join(" ~ "));
}
