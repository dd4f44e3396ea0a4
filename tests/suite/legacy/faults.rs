//! A line that cannot be read is reported by number, and nothing is written.

use super::{case, refusal};

#[test]
fn each_kind_of_damage_is_reported_on_its_line() {
    for (line, cause) in [
        ("U+00G1", "expected a code point"),
        ("U+006", "expected a code point"),
        ("U+0063|U+00E7:c", "expected a code point"),
        ("U+0063|U+0073-", "expected a code point"),
        ("and so on", "expected a code point"),
        ("c --> d", "expected a code point"),
        ("U+D800", "not the number of a character"),
        ("U+0063|00730073", "not the number of a character"),
        ("U+0063(1", "expected reference numbers"),
        ("U+0063 LATIN SMALL LETTER K", "the line should end here"),
        ("U+0063\tU+00E7", "a comma or tab"),
        ("U+0063,U+00E7", "a comma or tab"),
        ("U+0063-U+0068", "a range or a sequence"),
        ("U+064B-U+0652", "a range or a sequence"),
        ("U+0300-U+036F", "a range or a sequence"),
        ("2013", "it has no `U+`"),
        ("1996 2013", "it has no `U+`"),
        ("U+007A..U+0063", "this is no range"),
        ("U+0063;U+0063;U+00E7", "not those of the other lines"),
    ] {
        let message = refusal(format!("U+0061|U+0062\n{line}\nU+0062|U+0061\n"), 1);
        assert!(message.contains("line 2 cannot be read"), "{message}");
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_damaged_first_entry_is_no_title_and_hides_no_later_fault() {
    let message = refusal("00G1;0061;\n0062;0062;\n0063;0063;;0064\n0064;0064;\n", 1);
    assert!(message.contains("line 1 cannot be read"), "{message}");
    assert!(message.contains("line 3 cannot be read"), "{message}");
}

#[test]
fn ranges_cannot_pass_the_limit_on_members() {
    let message = refusal("U+0000..U+10FFFF\n".repeat(50), 2);
    assert!(message.contains("limit-exceeded"), "{message}");
}

#[test]
fn variants_by_joining_position_are_refused_once_by_name() {
    let message = refusal(case("positional-variants.txt"), 1);
    assert_eq!(
        message.matches("variants by joining position").count(),
        1,
        "{message}"
    );
}

#[test]
fn a_column_that_may_be_a_variant_or_a_ban_is_no_comment() {
    for line in [
        "U+0041; DISALLOWED",
        "U+0062; no",
        "U+0062;ß",
        "U+0062;ss",
        "U+0062;00G1",
        "U+0062|n",
    ] {
        let message = refusal(format!("U+0061\n{line}\n"), 1);
        assert!(message.contains("line 2 cannot be read"), "{message}");
    }
}
