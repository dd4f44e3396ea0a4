//! The safe repairs: missing reverse and transitive mappings, added as blocked.
//!
//! Nothing is repaired where the actions could let a blocked mapping through.
//!
//! A variant set is repaired whole, so that one repair never calls for another. Lines are only
//! added, at the end of the root file, so comments stay and no `with` block annotates them.

mod closure;
mod unlisted_targets;

use rustc_hash::FxHashMap;

use super::cascade::overrides_blocked;
use super::graph::Node;
use super::offers::Repairs;
use super::subject::Subject;
use crate::diagnostic::{Code, Diagnostic, Edit};
use crate::model::Quantifier;
use crate::model::standard::BLOCKED;
use crate::source::{FileId, Span};
use closure::NewMapping;
use unlisted_targets::UnlistedTargets;

impl Subject<'_> {
    pub fn repairs(&self) -> &Repairs {
        self.repairs.get_or_init(|| Repairs::new(self))
    }
}

impl Repairs {
    fn new(subject: &Subject) -> Self {
        let mut repairs = Self::default();
        let (graph, notation) = (subject.graph(), subject.notation());
        if let Some(action) = overrides_blocked(subject.ruleset) {
            let line = notation.action(Some((Quantifier::Any, BLOCKED)), BLOCKED);
            let disposition = &action.disposition;
            repairs.precondition = Some(format!(
                "a blocked mapping could make a variant `{disposition}` here, so first put `{line}` ahead of every action that says `{disposition}`"
            ));
            return repairs;
        }
        if notation.is_xml || !notation.can_spell(BLOCKED) {
            return repairs;
        }
        let unlisted = UnlistedTargets::new(subject);
        let mut by_set: FxHashMap<Node, Vec<NewMapping>> = FxHashMap::default();
        for new in closure::missing_mappings(subject, &unlisted) {
            let set = graph.variant_sets.leader(new.from);
            repairs.sets.insert(new.from, set);
            by_set.entry(set).or_default().push(new);
        }
        let mut members = graph.variant_sets.numbered().lists();
        for (set, missing) in by_set {
            let edits = edits(subject, &unlisted, &mut members[set], &missing);
            repairs.edits.insert(set, edits);
        }
        repairs
    }
}

/// New mappings would name text that other repairs are about to respell, so they wait for the next pass.
pub fn postpone_for_respelling(findings: &mut [Diagnostic]) {
    use Code::{Asymmetric, NotNfc, NotTransitive, NumberAsText, StrayCharacter};
    let respells = |found: &Diagnostic| {
        found.fix.is_some() && matches!(found.code, NotNfc | StrayCharacter | NumberAsText)
    };
    if findings.iter().any(respells) {
        for found in findings {
            found
                .fix
                .take_if(|_| matches!(found.code, Asymmetric | NotTransitive));
        }
    }
}

/// Writes the mappings that one variant set lacks, in code point order.
fn edits(
    subject: &Subject,
    unlisted: &UnlistedTargets,
    set: &mut [Node],
    missing: &[NewMapping],
) -> Vec<Edit> {
    let (graph, notation) = (subject.graph(), subject.notation());
    set.sort_by_key(|&node| graph.text(node));
    let spelled = notation.variants(&set.iter().map(|&node| graph.text(node)).collect::<Vec<_>>());
    let ranks: FxHashMap<Node, usize> = set.iter().copied().zip(0..).collect();
    let mut missing: Vec<_> = missing
        .iter()
        .map(|new| (ranks[&new.from], new.context, ranks[&new.to]))
        .collect();
    missing.sort_unstable();

    // The line break ends a last line that has none, and otherwise sets the lines apart.
    let (mut lines, mut guard) = (String::from("\n"), None);
    for from_one in missing.chunk_by(|one, next| one.0 == next.0) {
        if let Some(admission) = unlisted.admission(set[from_one[0].0]) {
            lines += &admission.line;
            guard = guard.or(admission.guard.as_ref());
        }
        for line in from_one.chunk_by(|one, next| one.1 == next.1) {
            let (from, context, _) = line[0];
            let targets: Vec<&str> = line.iter().map(|&(_, _, to)| &*spelled[to]).collect();
            lines += &notation.arrow(&spelled[from], BLOCKED, &targets.join(", "), context);
            lines.push('\n');
        }
    }
    [append(subject, lines)]
        .into_iter()
        .chain(guard.cloned())
        .collect()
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
