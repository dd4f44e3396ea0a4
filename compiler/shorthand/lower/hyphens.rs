//! Hyphens in a class that a regular expression would read as a range. Here they would mean
//! something else, so they are refused.

use crate::diagnostic::Diagnostic;
use crate::model::{Class, ClassKind};
use crate::shorthand::parse::syntax;
use crate::shorthand::print::exact_text;
use crate::shorthand::syntax::{self};
use crate::source::Span;

/// `"a"-"z"`, among the operands of a difference, which are given as written and as lowered.
pub fn range_with_hyphen(written: &[syntax::Class], lowered: &[Class]) -> Option<Diagnostic> {
    let ends: Vec<_> = written.iter().zip(lowered).map(bare_code_point).collect();
    let (index, left, right) = (ends.windows(2).enumerate())
        .find_map(|(index, pair)| Some((index, pair[0]?, pair[1]?)))?;
    let span = written[index].span.through(written[index + 1].span);
    let [first, last, left, right] =
        [left.min(right), left.max(right), left, right].map(|end| exact_text(&[end]));
    let message = "a `-` between two code points could be a range or a difference";
    Some(
        syntax(span, message)
            .help(format!("for the range, write `{first}..{last}`"))
            .help(format!("for a difference, write `[{left}] - [{right}]`")),
    )
}

/// The operand's one code point, unless it has brackets of its own.
fn bare_code_point((written, lowered): (&syntax::Class, &Class)) -> Option<char> {
    let (syntax::ClassKind::Listed(items), ClassKind::Listed(set)) = (&written.kind, &lowered.kind)
    else {
        return None;
    };
    match (&items[..], set.ranges()) {
        ([item], &[(first, last)]) if first == last && item.first.span == written.span => {
            Some(first)
        }
        _ => None,
    }
}

/// `"a-z"`, or any other string with ascending ends around a hyphen.
pub fn range_in_string(text: &[char], span: Span) -> Option<Diagnostic> {
    let range = text
        .windows(3)
        .find(|three| three[1] == '-' && three[0] < three[2])?;
    let [first, last] = [range[0], range[2]].map(|end| exact_text(&[end]));
    let message = "a `-` inside this string could make a range or stand for itself";
    Some(
        syntax(span, message)
            .help(format!("for the range, write `{first}..{last}`"))
            .help(format!(
                "for the three code points, write `{first}, \"-\", {last}`"
            )),
    )
}
