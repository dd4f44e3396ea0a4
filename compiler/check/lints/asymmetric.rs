//! A maps to B, and B not to A: RFC 8228 section 3.

use crate::check::graph::Pair;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::describe;

const CODE: Code = Code::Asymmetric;

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let graph = subject.graph();
    // A mapping from the empty text makes no variant, so to ask for one would mend nothing.
    let one_way = graph
        .pairs()
        .filter(|pair| graph.reverse(pair).is_empty() && !graph.text(pair[0].to).is_empty());
    let faults = one_way.map(|pair| (pair[0].mapping.span, pair));
    subject.report(CODE, faults, |pair| {
        subject.repairs().offer(finding(subject, pair), pair[0].to)
    })
}

fn finding(subject: &Subject, pair: Pair) -> Diagnostic {
    let (graph, notation) = (subject.graph(), subject.notation());
    let (source, target) = (graph.text(pair[0].from), graph.text(pair[0].to));
    let message = format!(
        "{} maps to {}, but there is no mapping back",
        describe(source),
        describe(target)
    );
    let mut finding =
        Diagnostic::error(CODE, pair[0].mapping.span, message).here("this goes one way only");
    for edge in &pair[1..] {
        finding = finding.also(edge.mapping.span, "and so does this");
    }
    for edge in pair {
        finding = finding.help(format!(
            "add {}",
            notation.blocked(target, source, edge.context())
        ));
    }
    if subject.ruleset.member(target).is_some() {
        return finding;
    }
    let member = notation.member(target, None);
    finding.help(match target {
        [_] => format!(
            "the target is not in the repertoire, so list it too: `{}` if no label may hold it, `{member}` if labels may",
            notation.outside(target)
        ),
        _ => format!("the target is not a member, so list it too: `{member}`"),
    })
}
