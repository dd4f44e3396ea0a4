//! What each kind of `test` statement accepts, and what it says when it fails.

use crate::support::Scratch;

const RULESET: &str = "\
char k, m, p, km
!initial: char z
k ~ m ~ z
k a--> m
km x--> mm
";

fn failure(test: &str) -> Option<String> {
    let run = Scratch::with("a.lgrs", format!("{RULESET}{test}\n")).run(&["test", "a.lgrs"]);
    assert_eq!(
        run.status == 1,
        run.stderr.contains("test-failed"),
        "{run:?}"
    );
    (run.status != 0).then_some(run.stderr)
}

#[test]
fn true_statements_pass() {
    let tests = [
        "test kp => valid",
        "test zk => invalid",
        "test kp --> mp => allocatable",
        "test km --> mm => allocatable",
        "km --> mm : a -",
        "km --> mm : x => blocked",
        "test kp --> zp => invalid",
        "test kp --> pp => invalid",
        "test kk allocates km, mk, mm",
        "test p allocates nothing",
        "test pz ~ pk",
        "test pz !~ pp",
    ];
    assert_eq!(failure(&tests.join("\n")), None);
}

#[test]
fn false_statements_say_what_is_so() {
    for (test, explanation) in [
        ("test zk => valid", "is not allowed where `initial` holds"),
        (
            "test kp --> mp => blocked",
            "is `allocatable`, not `blocked`",
        ),
        ("test kp --> pp => blocked", "`pp` is not a variant of `kp`"),
        ("test kp --> zp => blocked", "is `invalid`, not `blocked`"),
        (
            "test zk --> kk => blocked",
            "`zk` is invalid, so it has no variants",
        ),
        ("km --> mm : x -", "it has `allocatable -`, `blocked`"),
        (
            "km --> mm : x => allocatable",
            "is `blocked`, not `allocatable`",
        ),
        (
            "test kk allocates km, mk",
            "`mm` is allocatable, and not listed",
        ),
        ("test pm allocates pk", "`pk` is `blocked`"),
        ("test k allocates nothing", "has 1 allocatable variant"),
        ("test q allocates nothing", "`q` is invalid"),
        ("test pz ~ pp", "the index label of `pz` is `pk`"),
        ("test pz !~ pk", "collide"),
        ("test pq !~ pk", "`pq` has no index label"),
    ] {
        let message = failure(test).unwrap_or_else(|| panic!("`{test}` passed"));
        assert!(message.contains(explanation), "{message}");
    }
}
