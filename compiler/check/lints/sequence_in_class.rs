//! A conjunct, syllable or digraph in a class, which takes its code points one by one.

use rustc_hash::FxHashSet;

use super::{code_point_as_text, not_nfc, stray_character};
use crate::check::literals::{Literal, Role};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::unicode::{describe, is_mark};

/// The most code points of a digraph or the like. A longer string reads as a list.
const LONGEST_GRAPH: usize = 3;

/// One finding for each list.
pub fn check(subject: &Subject) {
    let items: Vec<_> = (subject.literals().iter())
        .filter(|literal| matches!(literal.role, Role::Class(_)))
        .collect();
    for list in items.chunk_by(|one, next| one.role == next.role) {
        let strings: Vec<_> = list
            .iter()
            .copied()
            .filter(|item| item.text.len() > 1)
            .collect();
        // Who lists letters one by one does not put two in one string.
        let is_letter = |item: &&&Literal| item.last.is_none() && item.text.len() == 1;
        let is_itemized = strings.len() > 1 || list.iter().filter(is_letter).count() > 1;
        let are_digraphs = is_itemized && strings.iter().all(|item| item.text.len() == 2);
        let mut seen = FxHashSet::default();
        let code_points = list.iter().flat_map(|item| &item.text);
        let repeated: FxHashSet<_> = code_points.filter(|&next| !seen.insert(next)).collect();
        let is_sequence = |item: &&Literal| {
            let repeats = item.text.len() <= LONGEST_GRAPH
                && item.text.iter().any(|next| repeated.contains(next));
            let is_member = subject.ruleset.member(&item.text).is_some();
            (are_digraphs || repeats || is_member || has_cluster(&item.text))
                && code_point_as_text::reading(subject, item).is_none()
                && stray_character::respelling(subject, item).is_none()
                && not_nfc::respelling(subject, item).is_none_or(|slip| has_cluster(&slip.meant))
        };
        if let Some(first) = strings.into_iter().find(is_sequence) {
            subject.report(finding(subject, first, list));
        }
    }
}

/// Whether a mark or joiner follows a letter, so that the two show as one.
fn has_cluster(text: &[char]) -> bool {
    let attaches = |next: char| is_mark(next) || matches!(next, '\u{200C}' | '\u{200D}');
    text.windows(2)
        .any(|pair| !attaches(pair[0]) && attaches(pair[1]))
}

fn finding(subject: &Subject, first: &Literal, list: &[&Literal]) -> Diagnostic {
    let written = |item: &&Literal| match (item.last, subject.sources.excerpt(item.span)) {
        (Some(_), range) => format!("[{range}]"),
        (None, text) => text.to_owned(),
    };
    let choice = list.iter().map(written).collect::<Vec<_>>().join(" | ");
    let apart = first
        .text
        .iter()
        .map(|&next| subject.notation().literal(&[next], first.role));
    let apart = apart.collect::<Vec<_>>().join(", ");
    let message = format!(
        "a class holds code points, so it takes {} apart",
        describe(&first.text)
    );
    Diagnostic::warning(Code::SequenceInClass, first.span, message)
        .here("each of these code points matches by itself")
        .help(format!(
            "to match it whole, write a choice in a rule, in place of the class: `({choice})`"
        ))
        .help(format!(
            "if the code points are meant, list them one by one: `{apart}`"
        ))
}
