//! The safe repairs: missing reverse and transitive mappings, added as blocked.
//!
//! A variant set is repaired whole, so that one repair never calls for another. Lines are only
//! added, at the end of the root file, so comments stay and no `with` block annotates them.

mod closure;
mod strangers;

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::Node;
use super::subject::Subject;
use crate::diagnostic::{Edit, Fix};
use crate::model::standard::BLOCKED;
use crate::source::{FileId, Span};
use strangers::Strangers;

#[derive(Default)]
pub struct Repairs {
    /// For each source of a new mapping, the leader of its variant set.
    sets: FxHashMap<Node, Node>,
    /// By the leader of a variant set.
    edits: FxHashMap<Node, Vec<Edit>>,
}

impl Repairs {
    pub fn new(subject: &Subject) -> Self {
        let mut repairs = Self::default();
        let (graph, notation) = (subject.graph(), subject.notation());
        if notation.is_xml || !notation.can_spell(BLOCKED) {
            return repairs;
        }
        let strangers = Strangers::new(subject);
        let mut missing = closure::missing_mappings(subject, &strangers);
        missing.sort_by_key(|new| (graph.text(new.from), new.context, graph.text(new.to)));

        for from_one in missing.chunk_by(|one, next| one.from == next.from) {
            let from = from_one[0].from;
            let set = graph.variant_sets.leader(from);
            repairs.sets.insert(from, set);
            // The line break ends a last line that has none, and otherwise sets the lines apart.
            let edits = repairs
                .edits
                .entry(set)
                .or_insert_with(|| vec![append(subject, "\n")]);
            if let Some(admission) = strangers.admission(from) {
                edits[0].text += &admission.line;
                edits.extend(admission.guard.clone());
            }
            for line in from_one.chunk_by(|one, next| one.context == next.context) {
                let targets: Vec<_> = line.iter().map(|new| graph.text(new.to)).collect();
                edits[0].text +=
                    &notation.arrows(graph.text(from), BLOCKED, &targets, line[0].context);
                edits[0].text.push('\n');
            }
        }
        repairs
    }

    /// Repairs the variant sets in which `sources` lack a mapping.
    pub fn fix(&self, sources: impl IntoIterator<Item = Node>) -> Option<Fix> {
        let (mut seen_sets, mut seen_edits) = (FxHashSet::default(), FxHashSet::default());
        let edits: Vec<Edit> = (sources.into_iter())
            .filter_map(|source| self.sets.get(&source))
            .filter(|&set| seen_sets.insert(set))
            .flat_map(|set| &self.edits[set])
            // Several sets may need the same derivation.
            .filter(|edit| seen_edits.insert(&edit.text))
            .cloned()
            .collect();
        let title = "add the missing mappings, as blocked".to_owned();
        (!edits.is_empty()).then_some(Fix { title, edits })
    }
}

fn insert(offset: usize, text: impl Into<String>) -> Edit {
    Edit {
        span: Span::new(FileId::default(), offset..offset),
        text: text.into(),
    }
}

fn append(subject: &Subject, text: impl Into<String>) -> Edit {
    insert(subject.sources.file(FileId::default()).text.len(), text)
}
