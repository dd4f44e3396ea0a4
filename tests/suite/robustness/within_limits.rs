//! Just below the limits on depth and length, every command has stack enough.

use super::{COMMANDS, capped, folder_with};

/// Runs each command on `shorthand` and on the XML that it builds to.
#[track_caller]
fn assert_every_command_works(shorthand: &str) {
    let source = format!("meta {{\n  language und-Latn\n}}\n{shorthand}");
    let scratch = folder_with(&source);
    for converter in ["fmt in", "import in"] {
        for arguments in [converter].iter().chain(&COMMANDS) {
            let run = capped(&scratch, arguments);
            // A proof may be refuted.
            let most = i32::from(arguments.starts_with("prove"));
            assert!(run.status <= most, "{arguments}: {run:?}");
        }
        scratch.write("in", capped(&scratch, "build in -o -").exits(0).stdout);
    }
}

fn with_rule(definitions: &str) -> String {
    format!("char a, b\na ~ b\n{definitions}\nif match r => blocked\n")
}

fn nested(open: &str, middle: &str, close: &str) -> String {
    format!("{}{middle}{}", open.repeat(96), close.repeat(96))
}

/// 96 definitions, each made by `link` from its own number and that of the next.
fn chain(link: impl Fn(usize, usize) -> String) -> String {
    (0..96)
        .map(|number| link(number, number + 1) + "\n")
        .collect()
}

#[test]
fn nested_rules_and_classes() {
    let rule = nested("(\"b\" ", "\"b\"", ")?");
    assert_every_command_works(&with_rule(&format!("rule r = \"b\" {rule}")));
    let class = nested("!(", "[\"b\"]", ")");
    assert_every_command_works(&with_rule(&format!("class c = {class}\nrule r = c")));
}

#[test]
fn chains_of_references() {
    let rules = chain(|number, next| format!("rule r{number} = \"b\" r{next}"));
    assert_every_command_works(&with_rule(&format!("{rules}rule r96 = .\nrule r = r0")));
}

#[test]
fn chains_of_templates_placeholders_and_blocks() {
    let templates = chain(|number, next| format!("rule t{number}(X) = t{next}(X)"));
    let placeholders = chain(|number, next| format!("let $p{number} = $p{next}"));
    let blocks = nested("with @tag(t) {\n", "char g\n", "}\n");
    assert_every_command_works(&with_rule(&format!(
        "{placeholders}let $p96 = b\n{templates}rule t96(X) = X\nrule r = t0($p0)\n{blocks}"
    )));
}

#[test]
fn the_longest_label_on_a_worker_thread() {
    let scratch = folder_with("char g, h\ng ~ h\n");
    scratch.write("list", "h".repeat(1_000));
    let index = "g".repeat(1_000);
    for arguments in [
        "eval in --labels list --format tsv",
        "variants in --labels list --limit 1",
    ] {
        assert!(capped(&scratch, arguments).exits(0).stdout.contains(&index));
    }
}
