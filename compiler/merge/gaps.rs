//! Where the Common LGR is not transitive or not symmetric, so that a collision can be missed.

use rustc_hash::FxHashSet;

use crate::check::graph::{Edge, Graph, Node};
use crate::diagnostic::{Code, Diagnostic, first_few};
use crate::model::Ruleset;
use crate::unicode::describe;

/// How many of the texts that a gap leaves out are named.
const NAMED: usize = 5;

pub fn find(common: &Ruleset) -> Vec<Diagnostic> {
    let graph = Graph::new(common);
    let is_text = |node: Node| !graph.text(node).is_empty();
    let mut gaps = Vec::new();
    let mut reported_sets = FxHashSet::default();
    let mut reported_targets = FxHashSet::default();
    for edge in graph.pairs().map(|pair| pair[0]) {
        let Edge { from, to, .. } = edge;
        if !is_text(from) || !is_text(to) {
            continue;
        }
        if graph.pair(to, from).is_empty() && reported_targets.insert(to) {
            gaps.push(one_way(&graph, edge));
        }
        let set = graph.variant_sets.leader(from);
        if edge.context().is_some() && !reported_sets.contains(&set) {
            let onward = graph.pairs_from(to).map(|pair| pair[0]);
            let unreached: Vec<_> = onward
                .filter(|next| {
                    next.to != from && is_text(next.to) && graph.pair(from, next.to).is_empty()
                })
                .collect();
            if !unreached.is_empty() {
                reported_sets.insert(set);
                gaps.push(not_closed(&graph, edge, &unreached));
            }
        }
    }
    gaps
}

fn not_closed(graph: &Graph, conditional: Edge, unreached: &[Edge]) -> Diagnostic {
    let [source, middle] =
        [conditional.from, conditional.to].map(|node| describe(graph.text(node)));
    let ends = first_few(unreached, NAMED, |edge| describe(graph.text(edge.to)), "");
    let message = format!(
        "{source} is a conditional variant of {middle}, but no variant of {}",
        ends.join(" or ")
    );
    let gap = Diagnostic::warning(Code::MergeGap, conditional.mapping.span, message)
        .here("closure does not follow a mapping with a context")
        .help("two labels that are variants by this mapping may get different index labels")
        .help("add the missing mappings under the same context, or drop the context");
    unreached.iter().take(NAMED).fold(gap, |gap, edge| {
        gap.also(edge.mapping.span, "the variant set goes on here")
    })
}

fn one_way(graph: &Graph, edge: Edge) -> Diagnostic {
    let [source, target] = [edge.from, edge.to].map(|node| describe(graph.text(node)));
    let message = format!("{source} maps to {target}, and merging cannot add the way back");
    let help = match edge.context() {
        Some(_) => "add the reverse mapping to the element, under the same context",
        None => "make the sequence a member of an element, so that it can have mappings",
    };
    Diagnostic::warning(Code::MergeGap, edge.mapping.span, message)
        .help("two labels that are variants by this mapping may get different index labels")
        .help(help)
}
