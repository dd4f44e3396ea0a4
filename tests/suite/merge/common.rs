//! What the Common LGR holds.

use super::{merge, run_merge};
use crate::support::Scratch;

#[test]
fn mappings_are_blocked_and_closed_and_outsiders_left_out() {
    let merged = merge(&[
        (
            "und-Latn",
            "char a, b, c\noutside α, ю\na a--> α\nb ~ ю\nc r-n--> c",
        ),
        ("und-Grek", "char α, β\noutside д, ю\nα ~ д\nβ ~ ю"),
        ("und-Cyrl", "char д"),
    ]);
    merged.is_clean();
    assert_eq!(merged.contents().repertoire(), "a b c α β д");
    assert_eq!(
        merged.contents().arrows().replace(":blocked", ""),
        "a>α a>д b>β α>a α>д β>b д>a д>α"
    );
    assert_eq!(merged.index("дβ").unwrap(), "ab");
}

#[test]
fn names_get_the_prefix_of_their_script_unless_they_are_shared() {
    let element = |vowel, mark| {
        format!(
            "char {vowel} @tag(vowel, sc:Zyyy)\nafter: char {mark}\nclass V = tag:vowel\n\
             rule after = V _\nrule leading = start gc:Mn\nif match leading => invalid"
        )
    };
    let merged = merge(&[
        ("und-Latn", &element('a', 'b')),
        ("el-Grek", &element('α', 'β')),
    ]);
    merged.is_clean();
    for part in [
        r#"tag="Latn:vowel sc:Zyyy""#,
        r#"when="Grek--after""#,
        r#"name="Grek--V""#,
        r#"from-tag="Grek:vowel""#,
        r#"match="Common--leading" ref="1 2""#,
    ] {
        assert_eq!(
            merged.xml.matches(part).count(),
            1,
            "{part}\n{}",
            merged.xml
        );
    }
    assert!(merged.index("abαβ").is_some());
    assert_eq!(merged.index("aβ"), None);
}

#[test]
fn elements_of_one_script_are_told_apart() {
    let body = |letter| format!("char {letter} @tag(t)");
    let merged = merge(&[
        ("de-Latn", &body('a')),
        ("sc", &body('b')),
        ("fr-Latn", &body('c')),
        ("it", &body('d')),
    ]);
    for tag in ["de-Latn:t", "element1:t", "fr-Latn:t", "it:t"] {
        assert!(merged.xml.contains(tag), "{}", merged.xml);
    }
}

#[test]
fn actions_keep_each_order_whatever_the_order_of_the_files() {
    let cascade = |letter, types: &str| {
        let actions = types
            .chars()
            .map(|kind| format!("if any-variant = {kind}1 => {kind}\n"));
        format!(
            "char {letter}\n{}else => valid",
            actions.collect::<String>()
        )
    };
    let bodies = [cascade('a', "p"), cascade('b', "q"), cascade('c', "qrp")];
    let mut elements = [
        ("de", &*bodies[0]),
        ("en", &*bodies[1]),
        ("fr", &*bodies[2]),
    ];
    let merged = merge(&elements);
    merged.is_clean();
    let after_each = merged.xml.split("disp=\"").skip(1);
    let dispositions: Vec<_> = after_each
        .filter_map(|rest| rest.split('"').next())
        .collect();
    assert_eq!(dispositions, ["blocked", "q", "r", "p", "valid"]);
    elements.reverse();
    assert_eq!(merge(&elements).xml, merged.xml);
}

#[test]
fn null_variants_join_no_sets() {
    let merged = merge(&[
        ("de", "char a, c\na x--> \"\""),
        ("fr", "char b\nb x--> \"\""),
    ]);
    assert_eq!(merged.contents().arrows(), "a>:blocked b>:blocked");
}

#[test]
fn a_faulty_element_or_a_set_past_the_limit_writes_nothing() {
    let chain = |step: u32| {
        let links = (0x4E00..0x5200).step_by(2).map(|first| first + step);
        links
            .map(|first| format!("U+{first:X} ~ U+{:X}\n", first + 1))
            .collect::<String>()
    };
    for (bodies, status) in [
        ([chain(0), chain(1)], 2),
        (["char a".into(), "char a b".into()], 1),
    ] {
        let (scratch, run) = run_merge(&[("ja", &bodies[0]), ("zh", &bodies[1])]);
        run.exits(status);
        assert!(!scratch.path("common.xml").exists());
    }
}

#[test]
fn no_element_is_overwritten() {
    let scratch = Scratch::with("a.lgrs", "char a\n");
    scratch.write("b.lgrs", "char b\n");
    scratch
        .run(&["merge", "a.lgrs", "b.lgrs", "-o", "b.lgrs"])
        .exits(2);
    assert_eq!(scratch.read("b.lgrs"), "char b\n");
}

#[test]
fn a_result_that_would_break_rfc_7940_is_not_written() {
    let scratch = Scratch::with("a.lgrs", "char a\nrule r = gc:Mn\nif match r => invalid\n");
    let run = scratch.run(&["merge", "a.lgrs", "-o", "-"]).exits(1);
    assert!(run.stderr.contains("error[missing-unicode-version]"));
    assert_eq!(run.stdout, "");
}

#[test]
fn a_context_that_always_holds_is_none() {
    let latin = ("und-Latn", "char a, l, à, ả\nà ~ ả");
    for (rule, context) in [
        ("start .* end", "r"),
        ("_", "r"),
        ("start _ | . _", "r"),
        ("start end", "!r"),
    ] {
        let french = format!("rule r = {rule}\nchar a, à\n{context}: char l\n{context}: a ~ à");
        let merged = merge(&[("fr", &french), latin]);
        assert!(!merged.warnings.contains("[merge-conflict]"), "{rule}");
        assert_eq!(
            ["là", "lả"].map(|label| merged.index(label).unwrap()),
            ["la", "la"],
            "{rule}"
        );
        assert!(!merged.xml.contains("<rule "), "{}", merged.xml);
    }
    let merged = merge(&[("fr", "rule r = . _\nchar a, l, à\nr: a ~ à"), latin]);
    assert_eq!(merged.index("à").unwrap(), "à");
}
