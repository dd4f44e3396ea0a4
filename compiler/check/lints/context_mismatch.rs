//! The reverse mapping exists, under other contexts: RFC 8228 section 15.

use crate::check::graph::{Edge, Pair};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::describe;

pub fn check(subject: &Subject) {
    let graph = subject.graph();
    for pair in graph.pairs().filter(|pair| pair[0].from < pair[0].to) {
        let reverse = graph.reverse(pair);
        let [forth, back] = [pair, reverse].map(|side| side.iter().map(Edge::context));
        if !reverse.is_empty() && forth.ne(back) {
            // The side that says more about contexts is taken to be the one that is meant.
            let mut sides = [reverse, pair];
            sides.sort_by_key(|side| side.iter().filter_map(Edge::context).count());
            subject.report(finding(subject, sides[1], sides[0]));
        }
    }
}

fn finding(subject: &Subject, model: Pair, other: Pair) -> Diagnostic {
    let (graph, notation) = (subject.graph(), subject.notation());
    let (source, target) = (graph.text(other[0].from), graph.text(other[0].to));
    let message = format!(
        "the mappings between {} and {} have different contexts in the two directions",
        describe(source),
        describe(target)
    );
    let this_way = |edge: &Edge| format!("this way {}", notation.under(edge.context()));
    let mut finding = Diagnostic::error(Code::ContextMismatch, other[0].mapping.span, message)
        .here(this_way(&other[0]));
    for edge in &other[1..] {
        finding = finding.also(edge.mapping.span, this_way(edge));
    }
    for edge in model {
        finding = finding.also(
            edge.mapping.span,
            format!("back {}", notation.under(edge.context())),
        );
    }
    let lines = model.iter().map(|edge| {
        let same = other.binary_search_by_key(&edge.context(), Edge::context);
        match &other[same.unwrap_or(0)].mapping.kind {
            Some(kind) => notation.mapping(source, kind, target, edge.context()),
            None => notation.blocked(source, target, edge.context()),
        }
    });
    let lines = lines.collect::<Vec<_>>().join(" and ");
    finding.help(format!(
        "give both directions the same contexts, for instance by writing this way as {lines}"
    ))
}
