//! A null variant, or an effective one with no context: Root Zone LGR overview, section 6.5.

use rustc_hash::FxHashSet;

use crate::check::graph::Edge;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Condition;
use crate::unicode::describe;

const CODE: Code = Code::NullVariant;

pub fn check(subject: &Subject) {
    let graph = subject.graph();
    let mut seen = FxHashSet::default();
    for edge in graph.pairs().map(|pair| &pair[0]) {
        let mut ends = [edge.from, edge.to].map(|end| graph.text(end));
        ends.sort_by_key(|end| end.len());
        let [shorter, longer] = ends;
        // A context on the shorter member limits where it can grow as well as one on the mapping does.
        let is_limited = || {
            let member = subject.ruleset.member(shorter);
            edge.context().is_some() || member.is_some_and(|member| !member.contexts.is_empty())
        };
        if is_subsequence(shorter, longer)
            && (shorter.is_empty() || !is_limited())
            && seen.insert(ends)
        {
            let finding = finding(subject, edge, longer, shorter);
            subject.report(match graph.pair(edge.to, edge.from).first() {
                Some(back) if back.mapping.span != edge.mapping.span => {
                    finding.also(back.mapping.span, "the mapping back")
                }
                _ => finding,
            });
        }
    }
}

fn is_subsequence(shorter: &[char], longer: &[char]) -> bool {
    let mut rest = longer.iter();
    shorter.iter().all(|wanted| rest.any(|next| next == wanted))
}

fn finding(subject: &Subject, edge: &Edge, longer: &[char], shorter: &[char]) -> Diagnostic {
    let span = edge.mapping.span;
    if shorter.is_empty() {
        let message = format!("{} is a variant of nothing at all", describe(longer));
        return Diagnostic::warning(CODE, span, message)
            .here("a label can lose it this way, but never gain it back")
            .help("map sequences instead: the code point with its neighbours, to the neighbours alone");
    }
    let message = format!(
        "{} is a variant of {}, which is a part of it",
        describe(longer),
        describe(shorter)
    );
    let context = Condition {
        rule: "grows-again".into(),
        negated: true,
    };
    let line = subject.notation().blocked(longer, shorter, Some(&context));
    Diagnostic::warning(CODE, span, message)
        .here("a label can gain or lose the rest, as with a null variant")
        .help(format!("give both directions a context that fails where the longer form already stands, as in {line}"))
}
