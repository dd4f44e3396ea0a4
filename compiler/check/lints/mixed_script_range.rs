//! A range from a letter of one script to a letter of another, which takes in all that lies between.

use std::collections::BTreeSet;

use super::confusable::skeleton;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;
use crate::unicode::{describe, script};

/// How far from the one end a look-alike of the other is sought: an alphabet's block.
const REACH: usize = 128;

pub fn check(subject: &Subject) {
    let ruleset = subject.ruleset;
    // The members of a range share its span.
    let runs = ruleset.members.chunk_by(|one, next| one.span == next.span);
    let listed = runs.filter(|run| run.len() > 1).map(|run| run[0].span);
    let in_classes = (ruleset.authoring.class_items.iter())
        .filter(|item| item.last.is_some())
        .map(|item| item.span);
    for span in BTreeSet::from_iter(listed.chain(in_classes)) {
        if subject.is_authored(span)
            && !subject.is_xml(span)
            && let Some(ends) = typed_ends(subject, span)
            && let [one, other] = ends.map(script)
            && one != other
            && one.is_specific()
            && other.is_specific()
        {
            subject.report(finding(span, ends));
        }
    }
}

/// Numbers are taken as meant, and so is a placeholder.
fn typed_ends(subject: &Subject, span: Span) -> Option<[char; 2]> {
    let letter = |written: &str| {
        let text = Vec::from_iter(written.trim().trim_matches('"').chars());
        (text.len() == 1 && !subject.notation().binds_any(&text)).then(|| text[0])
    };
    let (first, last) = subject.sources.excerpt(span).split_once("..")?;
    Some([letter(first)?, letter(last)?])
}

fn finding(span: Span, [first, last]: [char; 2]) -> Diagnostic {
    let message = format!(
        "this range runs from {} to {}, which is of another script",
        describe(&[first]),
        describe(&[last])
    );
    let finding = Diagnostic::warning(Code::MixedScriptRange, span, message)
        .here(format!("it holds {} code points", (first..=last).count()));
    let is_twin = |next: char, of: char, like: char| {
        script(next) == script(like) && skeleton(&[next]) == skeleton(&[of])
    };
    let start = (first..last)
        .rev()
        .take(REACH)
        .find(|&next| is_twin(next, first, last));
    let end = (first..last)
        .skip(1)
        .take(REACH)
        .find(|&next| is_twin(next, last, first));
    let advice = match (start, end) {
        (Some(start), _) => format!("did you mean it to start with {}?", describe(&[start])),
        (_, Some(end)) => format!("did you mean it to end with {}?", describe(&[end])),
        _ => "give each script a range of its own".to_owned(),
    };
    finding
        .help(advice)
        .help("if all of them are meant, write the ends by number")
}
