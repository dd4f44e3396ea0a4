//! The checks against a reference, and its choice.

use super::{against, brief, of_check, rows};
use crate::support::Scratch;

const REFERENCE: &str = "char a, b, s
char ß, ss
rule edge = start _ | _ end
!edge: char x, y
rule tripled = \"bbb\"
ß ~ ss
a ~ b
if match tripled => invalid
if any-variant = x => blocked
else => valid
";

#[test]
fn a_renamed_rule_is_only_a_note() {
    let rows = against(&REFERENCE.replace("edge", "rim"), REFERENCE, &[]);
    for check in ["labels", "collisions", "allocatable"] {
        assert_eq!(brief(&rows, check), ["pass"], "{check}");
    }
    let notes =
        Vec::from_iter(of_check(&rows, "names").map(|row| row["message"].as_str().unwrap()));
    assert_eq!(
        notes,
        [
            "2 members (first `x`): the context is `!rim` here, and `!edge` in the reference",
            "the reference has no rule named `rim`",
            "the table has no rule named `edge`",
        ]
    );
}

#[test]
fn a_catch_all_at_the_top_fails() {
    let rows = against(
        &format!("else => valid\n{}", REFERENCE.replace("else => valid", "")),
        REFERENCE,
        &[],
    );
    assert_eq!(brief(&rows, "labels"), ["fail bbb"]);
    assert_eq!(
        brief(&rows, "allocatable"),
        ["fail a b", "fail b a", "fail ss ß", "fail ß ss"]
    );
}

#[test]
fn every_cause_has_a_witness_and_a_line() {
    let rows = against(
        "char a, b\nchar s, ß\nchar x\nchar y\nchar q\n!initial: char z",
        REFERENCE,
        &[],
    );
    let lines = |check| {
        Vec::from_iter(of_check(&rows, check).map(|row| {
            (
                row["in_table"]["line"].as_u64().unwrap(),
                row["in_reference"]["line"].as_u64(),
            )
        }))
    };
    assert_eq!(
        brief(&rows, "labels"),
        ["fail q", "fail az", "fail x", "fail y", "fail bbb"]
    );
    assert_eq!(
        lines("labels"),
        [
            (5, None),
            (6, None),
            (3, Some(4)),
            (4, Some(4)),
            (1, Some(8))
        ]
    );
    assert_eq!(brief(&rows, "collisions"), ["fail a b", "fail ss ß"]);
    assert_eq!(lines("collisions"), [(1, Some(7)), (2, Some(6))]);
}

#[test]
fn being_stricter_is_a_note() {
    let rows = against(
        "a ~ c\nchar a, b, c",
        "char a, b, c, d\na a--> c\nc x--> a",
        &[],
    );
    assert_eq!(brief(&rows, "labels"), ["note d"]);
    assert_eq!(brief(&rows, "collisions"), ["pass"]);
    assert_eq!(brief(&rows, "allocatable"), ["note a c"]);
    assert_eq!(
        brief(&against("a ~ b", "char a, b", &[]), "collisions"),
        ["note a b"]
    );
}

#[test]
fn a_shared_index_label_is_a_collision_on_either_side() {
    let star = "char a, b, c\nb x--> a\nc x--> a";
    assert_eq!(
        brief(&against(star, "a ~ b ~ c", &[]), "collisions"),
        ["pass"]
    );
    assert_eq!(
        brief(&against("char b, c", star, &[]), "collisions"),
        ["fail b c"]
    );
}

#[test]
fn a_work_limit_is_never_a_pass() {
    let rows = against(
        &(REFERENCE.to_owned() + "char q"),
        &(REFERENCE.to_owned() + "char q, r"),
        &["--work-limit", "5"],
    );
    for check in ["hyphens", "labels", "collisions", "allocatable"] {
        assert_eq!(brief(&rows, check), ["unknown"], "{check}");
    }
}

fn table(language: &str, members: &str) -> String {
    format!("meta {{\nlanguage {language}\n}}\nchar {members}")
}

