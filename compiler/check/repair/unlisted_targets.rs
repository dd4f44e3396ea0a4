//! Targets that are no members. One needs listing before it can map back, and that is done only
//! where no label becomes valid, invalid or allocatable by it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{append, insert};
use crate::check::cascade::{GUARD, Guard};
use crate::check::graph::Node;
use crate::check::subject::Subject;
use crate::diagnostic::Edit;
use crate::model::standard::{BLOCKED, INVALID, OUT_OF_REPERTOIRE};
use crate::source::FileId;

pub struct Admission {
    /// The statement that lists it, with a line end.
    pub line: String,
    /// The action that an out-of-repertoire entry needs, if the file lacks it.
    pub guard: Option<Edit>,
}

/// Each text that cannot be the source of a new mapping as it is, and how it can become one.
pub struct UnlistedTargets(FxHashMap<Node, Option<Admission>>);

impl UnlistedTargets {
    pub fn new(subject: &Subject) -> Self {
        let (ruleset, graph, notation) = (subject.ruleset, subject.graph(), subject.notation());
        let sequences = ruleset
            .members
            .iter()
            .filter(|member| member.text.len() > 1);
        let in_sequences: FxHashSet<char> =
            sequences.flat_map(|member| member.text.clone()).collect();
        let edges = graph.pairs().flatten();
        let unblocked: FxHashSet<Node> = edges
            .filter(|edge| edge.mapping.kind.as_deref() != Some(BLOCKED))
            .map(|edge| edge.to)
            .collect();
        // A sequence of these is valid wherever they stand together, with no type of its own.
        let is_plain = |code_point: &char| {
            !in_sequences.contains(code_point)
                && ruleset.member(&[*code_point]).is_some_and(|member| {
                    member.contexts.is_empty() && member.reflexive_mappings().next().is_none()
                })
        };
        let guard = guard(subject);

        let admission = |node: Node| match graph.text(node) {
            [] => None,
            // Once it is listed, variants that hold it exist, so the mappings to it must block them.
            text @ [single] if !in_sequences.contains(single) && !unblocked.contains(&node) => {
                Some(Admission {
                    line: notation.outside(text) + "\n",
                    guard: guard.clone()?,
                })
            }
            text @ [_, _, ..] if text.iter().all(is_plain) => Some(Admission {
                line: notation.member(text, None) + "\n",
                guard: None,
            }),
            _ => None,
        };
        let unlisted = graph.nodes().filter(|&node| {
            let text = graph.text(node);
            text.is_empty() || ruleset.member(text).is_none()
        });
        Self(unlisted.map(|node| (node, admission(node))).collect())
    }

    pub fn can_be_source(&self, node: Node) -> bool {
        !matches!(self.0.get(&node), Some(None))
    }

    pub fn admission(&self, node: Node) -> Option<&Admission> {
        self.0.get(&node)?.as_ref()
    }
}

/// What it takes to make out-of-repertoire entries invalid: nothing, or an edit. `None` if no edit will do.
fn guard(subject: &Subject) -> Option<Option<Edit>> {
    let (actions, notation) = (&subject.ruleset.actions, subject.notation());
    let line = notation.action(Some(GUARD), INVALID);
    match (Guard::of(actions), actions.first()) {
        (Guard::InPlace, _) => Some(None),
        (Guard::Late { .. }, _) => None,
        _ if !notation.can_spell(OUT_OF_REPERTOIRE) => None,
        (Guard::Missing, None) => Some(Some(append(subject, format!("\n{line}\n")))),
        (Guard::Missing, Some(first)) if first.span.file == FileId::default() => {
            let start = first.span.start as usize;
            Some(Some(insert(start, line + "\n")))
        }
        (Guard::Missing, Some(_)) => None,
    }
}
