//! `use`, of files and of the standard library.

use super::{canonical, errors_in, xml_of};
use crate::support::{Scratch, files_in, project};

#[test]
fn a_module_is_read_once_and_its_actions_take_its_place() {
    let scratch = Scratch::with(
        "in.lgrs",
        "if match r => first\nuse \"lib/one.lgrs\"\nuse \"./lib/two.lgrs\"\nelse => last",
    );
    scratch.write("lib/one.lgrs", "use \"two.lgrs\"\nchar a");
    scratch.write("lib/two.lgrs", "rule r = \"a\"\nif !match r => middle");
    let flat = "char a\nrule r = \"a\"\nif match r => first\nif !match r => middle\nelse => last";
    assert_eq!(canonical(&scratch, "in.lgrs"), xml_of(flat));
}

#[test]
fn a_cycle_of_modules_is_refused() {
    let scratch = Scratch::with("in.lgrs", "char a\nuse \"other.lgrs\"");
    scratch.write("other.lgrs", "\n\nuse \"in.lgrs\"");
    assert_eq!(errors_in(&scratch), ["recursive-definition 3"]);
}

#[test]
fn the_root_files_metadata_goes_first() {
    let scratch = Scratch::with("in.lgrs", "use \"other.lgrs\"\nmeta { version 2 }");
    scratch.write("other.lgrs", "meta {\nversion 1\nlanguage de\n}\nchar a");
    assert_eq!(
        canonical(&scratch, "in.lgrs"),
        xml_of("meta {\nversion 2\nlanguage de\n}\nchar a")
    );
}

#[test]
fn only_what_is_used_of_the_library_is_emitted() {
    let xml = xml_of("use std::idna\n!hyphen-minus-disallowed: char \"-\"");
    assert_eq!(xml.matches("<rule name=").count(), 1);
}

#[test]
fn the_users_names_and_placeholders_do_not_reach_into_the_library() {
    let xml = xml_of(
        "use std::ldh\nlet a = ä\nrule hyphen-minus-disallowed = \"ö\" _\nhyphen-minus-disallowed: char a",
    );
    assert!(xml.contains("first-cp=\"0061\""), "{xml}");
    assert!(
        xml.contains("<char cp=\"002D\" not-when=\"std-hyphen-minus-disallowed\""),
        "{xml}"
    );
    assert!(
        xml.contains("<char cp=\"00E4\" when=\"hyphen-minus-disallowed\""),
        "{xml}"
    );
}

#[test]
fn the_library_follows_the_users_aliases_and_default() {
    let xml = xml_of("use std::chinese\ntype s = simp\nreflexive r-b\nA ~ B");
    assert!(xml.contains("only-variants=\"simp r-simp b r-b\""), "{xml}");
    assert!(
        xml.contains("type=\"r-b\"") && !xml.contains("type=\"r-n\""),
        "{xml}"
    );
}

#[test]
fn every_file_of_the_library_is_embedded_and_they_go_together() {
    let files = files_in(project("stdlib"), "lgrs");
    let names = files.iter().map(|file| {
        file.rsplit(['/', '\\'])
            .next()
            .unwrap()
            .trim_end_matches(".lgrs")
    });
    let uses: String = names.map(|name| format!("use std::{name}\n")).collect();
    assert!(xml_of(&format!("meta {{ unicode-version 16.0.0 }}\n{uses}")).contains("<action"));
}
