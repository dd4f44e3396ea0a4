//! A maps to B, and B not to A: RFC 8228 section 3.

use crate::check::graph::Pair;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::describe;

pub fn check(subject: &Subject) {
    let graph = subject.graph();
    for pair in graph.pairs() {
        // A mapping from the empty text makes no variant, so to ask for one would mend nothing.
        if graph.reverse(pair).is_empty() && !graph.text(pair[0].to).is_empty() {
            subject.report(subject.repairs().offer(finding(subject, pair), pair[0].to));
        }
    }
}

fn finding(subject: &Subject, pair: Pair) -> Diagnostic {
    let (graph, notation) = (subject.graph(), subject.notation());
    let (source, target) = (graph.text(pair[0].from), graph.text(pair[0].to));
    let message = format!(
        "{} maps to {}, but there is no mapping back",
        describe(source),
        describe(target)
    );
    let mut finding = Diagnostic::error(Code::Asymmetric, pair[0].mapping.span, message)
        .here("this goes one way only");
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
