//! What the server answers about one buffer.

use serde_json::Value;

use super::editor::{Editor, apply, range};

fn hover(editor: &mut Editor, line: u32, character: u32) -> String {
    let answer = editor.ask("hover", "in.lgrs", line, character);
    answer["contents"]["value"]
        .as_str()
        .unwrap_or_default()
        .to_owned()
}

#[test]
fn diagnostics_follow_the_typing() {
    let mut editor = Editor::with("char a b\n");
    assert_eq!(editor.expect("in.lgrs", &["syntax"])[0]["severity"], 1);
    editor.change("in.lgrs", "char a, b\ntest c => valid\n");
    editor.expect("in.lgrs", &["test-failed"]);
    editor.change("in.lgrs", "char a, b\nrule idle = start\n");
    assert_eq!(
        editor.expect("in.lgrs", &["unused-definition"])[0]["severity"],
        2
    );
    editor.close("in.lgrs");
    editor.expect("in.lgrs", &[]);
}

#[test]
fn positions_count_utf16_with_any_line_end() {
    for line_end in ["\n", "\r\n", "\r"] {
        let editor = Editor::with(&"# 𐐀\nchar 𐐨, é, 𐐨\n".replace('\n', line_end));
        let found = &editor.expect("in.lgrs", &["duplicate-member"])[0];
        assert_eq!(found["range"], range(1, 12, 14));
        assert_eq!(
            found["relatedInformation"][0]["location"]["range"],
            range(1, 5, 7)
        );
    }
}

#[test]
fn a_quick_fix_mends_its_finding() {
    let text = "char 𐐨, 𐐩\r\n𐐨 x--> 𐐩 # 𐐀";
    let mut editor = Editor::with(text);
    editor.expect("in.lgrs", &["asymmetric"]);
    assert_eq!(
        editor.ask("codeAction", "in.lgrs", 0, 0),
        Value::Array(Vec::new())
    );
    let action = &editor.ask("codeAction", "in.lgrs", 1, 0)[0];
    let mended = apply(text, &action["edit"]["changes"][editor.uri("in.lgrs")]);
    assert!(
        mended.starts_with(text) && !mended.replace("\r\n", "").contains('\n'),
        "{mended:?}"
    );
    editor.change("in.lgrs", &mended);
    editor.expect("in.lgrs", &[]);
}

#[test]
fn hover_describes_a_code_point_and_its_variants() {
    let mut editor = Editor::with("char 𐐨, U+00F6, o\no ~ ö # ж\n");
    let text = hover(&mut editor, 0, 10);
    for part in [
        "ö (U+00F6 LATIN SMALL LETTER O WITH DIAERESIS), Latin script",
        "Variant set:\no (U+006F",
        "ö x--> o",
    ] {
        assert!(text.contains(part), "{text}");
    }
    assert_eq!(
        editor.ask("hover", "in.lgrs", 0, 10)["range"],
        range(0, 9, 15)
    );
    assert!(hover(&mut editor, 0, 5).ends_with("Deseret script\n\nNo variants"));
    assert!(hover(&mut editor, 1, 8).ends_with("Cyrillic script\n\nNot in the repertoire"));
    assert_eq!(hover(&mut editor, 0, 1), "");
}

#[test]
fn a_variant_set_holds_all_that_mappings_connect() {
    let mut editor = Editor::with("char a, b, c\na x--> b\nb x--> c\n");
    let text = hover(&mut editor, 0, 11);
    assert!(text.contains("Variant set:\na (U+0061"), "{text}");
}

#[test]
fn a_name_leads_to_its_definition() {
    let mut editor = Editor::with(
        "char a\nafter-a: char b\n# Only after a.\nrule after-a = \"a\" _\ntest b => invalid\n",
    );
    assert!(hover(&mut editor, 1, 3).starts_with("# Only after a.\nrule after-a = \"a\" _\n"));
    assert_eq!(
        editor.ask("definition", "in.lgrs", 1, 3)["range"],
        range(3, 5, 12)
    );
    assert_eq!(
        editor.ask("definition", "in.lgrs", 4, 5)["range"]["start"]["line"],
        1
    );
}

#[test]
fn completion_suits_the_place_in_half_typed_text() {
    let known = "char a @tag(plain)\nclass vowel = [\"a\"]\n";
    let mut editor = Editor::with(known);
    editor.ask("hover", "in.lgrs", 0, 0);
    for (typed, wanted, unwanted) in [
        ("ru", "rule", "std::idna"),
        ("rule r = (vo", "vowel", "char"),
        ("use std::", "std::idna", "vowel"),
        ("allow not-", "not-transitive", "syntax"),
        ("class c = [sc:", "sc:Deva", "gc:Mn"),
        ("class c = [tag:", "tag:plain", "vowel"),
        ("test a => ", "valid", "vowel"),
        ("char b @", "@ref", "vowel"),
        ("meta {\n  uni", "unicode-version", "char"),
    ] {
        let text = format!("{known}{typed}");
        editor.change("in.lgrs", &text);
        let items = editor.ask("completion", "in.lgrs", 9, 0);
        let find = |label| {
            items
                .as_array()
                .unwrap()
                .iter()
                .find(|item| item["label"] == label)
        };
        assert!(find(unwanted).is_none(), "{typed}");
        let edit = find(wanted).expect(typed)["textEdit"].clone();
        let stem = text.trim_end_matches(|last| !" ([\n".contains(last));
        assert_eq!(
            apply(&text, &Value::Array(vec![edit])),
            format!("{stem}{wanted}")
        );
    }
    editor.change("in.lgrs", "char a # ru");
    assert!(editor.ask("completion", "in.lgrs", 0, 11).is_null());
}

#[test]
fn formatting_keeps_line_ends_and_spares_broken_text() {
    let text = "char   a,b\r\nchar  c\r\n# 𐐀";
    let mut editor = Editor::with(text);
    let tidy = apply(text, &editor.ask("formatting", "in.lgrs", 0, 0));
    assert_eq!(tidy, "char a, b\r\nchar c\r\n# 𐐀\r\n");
    editor.change("in.lgrs", "char   a b");
    assert!(editor.ask("formatting", "in.lgrs", 0, 0).is_null());
}