#[test]
fn a_folder_gives_the_reference_of_the_language_or_else_of_the_script() {
    let scratch = Scratch::new();
    for (name, language, members) in [
        ("1", "bs", "a..z"),
        ("2", "bs-Cyrl", "а..я"),
        ("3", "und-Latn", "a..z, é"),
        ("4", "und-Cyrl", "а..я"),
        ("5", "und-Jpan", "あ, 日"),
        ("6", "und-Hani", "日"),
        ("7", "ru", "а..я"),
    ] {
        scratch.write(&format!("all/{name}.lgrs"), table(language, members));
    }
    for (language, members, chosen) in [
        ("bs", "a", "1"),
        ("BS-BA", "б, в", "2"),
        ("fr", "é", "3"),
        ("kk", "a..z, б", "4"),
        ("und-Cyrl", "б", "4"),
        ("ja", "あ, 日", "5"),
        ("zh", "日", "6"),
    ] {
        scratch.write("table", table(language, members));
        let reference = &rows(&scratch, &["table", "--reference", "all"])[0]["reference"];
        assert!(
            reference
                .as_str()
                .unwrap()
                .ends_with(&format!("{chosen}.lgrs")),
            "{language}: {reference}"
        );
    }

    let review = ["review", "table", "--reference", "all"];
    assert!(
        scratch
            .run(&review)
            .stderr
            .contains("6.lgrs, for the Han script")
    );
    scratch.write("all/8.lgrs", table("und-Hani", "日"));
    assert!(
        scratch
            .run(&review)
            .exits(2)
            .stderr
            .contains("are both references")
    );
    scratch.write("table", table("th", "ก"));
    assert!(
        scratch
            .run(&review)
            .exits(2)
            .stderr
            .contains("the language th or the Thai script")
    );
}

#[test]
fn the_page_has_every_cause_and_keeps_text_as_text() {
    let scratch = Scratch::with("table", "char a..z, \"<\"  # <script>alert(1)</script>");
    scratch.write("reference", "char a");
    let review = ["review", "table", "--reference", "reference"];
    assert!(
        scratch
            .run(&review)
            .exits(1)
            .stdout
            .contains("and 21 more of this kind")
    );
    scratch
        .run(&[&review[..], &["-o", "page.html"]].concat())
        .exits(1);
    let page = scratch.read("page.html");
    assert_eq!(page.matches("is not in its repertoire").count(), 26);
    assert!(page.contains("&lt;script&gt;") && !page.contains("<script"));
    scratch
        .run(&[&review[..], &["-o", "reference"]].concat())
        .exits(2);
}

#[test]
fn a_folder_says_why_it_gives_the_reference_of_the_script() {
    let scratch = Scratch::new();
    scratch.write("all/sv.lgrs", table("sv", "a..z"));
    scratch.write("all/cyrillic.lgrs", table("und-Cyrl", "а..я"));
    for (source, why) in [
        (
            table("sv", "б"),
            ", since that for the language sv is in another script",
        ),
        (
            table("kk", "б"),
            ", since there is none for the language kk",
        ),
        (
            "char б".to_owned(),
            ", since the table states no `language`",
        ),
        (table("und-Cyrl", "б"), "\n"),
    ] {
        scratch.write("table", source);
        let run = scratch.run(&["review", "table", "--reference", "all"]);
        assert!(
            run.stderr
                .contains(&format!("for the Cyrillic script{why}")),
            "{run:?}"
        );
    }
}

#[test]
fn a_context_that_no_label_meets_is_not_offered_as_a_mend() {
    let reference = "char a\nrule extended-cp = start end\nextended-cp: char é\n!initial: char ö";
    let rows = against("char a, é, ö", reference, &[]);
    let help = |label: &str| {
        let row = of_check(&rows, "labels").find(|row| row["witness"]["label"] == label);
        row.unwrap()["help"].as_str().unwrap()
    };
    assert!(help("é").contains("switch it on"));
    assert!(help("ö").contains("the reference's context `!initial`"));
}
