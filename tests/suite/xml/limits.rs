//! The limits that the reader and the conformance check enforce.

use super::harness::*;

const LIMIT: &str = "limit-exceeded";

/// Rules that each use the one before, `uses` times.
fn chain(length: usize, uses: usize) -> String {
    let link = |n| {
        format!(
            r#"<rule name="r{}">{}</rule>"#,
            n + 1,
            format!(r#"<rule by-ref="r{n}"/>"#).repeat(uses)
        )
    };
    with_rules(&format!(
        r#"<rule name="r0"><any/></rule>{}"#,
        (0..length).map(link).collect::<String>()
    ))
}

#[test]
fn nesting() {
    let nested = |depth| {
        with_rule(
            &("<complement>".repeat(depth)
                + "<class>0061</class>"
                + &"</complement>".repeat(depth)),
        )
    };
    accepted(&built(nested(98)));
    refused(LIMIT, &nested(99));
    refused(LIMIT, &nested(50_000));
}

#[test]
fn depth_through_references() {
    accepted(&chain(98, 1));
    refused(LIMIT, &chain(99, 1));
    refused(LIMIT, &chain(30_000, 1));
}

#[test]
fn size_with_references_written_out() {
    refused(LIMIT, &chain(80, 2));
    refused(LIMIT, &with_rule(&"<any/>".repeat(200_001)));
}

#[test]
fn counts() {
    accepted(&with_rule(r#"<start/><any count="1000"/>"#));
    for count in ["1001", "0:1001", "99999999999999999999+"] {
        refused(LIMIT, &with_rule(&format!(r#"§<any count="{count}"/>"#)));
    }
}

#[test]
fn sequences() {
    let member = |length| with_data(&format!(r#"<char cp="{}"/>"#, "0061 ".repeat(length)));
    accepted(&member(1_000));
    refused(LIMIT, &member(1_001));
}

#[test]
fn members() {
    refused(
        LIMIT,
        &with_data(&r#"<range first-cp="0000" last-cp="10FFFF"/>"#.repeat(1_000)),
    );
}

#[test]
fn variant_sets() {
    let link = |cp: u32| format!(r#"<char cp="{cp:04X}"><var cp="{:04X}"/></char>"#, cp + 1);
    let set = |size: u32| with_data(&(0x4E01..0x4E00 + size).map(link).collect::<String>());
    accepted(&set(1_000));
    refused(LIMIT, &set(1_001));
}
