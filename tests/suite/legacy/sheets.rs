//! Spreadsheets, whose columns are known by their headings.

use super::{case, convert, refusal};

#[test]
fn members_tags_types_and_comments_are_kept() {
    let table = convert(case("sheet-commas.csv")).has_layout("sheet");
    assert_eq!(table.contents().repertoire(), "a b ä");
    assert_eq!(table.contents().arrows(), "a>ä:blocked ä>a:allocatable");
    assert!(table.xml.contains(r#"<char cp="0061" tag="vowel">"#));
    assert!(
        table
            .xml
            .contains(r#"cp="0062" comment="plain, no variants""#)
    );
    assert!(!table.warnings.contains("warning"), "{}", table.warnings);
}

#[test]
fn a_column_of_variants_blocks_however_it_is_written() {
    for sheet in [
        &case("sheet-semicolons.csv")[..],
        "Variants\tUnicode\nU+00E4\tU+0061\nU+0061\tU+00E4\n".as_bytes(),
        "sep=;\nOur letters;;\nLanguage;de;\n;;\n#;Codepunkt;Variante\n1;0061;00E4\n2;00E4;0061\n".as_bytes(),
        "\"Letter\",\"Variant\"\n\"a\",\"ä\"\n\"ä\",\"a\"\n".as_bytes(),
        "Code point,Glyph,Variant\n61,a,ä (U+00E4)\n0.00E+00,ä,U+0061\n".as_bytes(),
        "Code point,Variant,Note\nVowels,,\nU+0061,U+00E4,\"two\nlines\"\nU+00E4,U+0061,\n\nApproved by the panel,,\n".as_bytes(),
        "| Code point | Variant |\n|---|---|\n| U+0061 | U+00E4 |\n| U+00E4 | U+0061 |\n".as_bytes(),
        "Code point,Variant,Included\nU+0061,U+00E4,yes\nU+0062,-,no\nU+00E4,U+0061,yes\n".as_bytes(),
    ] {
        let contents = convert(sheet).has_layout("sheet").contents();
        assert_eq!(contents.repertoire(), "a ä");
        assert_eq!(contents.arrows(), "a>ä:blocked ä>a:blocked");
    }
}

#[test]
fn a_column_of_letters_is_a_repertoire() {
    assert_eq!(
        convert("Letter\na\nä\nch\n").contents().repertoire(),
        "a ch ä"
    );
}

#[test]
fn types_come_from_their_column_or_from_the_heading() {
    for sheet in [
        "Code point,Variant,Type\n0061,0062,Blocked\n0061,0063,allocatable\n0062,,\n0063,,\n",
        "Code point,Variants,Types\n0061,\"0062, 0063\",\"x, a\"\n0062,,\n0063,,\n",
        "Code point,Variant 1,Type,Variant 2,Type\n0061,0062,,0063,allocatable\n0062\n0063\n",
        "Code point,Blocked variants,Allocatable variants\n0061,0062,0063\n0062,,\n0063,,\n",
    ] {
        assert_eq!(
            convert(sheet).contents().arrows(),
            "a>b:blocked a>c:allocatable"
        );
    }
    let table = convert("Code point;Preferred;Other\n4E07;4E07;842C\n842C;4E07;\n");
    assert_eq!(table.allocatable_variants("萬"), ["万"]);
}

#[test]
fn what_cannot_be_carried_over_is_pointed_out() {
    let table = convert("Code point,Glyph,Context,Sound\nU+0061,b,only at the end,open\n");
    for note in [
        "the glyph is U+0062",
        "`Context` gives rules",
        "`Sound` is kept as comments",
    ] {
        assert!(table.warnings.contains(note), "{}", table.warnings);
    }
}

#[test]
fn a_row_that_is_in_doubt_is_refused() {
    for (row, cause) in [
        ("62,,,", "turns `0061` and `00E4` into numbers"),
        ("U+00G2,,,", "expected a code point"),
        (",U+0063,,", "it has no code point"),
        ("U+0062,,,U+0063", "does not say what these code points are"),
        ("U+0062,U+0063,very blocked,", "cannot be a type"),
        ("U+0062..U+0064,U+0063,,", "a range cannot have variants"),
        ("U+0062,,,\"open", "none closes it"),
    ] {
        let message = refusal(
            format!("Code point,Variant,Type,Twin\nU+0061,,,\n{row}\nU+0065,,,\n"),
            1,
        );
        assert!(
            message.contains("line 3 cannot be read") && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn commas_in_comments_make_no_spreadsheet() {
    convert("# code point, variants\nU+0061|U+0062 # a, b\nU+0062|U+0061\n").has_layout("rfc4290");
}

#[test]
fn not_applicable_is_neither_variants_nor_types() {
    let table = convert("Letter,Variant,Type\na,n/a,n/a\nb,N/A,\nn,\"a, b\",n/a\n");
    assert_eq!(table.contents().arrows(), "n>a:blocked n>b:blocked");
}

#[test]
fn several_letters_in_a_cell_are_not_taken_for_a_sequence() {
    for cell in ["a-z", "0–9", "a..z", "Ä ä", "a/ä", "\"a, b, c\""] {
        for sheet in [
            format!("Letter\nå\n{cell}\n"),
            format!("Letter,Comment\nå,\n{cell},basic\n"),
        ] {
            let message = refusal(sheet, 1);
            assert!(message.contains("could be several letters"), "{message}");
        }
    }
}

#[test]
fn advice_on_a_cell_of_variants_is_about_cells() {
    let message = refusal("Letter\tVariants\na\tä å\n", 1);
    assert!(message.contains("with commas between them"), "{message}");
}
