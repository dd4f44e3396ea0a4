use super::{GERMAN, assert_has, field, german};
use crate::support::Run;

fn apply(arguments: &[&str]) -> Run {
    let scratch = german();
    scratch.write(
        "common.lgrs",
        format!("{GERMAN}\nchar U+043E\no ~ U+043E\n"),
    );
    scratch.write("old", "# the zone\nMASSE\nU+043E U+043E\n");
    let start = [
        "apply",
        "de.lgrs",
        "--common",
        "common.lgrs",
        "--against",
        "old",
    ];
    scratch.run(&[&start, arguments].concat())
}

#[test]
fn an_application_passes_three_steps() {
    assert_eq!(
        apply(&["fuß", "--candidate", "fuss"]).exits(0).stdout,
        "step 1, validity: fuß is valid; the default action for `valid` applies\n\
         step 2, collisions: fuß is free; no existing label collides with it; its index label is fuss\n\
         step 3, variants: fuss is allocatable; action 2 applies\n"
    );
}

#[test]
fn an_invalid_label_stops_at_the_first_step() {
    for label in ["café", "xn--!"] {
        let rows = apply(&[label, "--candidate", "cafe", "--format", "json"])
            .exits(1)
            .json();
        assert_eq!(field(&rows, "disposition"), ["invalid"]);
    }
    apply(&["ab--c"]).exits(0);
    apply(&["ab--c", "--idna"]).exits(1);
}

#[test]
fn a_collision_under_the_common_lgr_stops_at_the_second() {
    for (label, rival) in [
        ("maße", "masse"),
        ("masse", "masse"),
        ("oo", "\u{43E}\u{43E}"),
    ] {
        let rows = apply(&[label, "--candidate", "masse", "--format", "json"])
            .exits(1)
            .json();
        assert_eq!(field(&rows, "disposition"), ["valid", "blocked"]);
        assert_eq!(rows[1]["collisions"], serde_json::json!([rival]));
    }
}

#[test]
fn each_candidate_has_its_own_answer() {
    let candidates = [
        "--candidate",
        "ssass",
        "--candidate",
        "ßaß",
        "--candidate",
        "abc",
    ];
    let rows = apply(&[&["ßass", "--format", "json"], &candidates[..]].concat())
        .exits(1)
        .json();
    assert_eq!(
        field(&rows, "disposition")[2..],
        ["allocatable", "blocked", "null"]
    );
    assert_eq!(
        field(&rows, "passed"),
        ["true", "true", "true", "false", "false"]
    );
}

#[test]
fn a_candidate_is_compared_too() {
    let scratch = german();
    scratch.write("common.lgrs", "char a..z, ß, {u s s}\n{u s s} ~ y");
    let apply = |existing| {
        scratch.write("old", existing);
        let command = "apply de.lgrs fuß --common common.lgrs --against old --candidate fuss";
        let arguments: Vec<_> = command.split(' ').collect();
        scratch.run(&arguments).exits(1).stdout
    };
    assert_has(
        &apply("fy"),
        "step 3, variants: fuss is blocked; it collides",
    );
    // The Common LGR lacks this mapping, but the element has it.
    assert_has(
        &apply("fuss"),
        "step 2, collisions: fuß is blocked; it collides",
    );
}

#[test]
fn a_common_lgr_that_lacks_the_label_is_refused() {
    let scratch = german();
    scratch.write("common.lgrs", "char a..z");
    let run = scratch
        .run(&["apply", "de.lgrs", "fuß", "--common", "common.lgrs"])
        .exits(2);
    assert_has(&run.stderr, "no index label under the Common LGR");
}

#[test]
fn a_program_gets_the_answers_of_the_commands() {
    use lgrc::{Application, Label, Ruleset, Zone};

    let zone = Zone::new("de", &Ruleset::from_text(GERMAN).unwrap().engine().unwrap());
    let labels =
        |texts: &[&str]| -> Vec<Label> { texts.iter().map(|text| text.parse().unwrap()).collect() };
    let existing = labels(&["MASSE", "abc"]);
    let groups = zone.collide(labels(&["fuß", "maße"]), &existing).unwrap();
    assert_eq!(groups.len(), 1);
    assert_eq!(groups[0].labels, ["maße", "masse"]);

    let granted = |label: &str, candidates| {
        let mut application = Application::new(label.parse().unwrap());
        application.candidates = labels(candidates);
        zone.apply(&application, &existing).unwrap().granted
    };
    assert_eq!(granted("maße", &["masse"]), []);
    assert_eq!(granted("ab--c", &[]), []);
    assert_eq!(granted("fuß", &["fus", "fuss"]), labels(&["fuß", "fuss"]));
}
