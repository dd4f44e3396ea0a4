//! Prose around the entries becomes comments, and never hides an entry in silence.

use super::{case, convert, refusal};

#[test]
fn prose_before_and_after_the_entries_is_kept() {
    for (name, comment) in [
        ("prose-keyword.txt", "# use in the example zone.\n"),
        (
            "prose-code-point.txt",
            "# Besides letters we accept the hyphen (U+002D) and\n",
        ),
        ("prose-trailer.txt", "# (1 May 2010)\n"),
    ] {
        let table = convert(case(name));
        assert_eq!(table.contents().repertoire(), "- a");
        assert!(table.shorthand.contains(comment), "{}", table.shorthand);
    }
}

#[test]
fn prose_may_look_like_shorthand_or_like_an_entry() {
    for prose in [
        "use of this table is free",
        "if a label has ä -> ask us",
        "We also accept\nU+002D in the middle of a label.",
        "U+002D must not come first",
        "Added in the second edition",
        "2013 was the first year",
        "2010-05-01",
        "本表は U+002D を含みます",
        "Digits\n------",
    ] {
        for table in [
            format!("{prose}\n\nU+002D\nU+0061\n"),
            format!("U+002D\n\n{prose}\nU+0061\n"),
            format!("U+002D\nU+0061\n\n{prose}\n"),
        ] {
            assert_eq!(convert(&table).contents().repertoire(), "- a", "{table}");
        }
    }
}

#[test]
fn what_may_be_an_entry_is_not_passed_as_prose() {
    for line in [
        "U+00E4 used in loan words",
        "U+00G4 is a typing slip",
        "ä",
        "OOE4",
        "5000",
    ] {
        let message = refusal(format!("U+0061\nU+0062\n\n{line}\n"), 1);
        assert!(message.contains("line 4 cannot be read"), "{message}");
    }
    let warnings = convert("We accept the hyphen (U+002D) too.\n\nU+0061\n").warnings;
    assert!(
        warnings.contains("HYPHEN-MINUS), which has no entry"),
        "{warnings}"
    );
}

#[test]
fn what_a_heading_forbids_does_not_become_a_member() {
    for table in [
        "U+0061\n\nNot allowed:\nU+0062\n",
        "U+0061\n\nThese were withdrawn in 2019:\nU+0062\n",
        "Code point,Variant\nU+0061,\nExcluded letters,\nU+0062,\n",
    ] {
        assert!(
            refusal(table, 1).contains("line 3 cannot be read"),
            "{table}"
        );
    }
    convert("All others are not allowed.\n\nU+0061\n");
}
