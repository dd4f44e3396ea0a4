//! What each kind of table means, however it is spelled and saved.

use super::{case, convert, convert_with};
use crate::support::Scratch;

/// Simplified, traditional and other variants: a has all three kinds, and d none.
const FOUR_COLUMNS: &str = "\
U+0061;U+0061;U+0062;U+0063
U+0062;U+0061;U+0062;U+0063
U+0063;U+0061;U+0061;U+0062
U+0064;U+0064;U+0064;
";

#[test]
fn four_columns_get_the_types_of_appendix_b() {
    assert_eq!(
        convert(FOUR_COLUMNS).contents().arrows(),
        "a>a:r-simp a>b:trad a>c:blocked b>a:simp b>b:r-trad b>c:blocked \
         c>a:both c>b:blocked d>d:r-both"
    );
}

#[test]
fn only_the_original_and_wholly_preferred_labels_are_allocated() {
    let table = convert(FOUR_COLUMNS);
    // `ab` keeps a simplified a beside a traditional b.
    assert_eq!(table.allocatable_variants("aad"), ["bbd"]);
    assert_eq!(table.allocatable_variants("ab"), ["aa", "bb"]);
    assert_eq!(table.allocatable_variants("cc"), ["aa"]);
    let run = table
        .scratch
        .run(&["eval", "table.xml", "ab", "cc", "cd", "--format", "json"]);
    let verdicts = run.exits(0).json();
    assert_eq!(verdicts.len(), 3);
    assert!(
        verdicts
            .iter()
            .all(|row| row["disposition"] == "allocatable")
    );
}

#[test]
fn three_columns_have_one_kind_of_preferred_variant() {
    for table in [
        "0061;0061;0062,0061\n0062;0061;0061\n0063;0063;\n",
        "U+0061 ; U+0061 ; U+0062\nu+0062;u+0061\nU+0063;U+0063",
        "0061;0061;0062;\n0062;0061;0061;\n0063;0063;;\n",
        "\"0061\";\"0061\";\"0062\"\n\"0062\";\"0061\";\"\"\n;;\n\"0063\";\"0063\";\"\"\n",
    ] {
        let table = convert(table);
        assert_eq!(
            table.contents().arrows(),
            "a>a:r-both a>b:blocked b>a:both c>c:r-both"
        );
        assert_eq!(table.allocatable_variants("bbc"), ["aac"]);
    }
}

#[test]
fn rfc_4290_variants_are_blocked_and_self_mappings_dropped() {
    for sequence in [
        "U+0073-U+0073",
        "U+0073U+0073",
        "U+0073 U+0073",
        "0073-0073",
    ] {
        let table = format!("U+0073|U+0073\nU+00DF|{sequence}:U+017A\nU+017A|U+00DF\nU+007A|\n");
        let table = convert(table);
        assert_eq!(table.contents().repertoire(), "s z ß ź");
        assert_eq!(
            table.contents().arrows(),
            "ß>ss:blocked ß>ź:blocked ź>ß:blocked"
        );
        assert!(table.warnings.contains("but not the other way round"));
    }
}

#[test]
fn a_variant_without_a_line_is_blocked_and_no_label() {
    for table in [
        &case("target-without-line.txt")[..],
        b"# preferred\n0061;00E0;\n0062;0062;\n",
        b"Code point,Variant\nU+0061,U+00E0\nU+0062,\n",
    ] {
        let table = convert(table);
        assert!(
            table
                .answer("variants", &["ab"])
                .starts_with("ab\tàb\tblocked")
        );
        assert!(table.answer("eval", &["àb"]).starts_with("àb\tinvalid"));
        assert!(table.warnings.contains("has no line of its own"));
    }
    let two = convert("U+0061|U+00E0:U+00E2\n");
    assert!(!two.shorthand.contains("allow "), "{}", two.shorthand);
}

#[test]
fn code_points_with_one_canonical_form_block_each_other() {
    let with_header = String::from_utf8(case("canonical-columns.txt")).unwrap();
    let bare = &with_header[with_header.find("U+").unwrap()..];
    let two_columns = "# code point; canonical form\n0063;0063\n0065;0065\n00E8;0065\n00E9;0065\n";
    let sheet = "Code point,Canonical form\n0063,0063\n0065,0065\n00E8,0065\n00E9,0065\n";
    for text in [&with_header, bare, two_columns, sheet] {
        let table = convert(text);
        assert_eq!(
            table.contents().arrows(),
            "e>è:blocked e>é:blocked è>e:blocked è>é:blocked é>e:blocked é>è:blocked"
        );
        assert_eq!(table.warnings.contains("--layout rfc3743"), text == bare);
    }
    convert(&with_header).has_layout("canonical");
    let overridden = convert_with(&with_header, &["--layout", "rfc3743"]);
    assert_eq!(
        overridden.has_layout("rfc3743").allocatable_variants("cé"),
        ["ce"]
    );
}

#[test]
fn a_canonical_form_may_be_a_sequence() {
    let table = convert("U+0073;U+0073\nU+00DF;U+0073 U+0073\n").has_layout("canonical");
    assert_eq!(table.contents().arrows(), "ss>ß:blocked ß>ss:blocked");
}

#[test]
fn ideographs_and_the_word_preferred_mean_rfc_3743() {
    for table in [
        "4E07;4E07;842C\n842C;4E07;\n",
        "# preferred variants\n0065;0065;00E9\n00E9;0065;\n",
    ] {
        assert!(
            !convert(table)
                .has_layout("rfc3743")
                .warnings
                .contains("--layout")
        );
    }
}

