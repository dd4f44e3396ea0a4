//! `import`, as a command. What it writes is tested with each format.

use super::{SOUND, TABLE, assert_has, xml};
use crate::support::Scratch;

#[test]
fn its_output_builds_in_spite_of_denied_lints() {
    let source = xml(
        "<data><char cp=\"0061\"><var cp=\"0062\" type=\"blocked\"/></char><char cp=\"0062\"/></data>\
         <rules><rule name=\"here\"><anchor/></rule><action disp=\"invalid\" match=\"here\"/></rules>",
    );
    let scratch = Scratch::with("in.xml", source);
    let run = scratch
        .run(&["import", "in.xml", "-o", "out.lgrs"])
        .exits(0);
    assert_has(&run.stderr, "`asymmetric`");
    let shorthand = scratch.read("out.lgrs");
    let allowed = shorthand
        .lines()
        .filter_map(|line| line.strip_prefix("allow ")?.split(' ').next());
    assert_eq!(
        allowed.collect::<Vec<_>>(),
        ["misplaced-anchor", "asymmetric"]
    );
    scratch.run(&["build", "out.lgrs"]).exits(0);
    scratch.run(&["fmt", "--check", "out.lgrs"]).exits(0);
}

#[test]
fn a_table_goes_to_standard_output() {
    let run = Scratch::with("in", TABLE).run(&["import", "in"]).exits(0);
    assert_has(&run.stdout, "char a..c");
}

#[test]
fn it_writes_nothing_from_what_it_cannot_convert() {
    let duplicate = xml("<data><char cp=\"0061\"/><char cp=\"0061\"/></data>");
    for (source, status, cause) in [
        (SOUND, 2, "shorthand already"),
        (
            "Dear registry, here is our table.",
            2,
            "neither XML nor a table",
        ),
        ("<lgr><data>", 1, "in:1:"),
        (&duplicate, 1, "duplicate-member"),
    ] {
        let scratch = Scratch::with("in", source);
        assert_has(
            &scratch
                .run(&["import", "in", "-o", "out"])
                .exits(status)
                .stderr,
            cause,
        );
        assert!(!scratch.path("out").exists());
    }
    Scratch::with("in", TABLE)
        .run(&["import", "in", "-o", "in"])
        .exits(2);
}
