//! How diagnostics look, whatever the text that they quote.

use super::{ASYMMETRIC, assert_has, xml};
use crate::support::{Run, Scratch};

const STYLES: [&str; 4] = ["human", "one-line", "screen-reader", "json"];

fn check(source: &str, style: &str) -> Run {
    Scratch::with("in", source)
        .run(&["check", "in", "--format", style])
        .exits(1)
}

#[test]
fn every_style_gives_the_place_in_code_points() {
    let source = "char 𐐨\n\nchar é, 𐐨\n";
    assert_has(&check(source, "human").stdout, "┌─ in:3:9\n");
    assert!(
        check(source, "one-line")
            .stdout
            .starts_with("in:3:9: error[duplicate-member]: ")
    );
    let narrated = check(source, "screen-reader").stdout;
    assert_has(
        &narrated,
        "snippet line 3: char é, 𐐨\n    label at line 3, column 9",
    );
    assert_has(&narrated, "snippet line 1: char 𐐨");
    assert!(!narrated.contains(['│', '^']), "{narrated}");

    let row = &check(source, "json").json()[0];
    let fields = ["code", "severity", "file", "line", "column"].map(|field| row[field].to_string());
    assert_eq!(fields.join(" "), r#""duplicate-member" "error" "in" 3 9"#);
    assert_eq!(row["related"][0]["line"], 1);
}

#[test]
fn places_in_several_files_are_all_shown() {
    let scratch = Scratch::with("in", "use \"part\"\nchar a\n");
    scratch.write("part", "\n\n\nchar b, a\n");
    for style in ["human", "screen-reader"] {
        let text = scratch
            .run(&["check", "in", "--format", style])
            .exits(1)
            .stdout;
        ["char b, a", "char a\n", "part"]
            .iter()
            .for_each(|part| assert_has(&text, part));
    }
}

#[test]
#[cfg(unix)]
fn controls_never_reach_the_terminal() {
    let name = "in\u{1B}[2J\u{202E}";
    let scratch = Scratch::with(
        name,
        "char a\n`x\u{202E}\u{9B}`: char b # \u{1B}[2J\u{2066}\n",
    );
    for style in STYLES {
        let run = scratch
            .run(&["check", name, "gone\u{1B}", "--format", style])
            .exits(2);
        let text = run.stdout + &run.stderr;
        assert!(
            !text.contains(['\u{1B}', '\u{9B}', '\u{202E}', '\u{2066}']),
            "{text:?}"
        );
        assert_has(&text.to_uppercase(), "202E");
    }
    assert_eq!(
        scratch.run(&["check", name, "--format", "json"]).json()[0]["file"],
        name
    );
}

#[test]
fn a_lone_mark_gets_a_caret() {
    let text = check("char U+0301\nchar a, \u{301}\n", "human").stdout;
    assert_has(&text, "2 │ char a, ◌\u{301}\n  │         ^");
}

#[test]
fn a_fault_at_the_very_end_gets_a_caret() {
    for source in ["char a,", "char a,\n", ""] {
        assert_has(&check(source, "human").stdout, "^");
        assert_has(&check(source, "screen-reader").stdout, "label at line");
    }
}

#[test]
fn a_line_of_a_megabyte_is_cut_to_the_place() {
    let padding = format!("<!--{}-->", "é".repeat(500_000));
    let name = "n".repeat(500_000);
    let source = xml(&format!(
        "{padding}<data><char cp=\"0061\" when=\"{name}\"/></data>{padding}"
    ));
    for style in STYLES {
        let text = check(&source, style).stdout;
        assert!(text.len() < 10_000, "{style}: {} bytes", text.len());
        assert_has(&text, "5000");
    }
}

#[test]
fn a_flood_is_cut_short_for_people_and_says_so() {
    let source = format!("char a\n{}", "test b => valid\n".repeat(3_000));
    for (style, shown) in STYLES.into_iter().zip([21, 1_001, 21, 3_000]) {
        let text = check(&source, style).stdout;
        assert_eq!(text.matches("test-failed").count(), shown, "{style}");
        assert_eq!(text.contains("3000 in all"), style != "json", "{style}");
    }
}

#[test]
fn colour_is_for_terminals_or_on_request() {
    let scratch = Scratch::with("in", ASYMMETRIC);
    let has_colour = |option: &str, variables: &[(&str, &str)]| {
        let mut command = scratch.command(&["check", "in", "--color", option]);
        command.env_clear().envs(variables.iter().copied());
        Run::from(command.output().unwrap())
            .stdout
            .contains('\u{1B}')
    };
    assert!(!has_colour("auto", &[]));
    assert!(has_colour("auto", &[("CLICOLOR_FORCE", "1")]));
    assert!(!has_colour(
        "auto",
        &[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")]
    ));
    assert!(has_colour("always", &[("NO_COLOR", "1")]));
    assert!(!has_colour("never", &[("CLICOLOR_FORCE", "1")]));
}
