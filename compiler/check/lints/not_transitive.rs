//! A maps to B and B to C, and A not to C: RFC 8228 section 3.

use rustc_hash::FxHashMap;

use crate::check::graph::{Edge, Graph, Node, Pair};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::describe;

const CODE: Code = Code::NotTransitive;

/// Two mappings in a row, with none that goes straight from the first's source to the second's target.
type Detour<'a> = [Edge<'a>; 2];

/// One finding for each source: a set of n texts can lack n² mappings, and the fix adds them all.
pub fn check(subject: &Subject) {
    let graph = subject.graph();
    let has_null_variants = graph.nodes().any(|node| graph.text(node).is_empty());
    let lacks_some = |&node: &Node| {
        has_null_variants
            || graph.pairs_from(node).count() + 1 < graph.variant_sets.numbered().size(node)
    };
    let suspects: Vec<Node> = graph.nodes().filter(lacks_some).collect();
    if suspects.is_empty() {
        return;
    }
    let reaches = number_reaches(graph);
    let mut reached_from = vec![None; graph.nodes().len()];
    let detours = suspects.into_iter().filter_map(|source| {
        reached_from[source] = Some(source);
        for pair in graph.pairs_from(source) {
            reached_from[pair[0].to] = Some(source);
        }
        let mut firsts = graph
            .pairs_from(source)
            .filter(|first| reaches[first[0].to] != reaches[source]);
        firsts.find_map(|first| {
            let seconds = graph.pairs_from(first[0].to);
            seconds
                .filter(|second| reached_from[second[0].to] != Some(source))
                .find_map(|second| detour(subject, first, second))
        })
    });
    for detour in detours {
        let finding = finding(subject, &detour);
        subject.report(subject.repairs().offer(finding, detour[0].from));
    }
}

/// Gives one number to the nodes that reach the same texts, themselves included. No detour leads
/// through such a twin, and passing over twins keeps a large, nearly complete set from cubic time.
fn number_reaches(graph: &Graph) -> Vec<usize> {
    let mut numbers: FxHashMap<Vec<Node>, usize> = FxHashMap::default();
    let number = |node| {
        let mut reach: Vec<Node> = graph.pairs_from(node).map(|pair| pair[0].to).collect();
        reach.insert(reach.partition_point(|&other| other < node), node);
        *numbers.entry(reach).or_insert(node)
    };
    graph.nodes().map(number).collect()
}

/// Opposite contexts never hold at one place, so they make no detour (RFC 8228 section 15).
fn detour<'a>(subject: &Subject, first: Pair<'_, 'a>, second: Pair<'_, 'a>) -> Option<Detour<'a>> {
    // Mappings from the empty text make no variants.
    let counts = |edge: &&Edge| {
        !subject.graph().text(edge.from).is_empty() && !subject.allows(CODE, edge.mapping.span)
    };
    let are_opposite = |[one, other]: &Detour| {
        let contexts = one.context().zip(other.context());
        contexts.is_some_and(|(one, other)| one.rule == other.rule && one.negated != other.negated)
    };
    (first.iter().filter(counts))
        .flat_map(|&one| second.iter().filter(counts).map(move |&other| [one, other]))
        .find(|detour| !are_opposite(detour))
}

fn finding(subject: &Subject, [first, second]: &Detour) -> Diagnostic {
    let (graph, notation) = (subject.graph(), subject.notation());
    let [start, middle, end] = [first.from, first.to, second.to].map(|node| graph.text(node));
    let message = format!(
        "{} does not map to {}, though it does by way of {}",
        describe(start),
        describe(end),
        describe(middle)
    );
    let finding = Diagnostic::error(CODE, first.mapping.span, message)
        .here("the first step")
        .also(second.mapping.span, "the second step");
    let line = notation.blocked(start, end, first.context().or(second.context()));
    match (first.context(), second.context()) {
        (Some(one), Some(other)) if one != other => finding.help(format!(
            "the steps hold {} and {}: add a mapping with the context in which the two ends are variants, such as {line}",
            notation.under(Some(one)),
            notation.under(Some(other))
        )),
        _ => finding.help(format!("add {line}")),
    }
}
