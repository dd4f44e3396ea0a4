//! Every kind of input, saved in every way, gives the same result.

use super::xml;
use crate::support::Scratch;

fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let layouts = [
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.replace('\n', " \t\n"),
        format!("\n \n{}", text.replace('\n', "\n\n")),
        text.trim_end().to_owned(),
    ];
    let mut forms = Vec::new();
    for layout in layouts {
        for text in [format!("\u{FEFF}{layout}"), layout] {
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                forms.push(text.encode_utf16().flat_map(unit).collect());
            }
            forms.push(text.into_bytes());
        }
    }
    forms
}

/// Runs `command` with each form of `text` as the file `saved`. The result must have `expected`.
#[track_caller]
fn assert_same_result(text: &str, command: &str, expected: &str) {
    let scratch = Scratch::with("main.lgrs", "use \"saved\"\n");
    scratch.write("letters.lgrs", "char a..z, ä, 𐐨\n");
    let arguments: Vec<_> = command.split(' ').collect();
    let result = |bytes: &[u8]| {
        scratch.write("saved", bytes);
        scratch.run(&arguments).exits(0).stdout
    };
    let plain = result(text.as_bytes());
    assert!(plain.contains(expected), "{plain}");
    for form in saved_forms(text) {
        assert_eq!(result(&form), plain, "{}", form.escape_ascii());
    }
}

const SHORTHAND: &str = "\
meta {
  version 1
}
# Letters
char a,
  ä, 𐐨
a ~ ä ## umlaut
if any-variant = x
  => blocked
";

#[test]
fn shorthand() {
    assert_same_result(SHORTHAND, "build saved -o -", "comment=\"umlaut\"");
}

#[test]
fn a_module() {
    assert_same_result(SHORTHAND, "build main.lgrs -o -", "comment=\"umlaut\"");
}

#[test]
fn rfc_7940() {
    let text = xml("<char cp=\"00E4\"\n comment=\"ä 𐐨\"/>", "");
    assert_same_result(&text, "build saved -o -", "comment=\"ä 𐐨\"");
}

#[test]
fn a_legacy_table() {
    let text = "U+0061|U+00E4\nU+00E4|U+0061 # ä\nU+10428\n";
    assert_same_result(text, "import saved", "a ~ ä");
}

#[test]
fn label_lists() {
    let command = "eval letters.lgrs --labels saved --format tsv";
    assert_same_result("bär\n𐐨\nxn--4ca\n", command, "\nä\tvalid\tä\n");
    // In UTF-16, a letter and its line end make four bytes that could be taken for UTF-32.
    assert_same_result("a\nä\nb\n", command, "\nä\tvalid\tä\n");
    assert_same_result("\na\nä\n", command, "\nä\tvalid\tä\n");
    let export = "Owner;Label\n\"A; B\";bär\nC;xn--4ca\n";
    assert_same_result(export, &format!("{command} --column Label"), "\nä\tvalid");
}