#[test]
fn two_columns_that_only_name_each_other_prefer_nothing() {
    let table = convert("U+0061;U+00E4\nU+00E4;U+0061\n").has_layout("rfc4290");
    assert_eq!(table.contents().arrows(), "a>ä:blocked ä>a:blocked");
}

#[test]
fn ranges_sequences_and_variants_have_captions_too() {
    assert_eq!(
        convert(case("range-caption.txt")).contents().members.len(),
        26
    );
    let table = convert(
        "U+0030..U+0032 [3] DIGIT ZERO to DIGIT TWO\nU+0061..U+0062\ta-b\nU+0063 U+0068 (ch)\n\
         ä U+00E4\nö (U+00F6)\nU+00FC|U+0075 ü u\nU+0075|U+00FC; Ll; Latin\n",
    );
    assert_eq!(table.contents().repertoire(), "0 1 2 a b ch u ä ö ü");
    let in_words = convert("U+0030..U+0039 digits\nU+0061..U+007A Latin small letters a-z\n");
    assert_eq!(in_words.contents().members.len(), 36);
    assert_eq!(table.contents().arrows(), "u>ü:blocked ü>u:blocked");
}

#[test]
fn a_column_of_properties_is_a_comment() {
    let table = convert(case("property-column.txt")).has_layout("list");
    assert_eq!(table.contents().repertoire(), "ا ب");
    assert!(table.xml.contains(r#"cp="0627" comment="R""#));
    let table = convert("U+0061;vowel\nU+0062;used in loan words\n");
    assert!(
        table
            .xml
            .contains(r#"cp="0062" comment="used in loan words""#)
    );
    assert!(table.warnings.contains("are kept as comments"));
}

#[test]
fn in_a_list_all_after_the_code_point_is_a_comment() {
    let table = convert_with(
        "U+0061 the first, like U+00E4\nU+0062;U+0042\n",
        &["--layout", "list"],
    );
    assert_eq!(table.contents().repertoire(), "a b");
    assert!(table.xml.contains(r#"cp="0062" comment="U+0042""#));
}

#[test]
fn a_plain_list_has_ranges_sequences_and_captions() {
    let table = convert(
        "0030..0032\nU+0061 a LATIN SMALL LETTER A\nU+0062\t(b)\n0x0063;Latin small letter C\n\
         U+0063 U+0068\nU+0061-U+0331\n00e4,,\nU+002D - HYPHEN-MINUS\nU+20000\n",
    );
    assert_eq!(
        table.contents().repertoire(),
        "- 0 1 2 a a\u{331} b c ch ä 𠀀"
    );
    assert_eq!(table.contents().arrows(), "");
    assert!(table.xml.contains(r#"comment="a LATIN SMALL LETTER A""#));
}

#[test]
fn a_repeated_entry_keeps_all_its_variants_and_comments() {
    let table = convert("0061|0062 # one\n0062|0061:0063\n0061|0063 # two\n0063|0061:0062\n");
    assert_eq!(table.contents().mappings.len(), 6);
    assert!(table.warnings.contains("is listed more than once"));
    assert!(table.shorthand.contains("# one") && table.shorthand.contains("# two"));
}

#[test]
fn the_way_a_table_is_saved_makes_no_difference() {
    let table = format!("# Language: de\nReference 1 A book\n{FOUR_COLUMNS}U+0065(1) # é\n");
    let utf16 = format!("\u{FEFF}{table}");
    let expected = convert(&table).xml;
    for saved in [
        utf16.clone().into_bytes(),
        utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        table.replace('\n', "\r\n").into(),
        table.replace('\n', "\r").into(),
        table.replace('\n', " \t\n\n").into(),
        table.trim_end().into(),
        format!("{table}\u{1A}").into(),
    ] {
        assert_eq!(convert(saved).xml, expected);
    }
}

#[test]
fn shorthand_with_lines_like_entries_is_no_table() {
    for shorthand in [
        "char U+0061,\nU+0062,\nU+0063\n",
        "final:char U+0061,\nU+0062,\nU+0063\n",
        "U+0061 ~ U+0062\n",
        "U+0061 x--> U+0062,\nU+0063\nU+0062 ~ U+0061 ~ U+0063\n",
        "meta {\ndescription \"\"\"\n0061;0061;\n0062;0062;\n0063;0063;\n\"\"\"\n}\nchar a\n",
        "rule r =\nU+0061|U+0062\n|U+0063\nr: char a\n",
    ] {
        let scratch = Scratch::with("a.lgrs", shorthand);
        scratch.run(&["build", "a.lgrs"]).exits(0);
    }
}

#[test]
fn mistyped_shorthand_is_no_table_either() {
    for shorthand in ["chra U+0061\n", "U+0061 -> U+0062\n", "U+0061\nchar a\n"] {
        let run = Scratch::with("a.lgrs", shorthand).run(&["build", "a.lgrs"]);
        assert!(run.exits(1).stderr.contains("[syntax]"), "{shorthand}");
    }
}

#[test]
fn years_above_a_table_with_prefixes_are_a_title() {
    for title in ["2013", "1996 2013", "1996-2013"] {
        let table = convert(format!("{title}\nU+0061\nU+0062\n"));
        assert_eq!(table.contents().repertoire(), "a b");
        assert!(table.warnings.contains("line 1 is no entry"));
    }
    assert_eq!(convert("5000\n4E00\n").contents().repertoire(), "一 倀");
}

#[test]
fn a_hyphen_from_a_letter_to_a_mark_of_its_script_is_pointed_out() {
    let warnings = convert("U+0E01-U+0E3A\n").warnings;
    assert!(warnings.contains("`U+0E01..U+0E3A` for the range"));
}
