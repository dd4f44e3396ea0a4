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
                let message = format_args!("this count is above the limit of {REPEAT}");
                let help = "a label is far shorter; use a smaller number, or no upper bound";
                findings.error(Code::LimitExceeded, matcher.span, message, help)
            }
            most if most < min => {
                let message = format_args!("this count asks for at least {min} and at most {most}");
                let help = "put the smaller number first";
                findings.error(Code::InvalidCount, matcher.span, message, help);
            }
            0 if max.is_some() => {
                let message = "a count cannot be exactly zero";
                let help = "remove this part, or allow it at least once";
                findings.error(Code::InvalidCount, matcher.span, message, help);
            }
            _ => {}
        }
    }
}
