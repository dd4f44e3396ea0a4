//! The numbers in a count: RFC 7940 section 6.3.3.

use crate::diagnostic::{Code, Findings};
use crate::limits::REPEAT;
use crate::model::{Count, Definition, Ruleset};

pub fn check(ruleset: &Ruleset, findings: &mut Findings) {
    for matcher in ruleset.definitions.iter().flat_map(Definition::matchers) {
        let Some(Count { min, max }) = matcher.count else {
            continue;
        };
        match max.unwrap_or(min) {
            most if most.max(min) > REPEAT => {
                findings.error(Code::LimitExceeded, matcher.span, || {
                    (
                        format!("this count is above the limit of {REPEAT}"),
                        "a label is far shorter; use a smaller number, or no upper bound",
                    )
                })
            }
            most if most < min => findings.error(Code::InvalidCount, matcher.span, || {
                (
                    format!("this count asks for at least {min} and at most {most}"),
                    "put the smaller number first",
                )
            }),
            0 if max.is_some() => findings.error(Code::InvalidCount, matcher.span, || {
                (
                    "a count cannot be exactly zero",
                    "remove this part, or allow it at least once",
                )
            }),
            _ => {}
        }
    }
}
